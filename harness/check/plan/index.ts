/** Which cases a check runs, and in what order. The plan depends on its options and the domain alone. */
import { bitLength, sizeOf } from '../../../corpora/core/bits.ts';
import type { Corpus } from '../../../corpora/core/case.ts';
import { Random } from '../../../corpora/core/random.ts';
import type { Portion, Scope } from '../../../corpora/core/share.ts';
import { OPERATION_NAMES, type OperationName } from '../../../corpora/core/signatures.ts';
import type { CorpusFile } from '../../../corpora/files/index.ts';
import { CORPORA, FAMILY_CORPORA } from '../../../corpora/registry.ts';
import { type Domain, UNRESTRICTED } from '../../spec/domains.ts';
import { type Effort, MIXED_BITS } from './effort.ts';
import { inDomain } from './in-domain.ts';
import { ladderDrafts } from './ladder.ts';
import { isSized, type PlannedCorpus, portionsAt, portionsOf } from './portions.ts';
import { SOURCE_CORPUS } from './source-corpus.ts';
import {
  batchSizeAt,
  costOf,
  type Draft,
  inBatches,
  remembered,
  type Sequence,
  type Stage,
  stageOf,
  upTo,
} from './stage.ts';

const PLANNED: readonly PlannedCorpus[] = [...CORPORA, ...FAMILY_CORPORA];

export const CHECK_CORPORA: readonly Pick<Corpus, 'name' | 'description'>[] = [...PLANNED, SOURCE_CORPUS];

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
    sequences: file.rows,
    async *batches() {
      for await (const rows of file.batches()) {
        const families = rows.map(
          ({ operands, operation, line }): Sequence => [
            { corpus: file.path, operands, line, only: operation && [operation] },
          ],
        );
        const longest = rows.reduce((most, { operands }) => Math.max(most, sizeOf(operands)), 0);
        yield* inBatches(families, batchSizeAt(costOf(longest)));
      }
    },
  };
}

function scopeOf(effort: Effort, { maxBits, least = 0n, most }: Domain, seed: number): Scope {
  return {
    bits: Math.max(1, Math.min(effort.mixedBits, maxBits)),
    longBits: Math.max(1, Math.min(effort.sweepBits, maxBits)),
    width: most === undefined ? undefined : bitLength(most) + Number(least < 0n),
    radius: effort.smallRadius,
    seed,
    scaled: (count) => Math.ceil(count * effort.scale),
  };
}

function draftsOf(corpus: PlannedCorpus, portions: readonly Portion[], { seed, longBits }: Scope): Draft[] {
  return portions.map((portion, index) => ({
    count: portion.count,
    cost: (portion.calls ?? 1) * costOf(portion.bits, portion.fewSteps),
    only: portion.only ?? ('families' in corpus ? corpus.only : undefined),
    budget: portion.long ? { name: 'sweep', bits: longBits } : undefined,
    *families() {
      for (const drawn of portion.cases(new Random(seed, 'portion', corpus.name, index)))
        yield ('operands' in drawn ? [drawn] : drawn).map(({ operands }) => ({ corpus: corpus.name, operands }));
    },
  }));
}

/** For `--bits`. */
function draftsAtSizes(
  corpora: readonly PlannedCorpus[],
  sizes: readonly number[],
  effort: Effort,
  scope: Scope,
): Draft[] {
  const longest = Math.max(...sizes);
  const within = (draft: Draft): Draft => ({
    ...draft,
    *families() {
      for (const family of upTo(draft.count, draft.families()))
        if (family.every(({ operands }) => sizeOf(operands) <= longest)) yield family;
    },
  });
  const listScope = { ...scope, bits: Math.min(scope.bits, longest), longBits: Math.min(scope.longBits, longest) };
  const listed = corpora.filter((corpus) => !isSized(corpus));
  const atSize = (bits: number, corpus: PlannedCorpus): Draft[] =>
    draftsOf(corpus, portionsAt(corpus, bits, effort.scale, scope.seed), scope).map((draft) =>
      bits <= MIXED_BITS ? draft : { ...draft, budget: { name: 'full-length', bits } },
    );
  return [
    ...listed.flatMap((corpus) => draftsOf(corpus, portionsOf(corpus, listScope), listScope)).map(within),
    ...sizes.flatMap((bits) => corpora.filter(isSized).flatMap((corpus) => atSize(bits, corpus))),
  ];
}

