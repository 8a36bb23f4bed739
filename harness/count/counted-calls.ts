/** Calls on an executor whose worker counts. Every answer is judged. */
import type { Word } from '../../algorithms/arithmetic/word.ts';
import { sizeOf } from '../../corpora/core/bits.ts';
import type { Executor } from '../exec/executor.ts';
import type { Limits } from '../exec/limits.ts';
import { parseReply, requestLine } from '../exec/protocol.ts';
import type { Reading } from '../instrument/counting/index.ts';
import { toHex } from '../spec/hexadecimal.ts';
import { judge, type OperationCall, type Verdict } from '../spec/judge.ts';
import type { Outcome } from '../spec/outcome.ts';

export interface Counted {
  readonly call: OperationCall;
  readonly outcome: Outcome;
  readonly verdict: Verdict;
  /** Undefined when the call ended its process. */
  readonly reading: Reading | undefined;
}

/** `--timeout` is for operands of up to this size. Counted code is taken to be quadratic beyond it. */
const ORDINARY_BITS = 8192;

export const limitFor = (call: OperationCall | undefined, { timeoutMs }: Limits): number =>
  timeoutMs * Math.max(1, (sizeOf(call?.input ?? []) / ORDINARY_BITS) ** 2);

/** In order, up to the first that ends the process. `factor` is one that was planted in the operands. */
export async function countCalls(
  executor: Executor,
  calls: readonly OperationCall[],
  { word, limits }: { readonly word: Word; readonly limits: Limits },
  factor = 0n,
): Promise<Counted[]> {
  const lines = calls.flatMap((call) => [
    ['meter', ...[word.base, factor, ...(factor ? call.input : [])].map(toHex)].join(' '),
    requestLine(call),
    'reading',
  ]);
  const { replies, fatal } = await executor.exchange(lines, (index) => limitFor(calls[Math.floor(index / 3)], limits));
  return calls.slice(0, Math.floor(replies.length / 3) + 1).map((call, index) => {
    const [, answer = '', reading] = replies.slice(3 * index, 3 * index + 3);
    const outcome = reading === undefined && fatal ? fatal : parseReply(answer);
    return { call, outcome, verdict: judge(call, outcome), reading: reading ? JSON.parse(reading) : undefined };
  });
}
