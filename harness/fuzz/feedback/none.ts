/** No feedback: the implementation as it is, in a process of its own. */
import { sizeOf } from '../../../corpora/core/bits.ts';
import type { Executor } from '../../exec/executor.ts';
import { limitAfterHang } from '../../exec/limits.ts';
import { parseReply } from '../../exec/protocol.ts';
import { Observations } from '../../instrument/observe/observations.ts';
import type { Feedback } from './feedback.ts';

/** With no fuel to end a long call, sizes stay where quadratic code is quick. */
const MOST_BITS = 8256;

export function noFeedback(executor: Executor, timeoutMs: number): Feedback {
  const observed = new Observations();
  let hasHung = false;
  return {
    observed,
    mostBits: MOST_BITS,
    leastFuel: 1,
    workOfProbe: () => 1,
    async call({ input }, line) {
      const limitMs = hasHung ? limitAfterHang(sizeOf(input), timeoutMs) : timeoutMs;
      const { replies, fatal } = await executor.exchange([line], () => limitMs);
      if (fatal?.kind === 'timeout') [hasHung, observed.fuel] = [true, -1];
      return fatal ?? parseReply(replies[0] as string);
    },
  };
}
