/** Calls that are made while a plug-in loads, where nothing else tells how it is meant. Each is given a second. */
import { setTimeout } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { Integers } from '../../spec/outcome.ts';

const TRIAL_MS = 1000;
const TRIAL_INPUT = [3n, 7n];

/** Undefined when it throws or does not end. */
export function tried<T>(attempt: () => T): T | undefined {
  try {
    return runInNewContext('attempt()', { attempt }, { timeout: TRIAL_MS });
  } catch {
    return undefined;
  }
}

/** Undefined when it is rejected or does not settle. */
export const triedAwaiting = <T>(promise: T): Promise<Awaited<T> | undefined> =>
  Promise.race([promise, setTimeout(TRIAL_MS, undefined)]).catch(() => undefined);

/** Undefined when the domain has nothing like it. */
export async function trialInput(operation: OperationName, words: readonly string[]): Promise<Integers | undefined> {
  if (words.length === 0) return TRIAL_INPUT;
  return (await import('../../spec/domains.ts')).domainOf(words).fit(operation, TRIAL_INPUT);
}
