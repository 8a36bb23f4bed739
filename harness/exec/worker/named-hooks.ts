/**
 * `encode`, `decode`, `accepts`, `domain` and `require` as named exports. A module may export these names for other ends, so each is
 * taken only where it behaves as ours does, and a module that is right on bigints is never given anything else.
 */
import { type OperationName, SIGNATURES } from '../../../corpora/core/signatures.ts';
import { domainWords } from '../../spec/domain-words.ts';
import { requirementsIn } from '../../spec/requirements.ts';
import type { Definition } from '../../targets/define.ts';
import { type Exports, functionAt } from './module-exports.ts';
import { isThenable } from './promises.ts';
import { trialInput, tried, triedAwaiting } from './trial.ts';

type Hooks = Omit<Definition<unknown>, 'operations'>;

function isOnBigints(operation: OperationName, result: unknown): boolean {
  const { gives } = SIGNATURES[operation];
  if (gives === 'symbol' && (result === 1 || result === -1)) return true;
  const parts = typeof result === 'object' && result ? Object.values(result) : [result];
  const isList = gives === 'triple' || gives === 'list';
  return isList === (typeof result === 'object') && parts.length > 0 && parts.every((part) => typeof part === 'bigint');
}

async function worksOnBigints(operations: Exports, words: readonly string[]): Promise<boolean> {
  const results: [OperationName, unknown][] = [];
  for (const [name, operation] of Object.entries(operations) as [OperationName, () => unknown][]) {
    const input = await trialInput(name, words);
    const isList = SIGNATURES[name].takes === 'list';
    const result = input && tried(() => Reflect.apply(operation, undefined, isList ? [[...input]] : input));
    if (isOnBigints(name, result)) return true;
    results.push([name, result]);
  }
  // Where some operations answer at once, they decide.
  if (!results.every(([, result]) => isThenable(result))) return false;
  for (const [name, promise] of results) if (isOnBigints(name, await triedAwaiting(promise))) return true;
  return false;
}

const SAMPLES = [2n, 16n, 32n, 64n, 128n, 256n, 1024n].map((bits) => [(1n << bits) - 2n, (1n << bits) - 1n]);

function takesSomething(accepts: NonNullable<Hooks['accepts']>, operations: Exports): boolean {
  const names = Object.keys(operations) as OperationName[];
  return tried(() => names.flatMap((name) => SAMPLES.map((input) => accepts(name, input))).includes(true)) ?? false;
}

const WORDS = {
  domain: { read: domainWords, example: 'u64,odd-modulus' },
  require: { read: requirementsIn, example: 'checked-overflow' },
};

/** A `domain` or a `require` that is not in our words may be meant for something else, and is passed over. */
export function declaredWords(key: keyof typeof WORDS, declared: unknown, notes: string[]): string[] {
  // A bundler may leave Node's `require` among the exports.
  if (key === 'require' && typeof declared === 'function') return [];
  const lists: unknown[] = [declared ?? []].flat();
  let why = `it is not a string of words, such as '${WORDS[key].example}'`;
  try {
    if (lists.every((list) => typeof list === 'string')) return WORDS[key].read(lists);
  } catch (error) {
    why = (error as Error).message;
  }
  notes.push(`its ${key} is not used: ${why}`);
  return [];
}

/** `given` is the domain that the user has declared. */
export async function namedHooks(
  holders: readonly Exports[],
  operations: Exports,
  notes: string[],
  given: readonly string[] = [],
): Promise<Hooks> {
  const words = (key: keyof typeof WORDS): string[] =>
    declaredWords(key, holders.findLast((holder) => holder[key] !== undefined)?.[key], notes);
  const [domain, require] = [words('domain'), words('require')];
  const hook = <Name extends keyof Hooks>(name: Name): Hooks[Name] => functionAt(holders, name)?.bound as Hooks[Name];
  const ignore = (what: string, why: string): undefined => {
    notes.push(`${what} not used, since ${why}. In defineImplementation it always is.`);
  };
  let [encode, decode, accepts] = [hook('encode'), hook('decode'), hook('accepts')];
  if (encode || decode) {
    const works = await worksOnBigints(operations, [...domain, ...given]);
    if (works && encode && decode)
      ignore('the exported pair of encode and decode is', 'the operations work on bigints');
    if (works) [encode, decode] = [undefined, undefined];
  }
  if (accepts && !takesSomething(accepts, operations))
    accepts = ignore('the export accepts is', 'it did not return true for any sample input');

  return { encode, decode, accepts, domain, require };
}
