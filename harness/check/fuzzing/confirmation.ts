/** Turns what a fuzzer found into cases for the implementation as it really is. */
import { type Executor, withExecutor } from '../../exec/executor.ts';
import { parseRequest } from '../../exec/protocol.ts';
import type { Target } from '../../fuzz/campaign.ts';
import type { StepResults } from '../../fuzz/fuzzer.ts';
import { judge } from '../../spec/judge.ts';
import type { OperationCall } from '../../spec/outcome.ts';
import { inBatches, type Sequence } from '../plan/stage.ts';

export function sequenceOf(corpus: string, lines: readonly string[]): Sequence {
  return lines.map((line) => {
    const { operation, input } = parseRequest(line) as OperationCall;
    return { corpus, operands: input, only: [operation] };
  });
}

async function failsAfresh(
  { implementation, limits }: Target,
  before: readonly string[],
  line: string,
): Promise<boolean> {
  const outcome = await withExecutor(implementation.source, limits, (executor) =>
    executor.afresh([...before, line], limits.timeoutMs),
  );
  return !outcome || typeof judge(parseRequest(line) as OperationCall, outcome, implementation) === 'object';
}

/** `executor` is the one that will answer the batches. A suspect that comes with a history gets a fresh process. */
export async function* batchesOf(
  corpus: string,
  { kept, suspects }: Pick<StepResults, 'kept' | 'suspects'>,
  target: Target,
  executor: Executor,
): AsyncGenerator<Sequence[]> {
  for (const { line, before, history } of suspects) {
    const needsHistory = history && !(await failsAfresh(target, before, line));
    if (history) await executor.stop();
    yield [sequenceOf(corpus, [...(needsHistory ? history : before), line])];
  }
  yield* inBatches(kept.map((lines) => sequenceOf(corpus, lines)));
}
