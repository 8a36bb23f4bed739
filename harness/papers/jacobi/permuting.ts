/** How often does permuting take more steps, and is any variant never worse? */
import { jacobi, jacobiPermuted } from '../../../algorithms/jacobi/jacobi.ts';
import type { PapersSection } from '../../../reports/schema/papers.ts';
import { grouped, percent } from '../../../reports/text.ts';
import { listed, tuple } from '../items.ts';
import { type Finding, sortedTriples, stepsOf } from './finding.ts';
import { forEachTriple, StepTable, type Triple } from './step-table.ts';

type Jacobi = PapersSection['jacobi'];
type Tally = Jacobi['permuting'][number];

/** 13 bits is the size of the paper's own example. */
const SAMPLED_SIZES = [13, 32, 64, 128, 256];
const SMALLEST_SHOWN = 5;

/** Counterexamples turn up early, so the further variants need only small tables. */
const RIVALS_TO = 100;

function record(tally: Tally, extraSteps: number): void {
  tally.triples++;
  if (extraSteps > 0) tally.more++;
  if (extraSteps < 0) tally.fewer++;
}

function sample(bits: number, seed: number, count: number): Tally {
  const tally = { scope: `random, ${bits} bits`, exhaustive: false, triples: 0, more: 0, fewer: 0 };
  for (const triple of sortedTriples(bits, seed, count))
    record(tally, stepsOf(jacobiPermuted, triple) - stepsOf(jacobi, triple));
  return tally;
}

export function studyPermuting(
  plain: StepTable,
  permuted: StepTable,
  bitsPerSample: number,
  seed: number,
): Pick<Jacobi, 'permuting' | 'smallestSlower'> & { finding: Finding } {
  const every = { scope: `all up to ${plain.limit}`, exhaustive: true, triples: 0, more: 0, fewer: 0 };
  const slower: Triple[] = [];
  let mostExtra = 0;
  forEachTriple(plain.limit, (m1, m2, m3) => {
    const extra = permuted.steps(m1, m2, m3) - plain.steps(m1, m2, m3);
    record(every, extra);
    mostExtra = Math.max(mostExtra, extra);
    if (extra > 0 && slower.length < SMALLEST_SHOWN) slower.push([m1, m2, m3]);
  });
  const sampled = SAMPLED_SIZES.map((bits) => sample(bits, seed, Math.ceil(bitsPerSample / bits)));
  const smallestSlower = slower.map((triple) => ({
    triple: triple.map(String),
    plainSteps: stepsOf(jacobi, triple),
    permutedSteps: stepsOf(jacobiPermuted, triple),
  }));
  const shares = sampled.map(
    ({ more, triples }, i) => `${percent(more / triples, 1)} of ${grouped(triples)} at ${SAMPLED_SIZES[i]} bits`,
  );
  const finding = {
    question: 'How often does permuting take more steps, and on what?',
    published: 'open; one example',
    answer:
      `On ${percent(every.more / every.triples, 1)} of all ${grouped(every.triples)} triples up to ${plain.limit}, by at ` +
      `most ${mostExtra}; the smallest are ${listed(slower.map(tuple))}. Of random triples: ${listed(shares)}.`,
    sound: smallestSlower.every(({ plainSteps, permutedSteps }) => permutedSteps > plainSteps),
  };
  return { permuting: [every, ...sampled], smallestSlower, finding };
}

/** Kronecker's theorem suggests least remainders, so those two variants stand beside the paper's two. */
export function studyVariants(plain: StepTable, permuted: StepTable): Finding {
  const limit = Math.min(RIVALS_TO, plain.limit);
  const rivals = [plain, permuted].map(
    ({ variant }) =>
      new StepTable({ ...variant, name: `${variant.name} with least remainders`, leastRemainders: true }, limit),
  );
  const tables = [plain, permuted, ...rivals];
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
    plain.steps(...triple) === stepsOf(jacobi, triple) && permuted.steps(...triple) === stepsOf(jacobiPermuted, triple);
  let sound = true;
  forEachTriple(Math.min(16, limit), (...triple) => (sound &&= agrees(triple)));
  return {
    question: 'Which variant never takes more steps?',
    published: 'open',
    answer: `${verdict}: ${[...defeats.values()].join('; ')}.`,
    sound,
  };
}
