import { OPERATION_NAMES, type OperationName } from '../../corpora/case.ts';
import type { Source } from '../../reports/schema/report.ts';
import { quoted, UsageError } from '../usage-error.ts';
import type { Child } from './child.ts';
import type { Limits } from './limits.ts';
import { splitReply } from './protocol.ts';
import { start } from './start.ts';
import type { Mode } from './worker/main.ts';

/** Loading may compile, so it gets longer than a case does. */
const STARTUP_MS = 30_000;

export interface Launched {
  readonly child: Child;
  readonly name: string | undefined;
  readonly operations: readonly OperationName[];
}

/** Starts an implementation in a fresh process. One that does not load is the user's to mend, not a finding. */
export async function launch(source: Source, limits: Limits, mode: Mode = {}): Promise<Launched> {
  const child = start(source, limits, mode);
  const { replies, fatal } = await child.ask([], () => Math.max(STARTUP_MS, limits.timeoutMs), 1);
  const refuse = async (cause: string): Promise<never> => {
    await child.stop();
    throw new UsageError(`cannot load ${quoted(source.target)}: ${cause}`);
  };
  if (fatal?.kind === 'timeout') {
    const hint = source.kind === 'exec' ? '; does it print "@gcdlab ready gcd" and flush its output?' : '';
    return refuse(`it was not ready after ${fatal.limitMs / 1000} s${hint}`);
  }
  if (fatal) return refuse(`${fatal.detail}, before it was ready`);

  const [word, rest] = splitReply(replies[0] ?? '');
  if (word !== 'ready') return refuse(word === 'error' ? rest : `its first reply must be "ready", not ${quoted(word)}`);
  const [listed = '', ...named] = rest.split('name=');
  const words = listed.split(' ').filter(Boolean);
  const operations = OPERATION_NAMES.filter((operation) => words.includes(operation));
  if (operations.length === 0 || operations.length < new Set(words).size) {
    return refuse(`it must list its operations from ${OPERATION_NAMES.join(', ')}, but lists ${quoted(listed.trim())}`);
  }
  return { child, name: named.join('name=') || undefined, operations };
}
