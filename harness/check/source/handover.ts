/** Turns what an exploration found into cases for the implementation as it really is. */
import { parseRequest } from '../../exec/protocol.ts';
import { Session } from '../../exec/session.ts';
import { judge, type OperationCall } from '../../spec/judge.ts';
import { inBatches, type Sequence } from '../plan/stage.ts';
import type { Target } from './exploration.ts';
import type { Harvest } from './explorer/instrument.ts';

export function familyOf(corpus: string, lines: readonly string[]): Sequence {
  return lines.map((line) => {
    const { operation, input } = parseRequest(line) as OperationCall;
    return { corpus, operands: input, only: [operation] };
  });
}

async function failsAfresh(
  { implementation, limits }: Target,
  lines: readonly string[],
  line: string,
): Promise<boolean> {
  const session = new Session(implementation.source, limits);
  try {
    const outcome = await session.afresh([...lines, line], limits.timeoutMs);
    return !outcome || typeof judge(parseRequest(line) as OperationCall, outcome) === 'object';
  } finally {
    await session.stop();
  }
}

/** `session` is the one that will answer the batches. A suspect that needs its whole history gets a fresh process. */
export async function* batchesOf(
  corpus: string,
  { kept, suspects }: Pick<Harvest, 'kept' | 'suspects'>,
  target: Target,
  session: Session,
): AsyncGenerator<Sequence[]> {
  for (const { line, before, history } of suspects) {
    const needsHistory = history && !(await failsAfresh(target, before, line));
    if (history) await session.stop();
    yield [familyOf(corpus, [...(needsHistory ? history : before), line])];
  }
  yield* inBatches(kept.map((lines) => familyOf(corpus, lines)));
}
