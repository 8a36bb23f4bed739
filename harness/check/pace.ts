/** How an implementation's time grows, so that a long case is not taken for a hang. */
import { sizeOf } from '../../corpora/core/bits.ts';
import { Random } from '../../corpora/core/random.ts';
import type { Executor } from '../exec/executor.ts';
import { ORDINARY_SIZE } from '../exec/limits.ts';
import { requestLine } from '../exec/protocol.ts';
import type { Domain } from '../spec/domains.ts';
import type { OperationCall } from '../spec/outcome.ts';

/** The length of the longest operand, or of the list. */
export const sizeOfCall = ({ input }: OperationCall): number => Math.max(sizeOf(input), input.length);

/** At each size, for code that declines or refuses some inputs: those take it no time. */
const MOST_DRAWS = 8;

/**
 * Milliseconds over size². Times random inputs of the domain at doubling sizes, up to half that of the call, and keeps
 * the last that is answered.
 */
export async function measurePace(
  executor: Executor,
  domain: Domain,
  call: OperationCall,
  timeoutMs: number,
): Promise<number> {
  const { operation } = call;
  const random = new Random(0, 'pace');
  const isList = call.input.length > sizeOf(call.input);
  let pace = 0;
  for (let size = ORDINARY_SIZE / 2; 2 * size <= sizeOfCall(call); size *= 2) {
    for (let draw = 0; draw < MOST_DRAWS; draw++) {
      const drawn = isList ? call.input.slice(0, size) : [random.exactly(size), random.exactly(size)];
      const input = domain.fit(operation, drawn);
      if (!input) continue;
      await executor.start();
      const started = performance.now();
      const [answer] = await executor.answer([requestLine({ operation, input })], () => timeoutMs);
      const elapsedMs = performance.now() - started;
      if (answer?.outcome.kind === 'timeout') return pace;
      if (answer?.outcome.kind !== 'ok') continue;
      pace = elapsedMs / sizeOfCall({ operation, input }) ** 2;
      if (elapsedMs > timeoutMs / 16) return pace;
      break;
    }
  }
  return pace;
}
