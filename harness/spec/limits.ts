/** What the words of a domain come to for one operation. */
import { bitLength } from '../../corpora/core/bits.ts';
import { modulusIn, rangeOf } from './domain-words.ts';
import { modulusFrom } from './fixed-moduli.ts';
import { LONGEST_PRIME_BITS } from './prime-moduli.ts';

export interface Limits {
  /** Those that hold for it, without its name before them. Empty when nothing is excluded. */
  readonly words: readonly string[];
  readonly least: bigint | undefined;
  readonly most: bigint | undefined;
  /** The length of `most`; Infinity without one. */
  readonly maxBits: number;
  /** `maxBits`, or less where a prime must be found for each case. */
  readonly longestBits: number;
  /** The values of `modulus=M`, rising. Empty where the modulus is free. */
  readonly moduli: readonly bigint[];
}

export function limitsOf(words: readonly string[]): Limits {
  let [least, most]: (bigint | undefined)[] = [];
  for (const [low, high] of words.map(rangeOf).filter((range) => range !== undefined)) {
    if (least === undefined || low > least) least = low;
    if (high !== undefined && (most === undefined || high < most)) most = high;
  }
  const maxBits = most === undefined ? Number.POSITIVE_INFINITY : bitLength(most);
  const given = words.flatMap((word) => modulusIn(word) ?? []).map(modulusFrom);
  const moduli = [...new Set(given)].sort((a, b) => (a < b ? -1 : 1));
  const needsPrimes = moduli.length === 0 && words.includes('prime-modulus');
  const longestBits = needsPrimes ? Math.min(maxBits, LONGEST_PRIME_BITS) : maxBits;
  return { words, least, most, maxBits, longestBits, moduli };
}

export const NO_LIMITS: Limits = limitsOf([]);

/** The lengths of the fixed moduli, rising. */
export const modulusLengths = ({ moduli }: Limits): number[] => [...new Set(moduli.map(bitLength))];
