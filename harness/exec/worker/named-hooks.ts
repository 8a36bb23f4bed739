/**
 * `encode`, `decode`, `accepts` and `domain` as named exports. A module may export these names for other ends, so each is
 * taken only where it behaves as ours does, and a module that is right on bigints is never given anything else.
 */
import { runInNewContext } from 'node:vm';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { domainWords } from '../../spec/domain-words.ts';
import type { Definition } from '../../targets/define.ts';
import { type Exports, functionAt } from './module-exports.ts';

type Hooks = Omit<Definition<unknown>, 'operations'>;

const TRIAL_MS = 1000;

/** Undefined when it throws or does not end. */
function tried<T>(attempt: () => T): T | undefined {
  try {
    return runInNewContext('attempt()', { attempt }, { timeout: TRIAL_MS });
  } catch {
    return undefined;
  }
}

function worksOnBigints(operations: Exports): boolean {
  return Object.entries(operations).some(([name, operation]) => {
    const result = tried(() =>
      Reflect.apply(operation as () => unknown, undefined, name === 'gcdMany' ? [[3n, 7n]] : [3n, 7n]),
    );
    const parts = typeof result === 'object' && result ? Object.values(result) : [result];
    const isList = name === 'xgcd' || name === 'continuedFraction';
    return (
      isList === (typeof result === 'object') && parts.length > 0 && parts.every((part) => typeof part === 'bigint')
    );
  });
}

const SAMPLES = [2n, 16n, 32n, 64n, 128n, 256n, 1024n].map((bits) => [(1n << bits) - 2n, (1n << bits) - 1n]);

function takesSomething(accepts: NonNullable<Hooks['accepts']>, operations: Exports): boolean {
  const names = Object.keys(operations) as OperationName[];
  return tried(() => names.flatMap((name) => SAMPLES.map((input) => accepts(name, input))).includes(true)) ?? false;
}

/** A `domain` that is not in our words may be meant for something else. Passing it over only widens the check. */
export function declaredDomain(declared: unknown, notes: string[]): string[] {
  const lists: unknown[] = [declared ?? []].flat();
  let why = "it is not a string of words, such as 'u64,odd-modulus'";
  try {
    if (lists.every((list) => typeof list === 'string')) return domainWords(lists);
  } catch (error) {
    why = (error as Error).message;
  }
  notes.push(`its domain is not used: ${why}`);
  return [];
}

export function namedHooks(holders: readonly Exports[], operations: Exports, notes: string[]): Hooks {
  const hook = <Name extends keyof Hooks>(name: Name): Hooks[Name] => functionAt(holders, name)?.bound as Hooks[Name];
  const ignore = (what: string, why: string): undefined => {
    notes.push(`${what} not used, since ${why}. In defineImplementation it always is.`);
  };
  let [encode, decode, accepts] = [hook('encode'), hook('decode'), hook('accepts')];
  if (encode || decode) {
    const works = worksOnBigints(operations);
    if (works && encode && decode)
      ignore('the exported pair of encode and decode is', 'the operations work on bigints');
    if (works) [encode, decode] = [undefined, undefined];
  }
  if (accepts && !takesSomething(accepts, operations))
    accepts = ignore('the export accepts is', 'it did not return true for any sample input');

  const declared = holders.findLast((holder) => holder.domain !== undefined)?.domain;
  return { encode, decode, accepts, domain: declaredDomain(declared, notes) };
}
