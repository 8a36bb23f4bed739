/**
 * Modules that must first be initialised, as WebAssembly builds and worker pools are. A module may export a promise or
 * a default function for other ends, so none is waited for long, or called, while its operations work without.
 */
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { domainWords } from '../../spec/domain-words.ts';
import { DECLARES_INIT, type Definition } from '../../targets/define.ts';
import { parseReply } from '../protocol.ts';
import { declaredParameters, isAsync, isClass, takesFewerThan, textOf } from './function-text.ts';
import { describeError, Invoker } from './invocation.ts';
import { definitionIn, type Exports, holdersOf, methodOf, read } from './module-exports.ts';
import { isThenable, keepProcessAlive } from './promises.ts';
import { trialInput, tried, triedAwaiting } from './trial.ts';

interface Noted extends Definition<unknown> {
  readonly notes?: readonly string[];
}

/** Finds the operations, or throws. `factory` is a default export that is not to be taken for gcd. */
type Finder<T> = (holders: readonly Exports[], factory?: unknown) => Promise<T>;

const orNothing = <T>(promise: Promise<T>): Promise<T | undefined> => promise.catch(() => undefined);

/** For each operation in turn, whether a trial call gives an answer. */
async function* trials(found: Noted, given: readonly string[]): AsyncGenerator<boolean> {
  for (const operation of Object.keys(found.operations) as OperationName[]) {
    const input = await trialInput(operation, domainWords(found.domain, given));
    const reply = input
      ? await triedAwaiting(tried(() => new Invoker(found).answer({ operation, input })))
      : 'declined';
    yield reply !== undefined && ['ok', 'mutated', 'declined'].includes(parseReply(reply).kind);
  }
}

async function includes(outcomes: AsyncIterable<boolean>, wanted: boolean): Promise<boolean> {
  for await (const outcome of outcomes) if (outcome === wanted) return true;
  return false;
}

/** It deals in promises, or returns what another function gives. */
const MAY_PROMISE = /\b(Promise|then)\b|(=>|return)\s*(?!process\b)[\w$.]+\(/;

/** It may give a promise, and takes options at most, so it is no gcd. */
function mayBeFactory(value: unknown): value is () => unknown {
  const text = textOf(value);
  if (isClass(value)) return false;
  // Emscripten's factories mention `arguments` further in.
  if (/\bWebAssembly\b/.test(text)) return declaredParameters(value) < 2;
  return (isAsync(value) || MAY_PROMISE.test(text)) && takesFewerThan(2, value);
}

/** The operations may be the module's own, or in what it has given. A failure is only a note where it has its own. */
async function after<T extends Noted>(
  what: string,
  promise: unknown,
  holders: readonly Exports[],
  find: Finder<T>,
  factory?: unknown,
): Promise<T> {
  keepProcessAlive();
  const [settled] = await Promise.allSettled([promise]);
  const own = await orNothing(find(holders, factory));
  if (settled.status === 'fulfilled') return own ?? find([holders[0] ?? {}, ...holdersOf(settled.value)]);
  const failure = `${what} failed: ${describeError(settled.reason)}`;
  if (own) return { ...own, notes: [...(own.notes ?? []), failure] };
  throw new Error(failure);
}

/** `given` is the domain that the user has declared. */
export async function initialised<T extends Noted>(
  holders: readonly Exports[],
  find: Finder<T>,
  given: readonly string[] = [],
): Promise<T> {
  const definition = definitionIn(holders);
  const init = methodOf(definition, 'init') as (() => unknown) | undefined;
  if (definition && DECLARES_INIT in definition && definition.init !== undefined) {
    if (!init) throw new Error('its init must be a function');
    keepProcessAlive();
    await (async () => init())().catch((error) => {
      throw new Error(`its init failed: ${describeError(error)}`);
    });
    return find(holders);
  }

  const promised = holders.slice(1).find(isThenable);
  const promise = promised ?? holders.map((holder) => read(holder, 'ready')).find(isThenable);
  if (promise) {
    const isLate = (await triedAwaiting(Promise.allSettled([promise]))) === undefined;
    const early = isLate ? await orNothing(find(holders)) : undefined;
    if (early && !(await includes(trials(early, given), false))) return early;
    return after(promised ? 'its default export' : 'its ready promise', promise, holders, find);
  }

  const byDefault: unknown = holders.find((holder) => typeof holder === 'function');
  const factory = init ?? (mayBeFactory(byDefault) ? byDefault : undefined);
  if (!factory) return find(holders);
  const own = await orNothing(find(holders, factory));
  if (own && (await includes(trials(own, given), true))) return isAsync(factory) ? own : find(holders);
  if (init) return after('its init', (async () => init())(), holders, find);
  let started: unknown;
  try {
    started = factory();
  } catch {
    // Then it is a gcd after all, and a faulty one.
  }
  return isThenable(started) ? after('its default export', started, holders, find, factory) : find(holders);
}
