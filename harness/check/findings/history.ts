/** For faults that need earlier calls: finds few of them that are enough. */
import type { Finding } from '../../../reports/schema/check.ts';
import { parseRequest, requestLine } from '../../exec/protocol.ts';
import type { Call } from '../../spec/outcome.ts';

type Lines = readonly string[];

/** Each try is a fresh process. Undefined when even the whole log does not bring the fault back. */
export async function neededHistory(
  log: Lines,
  failsAfter: (lines: Lines) => Promise<boolean>,
  budgetMs: number,
): Promise<Lines | undefined> {
  // Most such faults need one earlier call. The shortest tail of the log that brings the fault back starts with it.
  let [tooFew, enough] = [0, 1];
  while (!(await failsAfter(log.slice(-enough)))) {
    if (enough >= log.length) return undefined;
    [tooFew, enough] = [enough, Math.min(log.length, 8 * enough)];
  }
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1;
    if (await failsAfter(log.slice(-middle))) enough = middle;
    else tooFew = middle;
  }
  let best = log.slice(-enough);
  if (best.length <= 1 || (await failsAfter(best.slice(0, 1)))) return best.slice(0, 1);

  // A fault that only counts calls needs no particular ones.
  const shortest = best.reduce((least, line) => (line.length < least.length ? line : least));
  const repeated = best.map(() => shortest);
  if (await failsAfter(repeated)) return repeated;

  const deadline = performance.now() + budgetMs;
  for (let step = best.length >> 1; step >= 1; step >>= 1) {
    for (let start = 0; start < best.length && best.length > 1; ) {
      if (performance.now() > deadline) return best;
      const candidate = best.toSpliced(start, step);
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
    const { operation, input, alias } = parseRequest(line);
    if (last && line === lines[index - 1]) last.times++;
    else runs.push({ operation, input: input.map(String), alias, times: 1 });
  }
  return runs;
}

export function historyLines(history: Finding['history']): string[] {
  return history.flatMap(({ operation, input, alias, times }) =>
    new Array<string>(times).fill(requestLine({ operation, input: input.map(BigInt), alias: alias as Call['alias'] })),
  );
}
