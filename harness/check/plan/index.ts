/** Which cases a check runs, and in what order. The plan depends on its options alone. */
import { sizeOf } from '../../../corpora/bits.ts';
import type { Corpus } from '../../../corpora/case.ts';
import type { CorpusFile } from '../../../corpora/files/index.ts';
import { CORPORA } from '../../../corpora/registry.ts';
import { type Effort, MIXED_BITS } from './effort.ts';
import { FAMILY_CORPORA } from './families.ts';
import { ladderStages, rungStage } from './ladder.ts';
import { listedStages, mixedStages } from './mixed-sizes.ts';
import { type Family, inBatches, remembered, type Stage, singly, stageOf } from './stage.ts';

export const CHECK_CORPORA: readonly Pick<Corpus, 'name' | 'description'>[] = [...CORPORA, ...FAMILY_CORPORA];

export interface PlanOptions {
  readonly corpora: readonly string[];
  readonly files: readonly CorpusFile[];
  /** Replaces the mixed sizes and the ladder. */
  readonly bits?: readonly number[];
  readonly seed: number;
}

function fileStage(file: CorpusFile): Stage {
  return {
    weight: file.rows,
    async *batches() {
      for await (const rows of file.batches()) {
        const families = rows.map(
          ({ operands, operation, line }): Family => [
            { corpus: file.path, operands, line, only: operation && [operation] },
          ],
        );
        yield* inBatches(families);
      }
    },
  };
}

function stageAtSize(
  corpora: readonly Corpus[],
  names: readonly string[],
  bits: number,
  scale: number,
  seed: number,
): Stage {
  const count = Math.max(2, Math.round(4000 * scale * Math.min(1, (256 / bits) ** 2)));
  const families = function* (): Generator<Family> {
    for (const corpus of corpora) {
      yield* singly(corpus.name, corpus.pairs(bits, seed), corpus.name === 'primes' ? Math.min(count, 200) : count);
      yield* singly(corpus.name, corpus.triples(bits, seed), Math.min(200, Math.ceil(count / 8)));
    }
    for (const { name, families } of FAMILY_CORPORA) {
      if (names.includes(name) && bits >= 8) yield* families(Math.ceil(count / 8), bits, seed);
    }
  };
  const weight = count * corpora.length;
  return bits <= MIXED_BITS ? stageOf(weight, families) : rungStage('full-length', bits, weight, families);
}

function within(bits: number, stage: Stage): Stage {
  return {
    weight: stage.weight,
    async *batches() {
      for await (const batch of stage.batches())
        yield batch.filter(([sample]) => sizeOf(sample?.operands ?? []) <= bits);
    },
  };
}

function generatedStages({ corpora: names, bits, seed }: PlanOptions, effort: Effort): Stage[] {
  const chosen = (stages: [string, Stage][]): Stage[] =>
    stages.filter(([name]) => names.includes(name)).map(([, stage]) => stage);
  const sized = CORPORA.filter((corpus) => corpus.sized && names.includes(corpus.name));
  const listed = chosen(listedStages(effort, seed));
  return bits
    ? [
        ...listed.map((stage) => within(Math.max(...bits), stage)),
        ...bits.map((size) => stageAtSize(sized, names, size, effort.scale, seed)),
      ]
    : [...listed, ...chosen(mixedStages(sized, effort, seed)), ...ladderStages(sized, effort, seed)];
}

/** A plan this thin is small enough to keep. */
const SMALL_SCALE = 0.02;

/** Gives each effort its stages. Below the ladder, a thin plan is generated once for all implementations. */
export function planner(options: PlanOptions): (effort: Effort) => Stage[] {
  const plans = new Map<Effort, Stage[]>();
  return (effort) => {
    const shared = (stage: Stage): Stage => (effort.scale <= SMALL_SCALE && !stage.rung ? remembered(stage) : stage);
    const stages = plans.get(effort) ?? generatedStages(options, effort).map(shared);
    plans.set(effort, stages);
    return [...options.files.map(fileStage), ...stages];
  };
}
