/** Turns a corpus's definition of a stage into batches for one implementation. */

import { upTo } from '../../../corpora/core/iterables.ts';
import { Random } from '../../../corpora/core/random.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { Scope, StageDefinition } from '../../../corpora/core/stage.ts';
import type { Domain } from '../../spec/domains.ts';
import type { Alike } from './alike.ts';
import { inDomain } from './in-domain.ts';
import type { Sequence, Stage } from './stage.ts';
import { batchSizeFor, inBatches, weightOf } from './stage.ts';

/** What some operations of one implementation are to be checked on. */
export interface StageRequest extends Alike {
  readonly scope: Scope;
  readonly domain: Domain;
}

/** A ladder's sizes reach down to this part of a step's. */
export const LEAST_OF_A_STEP = 0.7;

function* sequencesOf(corpus: string, { cases, only }: StageDefinition, random: Random): Generator<Sequence> {
  for (const drawn of cases(random)) {
    if ('operands' in drawn) yield [{ corpus, operands: drawn.operands, only }];
    else yield drawn.map(({ operands }) => ({ corpus, operands, only }));
  }
}

/** The stages that serve some of the operations. Each draws from a stream of its own, whichever others run. */
export function stagesOf(
  corpus: string,
  definitions: readonly StageDefinition[],
  { scope, domain, operations, limits }: StageRequest,
  sizeStep?: Stage['budget'],
): Stage[] {
  const hasRoom = (operation: OperationName): boolean =>
    !sizeStep || LEAST_OF_A_STEP * sizeStep.bits <= domain.of(operation).longestBits;
  return definitions.flatMap((definition, index): Stage[] => {
    const { count, only, calls = 1, bits, fewSteps, long } = definition;
    const served = operations.filter((operation) => only?.includes(operation) !== false && hasRoom(operation));
    if (count < 1 || served.length === 0) return [];
    const budget = sizeStep ?? (long ? { name: 'sweep', bits: scope.longBits } : undefined);
    const weight = calls * weightOf(bits, fewSteps);
    const batches = (): Iterable<Sequence[]> => {
      const drawn = sequencesOf(
        corpus,
        // Where the domain has words, the other operations have stages of their own.
        domain.words.length > 0 ? { ...definition, only: served } : definition,
        new Random(scope.seed, 'stage', corpus, index, sizeStep?.bits ?? 0),
      );
      const taken = limits.words.length > 0 ? inDomain(drawn, count, domain, served) : upTo(count, drawn);
      return inBatches(taken, batchSizeFor(weight, budget));
    };
    return [{ weight: count * weight, sequences: count, budget, batches }];
  });
}
