/** For faults that need earlier calls: finds few of them that are enough. */
import type { Finding } from '../../../reports/schema/check.ts';
import { parseRequest, requestLine } from '../../isolation/protocol.ts';

type Lines = readonly string[];

/** Each try is a fresh process. Undefined when even the whole log does not bring the fault back. */
export async function neededHistory(
  log: Lines,
  failsAfter: (lines: Lines) => Promise<boolean>,
  budgetMs: number,
): Promise<Lines | undefined> {
  let best: Lines | undefined;
  for (let length = 1; !best && length < 8 * log.length; length *= 8) {
    if (await failsAfter(log.slice(-length))) best = log.slice(-length);
  }
  if (!best) return undefined;

  const deadline = performance.now() + budgetMs;
  // A fault that only counts calls needs no particular ones.
  const shortest = best.reduce((least, line) => (line.length < least.length ? line : least));
  const repeated = best.map(() => shortest);
  if (best.length > 8 && (await failsAfter(repeated))) return repeated;

  for (let step = best.length >> 1; step >= 1; step >>= 1) {
    for (let start = 0; start < best.length && best.length > 1; ) {
      if (performance.now() > deadline) return best;
      const candidate: Lines = best.toSpliced(start, step);
      if (candidate.length > 0 && (await failsAfter(candidate))) best = candidate;
      else start += step;
    }
  }
  return best;
}

export function storedHistory(lines: Lines): Finding['history'] {
  const runs: Finding['history'] = [];
  for (const [index, line] of lines.entries()) {
    const last = runs.at(-1);
    const { operation, input } = parseRequest(line);
    if (last && line === lines[index - 1]) last.times++;
    else runs.push({ operation, input: input.map(String), times: 1 });
  }
  return runs;
}

export function historyLines(history: Finding['history']): string[] {
  return history.flatMap(({ operation, input, times }) =>
    new Array<string>(times).fill(requestLine({ operation, input: input.map(BigInt) })),
  );
}
