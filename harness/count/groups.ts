/** The inputs that several implementations share, and with them Euclid's baseline. */
import type { Corpus } from '../../corpora/core/case.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { ALL_MEASURES } from '../../reports/schema/count.ts';
import { grouped } from '../../reports/text.ts';
import type { Implementation } from '../exec/implementations.ts';
import { atFixedModulus, modulusSizes } from '../spec/shared-moduli.ts';
import type { Textbook } from '../targets/textbook/index.ts';
import { largestSize } from './budget.ts';
import { EuclidComparison } from './comparison.ts';
import { type Sample, sampleAtSize, sampleOfList } from './inputs.ts';

export interface Member extends Implementation {
  /** Undefined for one that is counted in a process of its own. */
  readonly textbook: Textbook | undefined;
}

export interface Plan {
  readonly operations: readonly OperationName[];
  readonly corpora: readonly Corpus[];
  readonly bits: readonly number[];
  readonly seed: number;
  /** Inputs per corpus and size. Fewer are taken above 4,096 bits; a fixed list is counted whole. */
  readonly samples: number;
}

export interface Group extends Sample {
  readonly operation: OperationName;
  readonly corpus: Corpus;
  readonly members: readonly Member[];
  readonly comparison: EuclidComparison;
}

/** Textbook rows set the limit where there are any, so that naming a library beside them takes none away. */
const rowsOf = (members: readonly Member[]): number =>
  members.filter(({ textbook }) => textbook).length || members.length;

export function groupsOf(plan: Plan, all: readonly Member[], skipped: Set<string>): Group[] {
  const shares = plan.operations
    .map((operation) => ({ operation, members: all.filter(({ operations }) => operations.includes(operation)) }))
    .filter(({ members }) => members.length > 0);
  const sized = plan.corpora.filter((corpus) => corpus.sized);
  const largest = largestSize(sized.length * shares.reduce((sum, { members }) => sum + rowsOf(members), 0));

  function isAffordable(bits: number): boolean {
    if (bits <= largest || sized.length * shares.length === 0) return true;
    const advice =
      bits <= largestSize(1)
        ? 'Name fewer with --impl, --corpus and --op'
        : `No selection goes higher than ${grouped(largestSize(1))}`;
    skipped.add(
      `${grouped(bits)} bits: counted code is quadratic, and this selection stops at ${grouped(largest)}. ${advice}.`,
    );
    return false;
  }

  function groupsAt(bits: number | undefined): Group[] {
    const corpora = plan.corpora.filter((corpus) => corpus.sized === (bits !== undefined));
    const due = shares.filter(({ operation, members }) => {
      const sizes = modulusSizes(members, operation);
      if (bits === undefined || sizes.length === 0) return true;
      if (!sizes.some((size) => plan.bits.includes(size)))
        skipped.add(
          `${operation}: its modulus is fixed, at ${sizes.map(grouped).join(' and ')} bits. Leave out --bits.`,
        );
      return sizes.includes(bits);
    });
    return due.flatMap(({ operation, members }) =>
      corpora.flatMap((corpus) => {
        const drawn =
          bits === undefined
            ? sampleOfList(corpus, operation, plan.seed, largestSize(rowsOf(members)))
            : sampleAtSize(corpus, operation, bits, plan.seed, plan.samples);
        const sample = { ...drawn, inputs: drawn.inputs.map(atFixedModulus(members, operation, bits ?? 0)) };
        if (sample.shortfall) skipped.add(`${corpus.name}, ${operation}: ${sample.shortfall}.`);
        else if (sample.inputs.length === 0) skipped.add(`${corpus.name} has no input for ${operation}.`);
        const comparison = new EuclidComparison(operation, ALL_MEASURES);
        return sample.inputs.length > 0 ? [{ ...sample, operation, corpus, members, comparison }] : [];
      }),
    );
  }

  return [...[...new Set(plan.bits)].filter(isAffordable), undefined].flatMap(groupsAt);
}

/** Generated inputs are fitted to the member's domain, but never shortened. A fixed list is only sifted. */
export function inputsWithin({ domain }: Member, { operation, corpus, bits, inputs }: Group): (readonly bigint[])[] {
  if (!corpus.sized) return inputs.filter((input) => domain.contains(operation, input));
  if (!domain.hasSize(operation, bits)) return [];
  return inputs.map((input) => domain.fit(operation, input)).filter((input) => input !== undefined);
}
