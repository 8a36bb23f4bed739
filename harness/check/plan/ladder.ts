/** The rising sizes above the mixed cases, where fast paths begin. Each of the two ladders goes on while its budget lasts. */

import type { Case } from '../../../corpora/core/case.ts';
import { openAtEachSize } from '../../../corpora/core/iterables.ts';
import { Random } from '../../../corpora/core/random.ts';
import type { CheckCorpus, Ladder, Scope, SizeStep, Sizes, StageDefinition } from '../../../corpora/core/stage.ts';
import { asSequence } from '../../../corpora/core/stage.ts';
import type { Effort } from './effort.ts';
import type { StageRequest } from './generated-stages.ts';
import { LEAST_OF_A_STEP, stagesOf } from './generated-stages.ts';
import type { Stage } from './stage.ts';

interface Rising {
  readonly name: string;
  readonly ladder: Ladder;
  readonly sizes: Sizes;
}

/** Each is a limb past a power of two or one and a half times one, since thresholds are usually such. */
function sizeStepsUpTo(topBits: number): number[] {
  const steps: number[] = [];
  for (let power = 1024; power < topBits; power *= 2) steps.push(power + 64, 1.5 * power + 64);
  return [...steps.filter((bits) => bits * 1.1 < topBits), topBits];
}

/** Between this step and the one before. */
const sizeBelow = (random: Random, bits: number): number => random.between(Math.floor(bits * LEAST_OF_A_STEP), bits);

/** One case at each of the sizes, none of them twice. */
function casesAtSizes({ sizes }: Rising, scope: Scope): (wanted: readonly number[]) => Case[] {
  const draw = openAtEachSize((bits) => sizes.casesAt(bits, scope));
  return (wanted) => wanted.flatMap((bits) => asSequence(draw(bits) ?? []));
}

function cheapStage(corpus: Rising, bits: number, scope: Scope): StageDefinition {
  const further = new Array<number>(bits > 2048 ? (corpus.ladder.furtherDraws ?? 0) : 0).fill(bits);
  return {
    count: scope.scaled(Math.max(60_000 / bits, Math.min(5, 400_000 / bits))),
    bits,
    fewSteps: true,
    calls: 1 + further.length,
    *cases(random) {
      const draw = casesAtSizes(corpus, scope);
      // A long call, then a shorter one that would meet whatever it left behind.
      for (let long = bits; ; long = random.pick([bits, bits - 64, sizeBelow(random, bits)]))
        yield draw([long, random.spread(8, bits), ...further]);
    },
  };
}

function fullLengthStage(corpus: Rising, bits: number, count: number, scope: Scope): StageDefinition {
  return {
    count,
    bits,
    *cases(random) {
      const draw = casesAtSizes(corpus, scope);
      for (let size = bits; ; size = sizeBelow(random, bits)) yield draw([size]);
    },
  };
}

/** A full-length step holds as many cases as take quadratic code as long as one of this size. */
const STEP_WORTH_BITS = 18_000;

/** How many cases each corpus gives to a full-length step. They take turns, in an order that differs from step to step. */
function fullLengthCounts(corpora: readonly Rising[], step: SizeStep, scale: number, seed: number): number[] {
  const { bits, stepsLeft } = step;
  const affordable = Math.floor(scale * Math.min(400, (STEP_WORTH_BITS / bits) ** 2));
  const needsAll = scale > 1 || !corpora.some(({ ladder }) => ladder.stages);
  const quick = corpora.filter(({ sizes }) => bits <= sizes.quickBits);
  const order = new Random(seed, 'rotation', bits).shuffled(quick.length > 0 ? quick : corpora);
  const total = needsAll ? Math.max(affordable, order.length) : affordable;
  return corpora.map((corpus) => {
    const turns = order.includes(corpus) ? Math.ceil((total - order.indexOf(corpus)) / order.length) : 0;
    return Math.max(turns, Number(stepsLeft === 0 && corpus.ladder.isWorstCase === true));
  });
}

function stagesOfStep(
  name: Ladder['budget'],
  step: SizeStep,
  corpora: readonly Rising[],
  drawn: (corpus: Rising, index: number) => StageDefinition,
  request: StageRequest,
): Stage[] {
  return corpora.flatMap((corpus, index) => {
    const definitions = [...(corpus.ladder.stages?.(step) ?? []), drawn(corpus, index)];
    return stagesOf(corpus.name, definitions, request, { name, bits: step.bits });
  });
}

const numbered = (steps: readonly number[]): SizeStep[] =>
  steps.map((bits, index) => ({ bits, stepsLeft: steps.length - 1 - index }));

/** A shorter ladder is a smoke check's, where a fresh process for each implementation is not worth its start. */
const COLD_FROM_BITS = 8192;

export function ladderStages(
  corpora: readonly CheckCorpus[],
  { scale, mixedBits, ...effort }: Effort,
  request: StageRequest,
): Stage[] {
  const { scope, limits } = request;
  const topBits = Math.min(effort.topBits, limits.maxBits);
  const steps = topBits > mixedBits ? sizeStepsUpTo(topBits) : [];
  const under = (budget: Ladder['budget']): Rising[] =>
    corpora.flatMap(({ name, ladder, sizes }) => (sizes && ladder?.budget === budget ? [{ name, ladder, sizes }] : []));
  const cheapStep = (step: SizeStep): Stage[] =>
    stagesOfStep('cheap', step, under('cheap'), (corpus) => cheapStage(corpus, step.bits, scope), request);
  const fullLengthStep = (step: SizeStep): Stage[] => {
    const counts = fullLengthCounts(under('full-length'), step, scale, scope.seed);
    const drawn = (corpus: Rising, index: number): StageDefinition =>
      fullLengthStage(corpus, step.bits, counts[index] ?? 0, scope);
    const isCold = step.stepsLeft === 0 && step.bits >= COLD_FROM_BITS;
    return stagesOfStep('full-length', step, under('full-length'), drawn, request).map((stage, index) => ({
      ...stage,
      cold: isCold && index === 0,
    }));
  };
  // Where a step holds one costly pair, every other step is enough: the next one lies past the same thresholds.
  const costly = steps.filter(
    (bits, index) => scale > 1 || bits < STEP_WORTH_BITS || index % 2 === 0 || bits === topBits,
  );
  return [...numbered(steps).flatMap(cheapStep), ...numbered(costly).flatMap(fullLengthStep)];
}
