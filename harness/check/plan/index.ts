/** Which cases a check runs, and in what order. The plan depends on its options and the domain alone. */

import { sizeOf } from '../../../corpora/core/bits.ts';
import type { Corpus } from '../../../corpora/core/case.ts';
import { upTo } from '../../../corpora/core/iterables.ts';
import { OPERATION_NAMES, type OperationName } from '../../../corpora/core/signatures.ts';
import type { CheckCorpus, StageDefinition } from '../../../corpora/core/stage.ts';
import { asSequence } from '../../../corpora/core/stage.ts';
import { MIXED_BITS } from '../../../corpora/define/mixed-sizes.ts';
import type { CorpusFile } from '../../../corpora/files/index.ts';
import { stagesAgainst } from '../../../corpora/fixed-moduli.ts';
import { CHECK_ONLY_CORPORA, CORPORA } from '../../../corpora/registry.ts';
import { type Domain, UNRESTRICTED } from '../../spec/domains.ts';
import { alikeIn } from './alike.ts';
import type { Effort } from './effort.ts';
import type { StageRequest } from './generated-stages.ts';
import { stagesOf } from './generated-stages.ts';
import { ladderStages } from './ladder.ts';
import { scopeOf, unrestrictedCases } from './scope.ts';
import { SOURCE_CORPUS } from './source-corpus.ts';
import { batchSizeFor, inBatches, remembered, type Sequence, type Stage, weightOf } from './stage.ts';

const PLANNED: readonly CheckCorpus[] = [...CORPORA, ...CHECK_ONLY_CORPORA];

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
        const sequences = rows.map(
          ({ operands, operation, line }): Sequence => [
            { corpus: file.path, operands, line, only: operation && [operation] },
          ],
        );
        const longest = rows.reduce((most, { operands }) => Math.max(most, sizeOf(operands)), 0);
        yield* inBatches(sequences, batchSizeFor(weightOf(longest)));
      }
    },
  };
}

/** The cases of a fixed list that are no longer than `longest`. */
function within(longest: number, stage: StageDefinition): StageDefinition {
  return {
    ...stage,
    *cases(random) {
      for (const drawn of upTo(stage.count, stage.cases(random)))
        if (asSequence(drawn).every(({ operands }) => sizeOf(operands) <= longest)) yield drawn;
    },
  };
}

/** For `--bits`. */
function stagesAtSizes(corpora: readonly CheckCorpus[], wanted: readonly number[], request: StageRequest): Stage[] {
  const { scope, limits } = request;
  const allSizes = [...new Set(wanted.map((bits) => Math.max(1, Math.min(bits, limits.maxBits))))];
  const longest = Math.max(...allSizes);
  const listScope = { ...scope, bits: Math.min(scope.bits, longest), longBits: Math.min(scope.longBits, longest) };
  const listed = ({ name, sizes, stages }: CheckCorpus): Stage[] => {
    const definitions = sizes ? [] : stages(listScope).map((stage) => within(longest, stage));
    return stagesOf(name, definitions, { ...request, scope: listScope });
  };
  const atSize = (bits: number): Stage[] => {
    const sizeStep = bits > MIXED_BITS ? ({ name: 'full-length', bits } as const) : undefined;
    return corpora.flatMap(({ name, sizes }) => stagesOf(name, sizes?.stagesAt(bits, scope) ?? [], request, sizeStep));
  };
  return [...corpora.flatMap(listed), ...allSizes.flatMap(atSize)];
}

/** For `modulus=M`, which settles the size. */
function stagesAtModuli(corpora: readonly CheckCorpus[], effort: Effort, request: StageRequest): Stage[] {
  const total = unrestrictedCases(PLANNED, effort, request.operations);
  return corpora.flatMap((corpus) => stagesOf(corpus.name, stagesAgainst(corpus, request.scope, total), request));
}

function generatedStages(
  options: PlanOptions,
  effort: Effort,
  domain: Domain,
  operations: readonly OperationName[],
): Stage[] {
  const corpora = PLANNED.filter(({ name }) => options.corpora.includes(name));
  const { bits, seed } = options;
  const all = alikeIn(domain, operations).map(
    (alike): StageRequest => ({ ...alike, domain, scope: scopeOf(corpora, effort, alike.limits, seed) }),
  );
  const requests = all.filter(({ scope }) => !scope.fixed);
  const modular = all.filter(({ scope }) => scope.fixed).flatMap((request) => stagesAtModuli(corpora, effort, request));
  if (bits) return [...modular, ...requests.flatMap((request) => stagesAtSizes(corpora, bits, request))];
  const stages = corpora.flatMap((corpus) =>
    requests.flatMap((request) => stagesOf(corpus.name, corpus.stages(request.scope), request)),
  );
  return [
    ...modular,
    ...stages.filter(({ budget }) => !budget),
    ...stages.filter(({ budget }) => budget),
    ...requests.flatMap((request) => ladderStages(corpora, effort, request)),
  ];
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
    const generated = (served: readonly OperationName[]): Stage[] => generatedStages(options, effort, domain, served);
    if (effort.scale > SMALL_SCALE || domain.words.length > 0) return [...files, ...generated(operations)];
    const stages =
      thin.get(effort) ?? generated(OPERATION_NAMES).map((stage) => (stage.budget ? stage : remembered(stage)));
    thin.set(effort, stages);
    return [...files, ...stages];
  };
}
