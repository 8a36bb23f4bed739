/** Feedback from JavaScript that was rewritten as it loaded, and that runs in the fuzzer's own process. */
import { writeSync } from 'node:fs';
import { DESCRIPTORS, parseReply } from '../../exec/protocol.ts';
import { type Invoker, thrownReply } from '../../exec/worker/invocation.ts';
import type { Recorder } from '../../instrument/observe/recorder.ts';
import { LONGEST } from '../mutators/measures.ts';
import type { Feedback } from './feedback.ts';

export function rewrittenFeedback(recorder: Recorder, invoker: Invoker): Feedback {
  return {
    observed: recorder,
    mostBits: LONGEST,
    leastFuel: 200_000,
    workOfProbe: (bits) => 0.03 * (1 + bits / 1000),
    call(call, line) {
      // That is what pins a hang or a crash on its input.
      writeSync(DESCRIPTORS.crashFile, `${line}\n`, 0);
      try {
        const reply = invoker.answer(call);
        return typeof reply === 'string' ? parseReply(reply) : reply.then(parseReply);
      } catch (error) {
        return parseReply(thrownReply(error));
      }
    },
  };
}