/** A narrow type has no use for the long cases, and finds fewer in every list. It gets that many more at mixed sizes. */
function surplusFor(corpora: readonly PlannedCorpus[], whole: Scope, scope: Scope): number {
  const total = (within: Scope, surplus: number): number =>
    corpora
      .flatMap((corpus) => portionsOf(corpus, within, surplus))
      .reduce((sum, { count, only = OPERATION_NAMES }) => sum + count * only.length, 0);
  const [have, mixed] = [total(scope, 1), total(scope, 1) - total(scope, 0)];
  return 1 + Math.max(0, LOST_TO_A_TYPE * total(whole, 1) - have) / Math.max(1, mixed);
}

/** The margin covers the ladder, and what a list holds twice once its signs are gone. */
const LOST_TO_A_TYPE = 1.15;

function draftsFor({ corpora: names, bits, seed }: PlanOptions, effort: Effort, domain: Domain): Draft[] {
  const corpora = PLANNED.filter(({ name }) => names.includes(name));
  const scope = scopeOf(effort, domain, seed);
  if (bits) {
    const sizes = new Set(bits.map((size) => Math.max(1, Math.min(size, domain.maxBits))));
    return draftsAtSizes(corpora, [...sizes], effort, scope);
  }
  const surplus = scope.width ? surplusFor(corpora, scopeOf(effort, UNRESTRICTED, seed), scope) : 1;
  const drafts = corpora.flatMap((corpus) => draftsOf(corpus, portionsOf(corpus, scope, surplus), scope));
  return [
    ...drafts.filter(({ budget }) => !budget),
    ...drafts.filter(({ budget }) => budget),
    ...ladderDrafts(corpora, { ...effort, topBits: Math.min(effort.topBits, domain.maxBits) }, seed),
  ];
}

function stagesFrom(drafts: readonly Draft[], domain: Domain, operations: readonly OperationName[]): Stage[] {
  return drafts.flatMap((draft) => {
    const { count, only, budget } = draft;
    // An lcm of long operands fits where one nearly divides the other, so only the inverse has a bound of its own.
    const served = operations.filter(
      (operation) =>
        only?.includes(operation) !== false &&
        (operation !== 'modInverse' ||
          !budget ||
          budget.name === 'sweep' ||
          0.7 * budget.bits <= domain.bitsFor(operation)),
    );
    if (count < 1 || served.length === 0) return [];
    const families = function* (): Generator<Sequence> {
      if (domain.words.length > 0) return yield* inDomain(draft.families(), count, domain, served);
      for (const family of upTo(count, draft.families()))
        yield only ? family.map((sample) => ({ ...sample, only })) : family;
    };
    return [stageOf({ ...draft, families })];
  });
}

/** A plan this thin is small enough to keep. */
const SMALL_SCALE = 0.02;

/**
 * Gives the stages for an effort and a domain, less those that serve none of the operations. Below the ladder, a thin
 * plan is generated once for all implementations.
 */
export function planner(
  options: PlanOptions,
): (effort: Effort, domain?: Domain, operations?: readonly OperationName[]) => Stage[] {
  const thin = new Map<Effort, Stage[]>();
  return (effort, domain = UNRESTRICTED, operations = OPERATION_NAMES) => {
    const files = options.files.map(fileStage);
    const generated = (served: readonly OperationName[]): Stage[] =>
      stagesFrom(draftsFor(options, effort, domain), domain, served);
    if (effort.scale > SMALL_SCALE || domain.words.length > 0) return [...files, ...generated(operations)];
    const stages =
      thin.get(effort) ?? generated(OPERATION_NAMES).map((stage) => (stage.budget ? stage : remembered(stage)));
    thin.set(effort, stages);
    return [...files, ...stages];
  };
}
