import type { WordSize } from '../../algorithms/arithmetic/word.ts';
import { distinct } from '../../reports/collections.ts';
import { grouped } from '../../reports/text.ts';
import { listText } from '../../reports/wording.ts';

/** How much is measured. The worked examples are the same in every profile. */
export interface PapersProfile {
  readonly words: readonly WordSize[];
  /** In bits, ascending. 100 bits are the 30 digits that Lehmer names. */
  readonly claimSizes: readonly number[];
  /** Inputs for each cell of the claim, where the corpus has so many. */
  readonly claimSamples: number;
  readonly sweepSizes: readonly number[];
  /** Those of the sweep's sizes at which the usual words are timed in fresh processes. */
  readonly timedSizes: readonly number[];
  /** The sweep and the race take operands of about this many bits in all: many short ones, or few long ones. */
  readonly bitsPerCount: number;
  readonly raceRounds: number;
  readonly growthSizes: readonly number[];
  /** Lamé's and Kronecker's theorems are checked on every pair up to this. */
  readonly everyPairTo: number;
  /** Jacobi's steps are tabulated for every triple up to this. */
  readonly everyTripleTo: number;
  /** Divisions are counted for every triple up to this. */
  readonly everyRaceTo: number;
  readonly raceSizes: readonly number[];
  /** Like `bitsPerCount`, for each size at which permuting is sampled. */
  readonly bitsPerPermutingSample: number;
}

const WORDS: readonly WordSize[] = [
  ...[4, 8, 16, 26, 32, 53, 64, 96, 128, 256, 512, 1024],
  ...(['2d', '4d', '9d', '15d', '20d', '40d', '80d'] as const),
];

export const PAPERS_PROFILES: Record<'quick' | 'default' | 'full', PapersProfile> = {
  quick: {
    words: [4, 16, 26, 32, 53, 64, 128, 256, '2d', '4d', '40d'],
    claimSizes: [100, 1024],
    claimSamples: 30,
    sweepSizes: [100, 256, 1024],
    timedSizes: [1024],
    bitsPerCount: 2048,
    raceRounds: 2,
    growthSizes: [1024, 2048, 4096],
    everyPairTo: 60,
    everyTripleTo: 70,
    everyRaceTo: 20,
    raceSizes: [64, 1024],
    bitsPerPermutingSample: 4096,
  },
  default: {
    words: WORDS,
    claimSizes: [100, 1024, 4096],
    claimSamples: 30,
    sweepSizes: [64, 128, 256, 512, 1024, 2048, 4096, 8192],
    timedSizes: [64, 512, 4096],
    bitsPerCount: 4096,
    raceRounds: 3,
    growthSizes: [1024, 2048, 4096, 8192],
    everyPairTo: 200,
    everyTripleTo: 200,
    everyRaceTo: 40,
    raceSizes: [64, 256, 1024, 4096],
    bitsPerPermutingSample: 65_536,
  },
  full: {
    words: [...WORDS, 12, 24, 40, 48, 80, 192, '6d', '12d', '30d'],
    claimSizes: [100, 333, 1024, 4096],
    claimSamples: 100,
    sweepSizes: [64, 128, 256, 512, 1024, 2048, 4096, 8192, 16_384],
    timedSizes: [64, 128, 256, 512, 1024, 2048, 4096, 8192],
    bitsPerCount: 16_384,
    raceRounds: 4,
    growthSizes: [2048, 4096, 8192, 16_384],
    everyPairTo: 700,
    everyTripleTo: 400,
    everyRaceTo: 100,
    raceSizes: [64, 256, 1024, 4096, 16_384],
    bitsPerPermutingSample: 262_144,
  },
};

/** The claim begins at Lehmer's 30 digits. Above these sizes, counting every word would take minutes. */
const CLAIM_BITS = [100, 4096] as const;
const SWEEP_BITS = 16_384;

/** With `--bits`: the words are swept and timed at those sizes, and the claim is counted at them as well. */
export function atSizes(profile: PapersProfile, bits: readonly number[]): { profile: PapersProfile; notes: string[] } {
  const ascending = (sizes: readonly number[]): number[] => distinct(sizes).sort((a, b) => a - b);
  const swept = ascending(bits.filter((size) => size <= SWEEP_BITS));
  const claimed = bits.filter((size) => size >= CLAIM_BITS[0] && size <= CLAIM_BITS[1]);
  const leftOut = (kept: readonly number[], limit: string): string[] => {
    const sizes = ascending(bits.filter((size) => !kept.includes(size))).map(grouped);
    return sizes.length > 0 ? [`The papers ${limit}, and left out ${listText(sizes)} bits.`] : [];
  };
  return {
    profile: {
      ...profile,
      claimSizes: ascending([...profile.claimSizes, ...claimed]),
      ...(swept.length > 0 && { sweepSizes: swept, timedSizes: swept }),
    },
    notes: [
      ...leftOut(swept, `compare words up to ${grouped(SWEEP_BITS)} bits`),
      ...leftOut(claimed, `count Lehmer's claim from ${CLAIM_BITS.map(grouped).join(' to ')} bits`),
    ],
  };
}
