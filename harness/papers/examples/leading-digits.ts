/** The four-digit examples of Knuth and of Johnson and Waterman, as the real algorithms run them. */
import { euclid } from '../../../algorithms/classics/euclid.ts';
import { jacobi, jacobiLehmer, jacobiPermuted } from '../../../algorithms/jacobi/jacobi.ts';
import { lehmer4d } from '../../../algorithms/lehmer/lehmer.ts';
import type { TrialEvent } from '../../../algorithms/observer.ts';
import { linearForm } from '../../../reports/linear-form.ts';
import type { PaperItem, PapersSection } from '../../../reports/schema/papers.ts';
import { JOHNSON, KNUTH, listed, tuple } from '../items.ts';
import { type Observed, observe } from '../observe.ts';

const KNUTH_PAIR = [27182818n, 10000000n] as const;

/** The rows of one bracket or corner, as "coordinates: quotients". */
function column({ firstTrials }: Observed, index: number): string {
  return firstTrials
    .map(({ points, quotients }) => `${points[index]?.join(' ')}: ${quotients[index]?.join(' ')}`)
    .join('; ');
}

function catchUp({ batches: [batch] }: Observed, names: readonly string[]): string {
  return `${tuple(batch?.matrix?.map((row) => linearForm(row, names)) ?? [])} = ${tuple(batch?.after ?? [])}`;
}

function bracketOf(
  { points, quotients }: TrialEvent,
  index: number,
): PapersSection['knuthTrace']['rows'][number]['lower'] {
  const [u, v] = points[index] ?? [];
  return { u: String(u), v: String(v), q: quotients[index]?.[0]?.toString() ?? null };
}

export function reproduceKnuth(): Pick<PapersSection, 'items' | 'knuthTrace'> {
  const run = observe(lehmer4d, KNUTH_PAIR);
  const [batch] = run.batches;
  const agreed = batch?.quotients.flat() ?? [];
  const next = euclid.continuedFraction(...KNUTH_PAIR)[agreed.length];
  const items = [
    KNUTH.exact(
      '(27182818, 10000000) on four digits: the lower bracket',
      '2718 1001: 2; 1001 716: 1; 716 285: 2; 285 146: 1; 146 139: 1; 139 7: 19',
      column(run, 0),
    ),
    KNUTH.exact(
      'the upper bracket',
      '2719 1000: 2; 1000 719: 1; 719 281: 2; 281 157: 1; 157 124: 1; 124 33: 3',
      column(run, 1),
    ),
    KNUTH.exact('the quotients on which they agree', '2, 1, 2, 1, 1', listed(agreed)),
    KNUTH.exact('the catch-up step', '(-4u + 11v, 7u - 19v) = (1268728, 279726)', catchUp(run, ['u', 'v'])),
    KNUTH.judged('the true next quotient', 'between 3 and 19; recomputed as 4', String(next), next === 4n),
  ];
  const knuthTrace = {
    before: KNUTH_PAIR.map(String),
    rows: run.firstTrials.map((row) => ({ lower: bracketOf(row, 0), upper: bracketOf(row, 1), agree: row.accepted })),
    matrix: batch?.matrix?.map((row) => row.map(String)) ?? [],
    after: batch?.after.map(String) ?? [],
  };
  return { items, knuthTrace };
}

function pairItems(): PaperItem[] {
  const run = observe(lehmer4d, [2953641n, 2718281n]);
  return [
    JOHNSON.exact(
      '(2953641, 2718281) on four digits: one bracket',
      '2954 2718: 1; 2718 236: 11; 236 122: 1; 122 114: 1; 114 8: 14',
      column(run, 1),
    ),
    JOHNSON.exact('the other bracket', '2953 2719: 1; 2719 234: 11; 234 145: 1; 145 89: 1; 89 56: 1', column(run, 0)),
    JOHNSON.exact('the catch-up step', '(12m2 - 13m1, -23m2 + 25m1) = (106039, 23282)', catchUp(run, ['m2', 'm1'])),
  ];
}

function triangleItems(): PaperItem[] {
  const triple = [129345n, 37713n, 197645n];
  const run = observe(jacobiLehmer('4d'), triple);
  const agreed = run.batches[0]?.quotients ?? [];
  const parting = run.firstTrials.at(-1)?.quotients ?? [];
  const plain = observe(jacobi, triple).steps;
  return [
    JOHNSON.exact("Jacobi's step on (129345, 37713, 197645)", '(37713, 68300, 129345)', tuple(plain[0]?.after ?? [])),
    JOHNSON.exact(
      'its triangle on four digits',
      '(1293, 377, 1977), (1298, 377, 1977), (1293, 382, 1977)',
      listed(run.firstTrials[0]?.points.map(tuple) ?? []),
    ),
    JOHNSON.exact(
      'the path of the first corner',
      '(1293, 377, 1977), (377, 684, 1293), (307, 162, 377), (162, 70, 307)',
      listed(run.firstTrials.map(({ points }) => tuple(points[0] ?? []))),
    ),
    JOHNSON.exact('the digits on which the corners agree', '(0, 1), (1, 3), (0, 1)', listed(agreed.map(tuple))),
    JOHNSON.exact('the digits on which they part', '(0, 1), (0, 1), (0, 2)', listed(parting.map(tuple))),
    JOHNSON.slip("the first corner's last digits, in the scanned table", '? 5', parting[0]?.join(' ') ?? '', {
      printed: parting[0]?.[1] === 5,
      corrected: parting[0]?.join(' ') === '0 1',
    }),
    JOHNSON.exact(
      'the catch-up step for the triple',
      '(m1 - 3m2, m1 + 2m2 - m3, -m1 - m2 + m3) = (16206, 7126, 30587)',
      catchUp(run, ['m1', 'm2', 'm3']),
    ),
    JOHNSON.exact(
      'steps on (1396, 7694, 8593), plain and permuted',
      '5, 6',
      listed([jacobi, jacobiPermuted].map((algorithm) => observe(algorithm, [1396n, 7694n, 8593n]).steps.length)),
    ),
  ];
}

export function reproduceJohnsonWaterman(): PaperItem[] {
  return [...pairItems(), ...triangleItems()];
}
