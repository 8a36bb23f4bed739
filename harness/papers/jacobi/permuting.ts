/** How often does permuting take more steps, and is any variant never worse? */
import type { PaperItem, PapersSection } from '../../../reports/schema/papers.ts';
import { grouped, percent } from '../../../reports/text.ts';
import { JOHNSON, listed, tuple } from '../items.ts';
import { realSteps, sortedTriples } from './real-runs.ts';
import { forEachTriple, PERMUTED, PLAIN, StepTable, type Triple } from './step-table.ts';

type Jacobi = PapersSection['jacobi'];
type Tally = Jacobi['permuting'][number];

/** 13 bits is the size of the paper's own example. */
const SAMPLED_SIZES = [13, 32, 64, 128, 256];
const SMALLEST_SHOWN = 5;

/** Counterexamples turn up early, so the further variants need only small tables. */
const FURTHER_VARIANTS_TO = 100;

function record(tally: Tally, extraSteps: number): void {
  tally.triples++;
  if (extraSteps > 0) tally.more++;
  if (extraSteps < 0) tally.fewer++;
}

function sample(bits: number, seed: number, count: number): Tally {
  const tally = { scope: `random, ${bits} bits`, exhaustive: false, triples: 0, more: 0, fewer: 0 };
  for (const triple of sortedTriples(bits, seed, count))
    record(tally, realSteps(PERMUTED, triple) - realSteps(PLAIN, triple));
  return tally;
}

interface Census {
  readonly tally: Tally;
  readonly smallest: Jacobi['smallestSlower'];
  readonly text: string;
}

function census(plain: StepTable, permuted: StepTable, scope: string): Census {
  const tally = { scope, exhaustive: true, triples: 0, more: 0, fewer: 0 };
  const slower: Triple[] = [];
  let mostExtra = 0;
  forEachTriple(plain.limit, (m1, m2, m3) => {
    const extra = permuted.steps(m1, m2, m3) - plain.steps(m1, m2, m3);
    record(tally, extra);
    mostExtra = Math.max(mostExtra, extra);
    if (extra > 0 && slower.length < SMALLEST_SHOWN) slower.push([m1, m2, m3]);
  });
  const smallest = slower.map((triple) => ({
    triple: triple.map(String),
    plainSteps: realSteps(plain.variant, triple),
    permutedSteps: realSteps(permuted.variant, triple),
  }));
  const examples = slower.length > 0 ? `, by at most ${mostExtra}; the smallest are ${listed(slower.map(tuple))}` : '';
  return { tally, smallest, text: `${grouped(tally.more)} (${percent(tally.more / tally.triples, 2)})${examples}` };
}

/** The paper does not say whether Euclid's steps on the last two operands count, so both readings are given. */
export function studyPermuting(
  [plain, permuted, plainUntilZero, permutedUntilZero]: readonly [StepTable, StepTable, StepTable, StepTable],
  bitsPerSample: number,
  seed: number,
): Pick<Jacobi, 'permuting' | 'smallestSlower'> & { item: PaperItem } {
  const whole = census(plain, permuted, `all up to ${plain.limit}`);
  const untilZero = census(plainUntilZero, permutedUntilZero, `all up to ${plain.limit}, until an operand drops out`);
  const sampled = SAMPLED_SIZES.map((bits) => sample(bits, seed, bitsPerSample / bits));
  const shares = sampled.map(
    ({ more, triples }, i) => `${percent(more / triples, 1)} of ${grouped(triples)} at ${SAMPLED_SIZES[i]} bits`,
  );
  const item = JOHNSON.evidence(
    'How often does permuting take more steps, and on what?',
    'open; one example',
    `Of all ${grouped(whole.tally.triples)} triples up to ${plain.limit}, on ${whole.text}. Counting only until an ` +
      `operand drops out, on ${untilZero.text}. Of random triples: ${listed(shares)}.`,
    [...whole.smallest, ...untilZero.smallest].every(({ plainSteps, permutedSteps }) => permutedSteps > plainSteps),
  );
  return { permuting: [whole.tally, untilZero.tally, ...sampled], smallestSlower: whole.smallest, item };
}

/** Kronecker's theorem suggests least remainders, so those two variants stand beside the paper's two. */
export function studyVariants(plain: StepTable, permuted: StepTable): PaperItem {
  const limit = Math.min(FURTHER_VARIANTS_TO, plain.limit);
  const further = [plain, permuted].map(
    ({ variant }) =>
      new StepTable({ ...variant, name: `${variant.name} with least remainders`, leastRemainders: true }, limit),
  );
  const tables = [plain, permuted, ...further];
  const defeats = new Map<StepTable, string>();
  forEachTriple(limit, (...triple) => {
    if (defeats.size === tables.length) return;
    const winner = tables.reduce((best, table) => (table.steps(...triple) < best.steps(...triple) ? table : best));
    for (const table of tables) {
      if (defeats.has(table) || table.steps(...triple) === winner.steps(...triple)) continue;
      defeats.set(table, `${table.variant.name} loses to ${winner.variant.name} on ${tuple(triple)}`);
    }
  });
  const unbeaten = tables.filter((table) => !defeats.has(table)).map(({ variant }) => variant.name);
  const verdict =
    unbeaten.length === 0 ? `None of ${tables.length}` : `Up to ${limit}, ${listed(unbeaten)} is unbeaten`;
  const agrees = (triple: Triple): boolean =>
    plain.steps(...triple) === realSteps(PLAIN, triple) && permuted.steps(...triple) === realSteps(PERMUTED, triple);
  let sound = true;
  forEachTriple(Math.min(16, limit), (...triple) => (sound &&= agrees(triple)));
  return JOHNSON.evidence(
    'Which variant never takes more steps?',
    'open',
    `${verdict}: ${[...defeats.values()].join('; ')}.`,
    sound,
  );
}
