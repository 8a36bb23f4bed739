/** The words in which a domain is declared. Every child process reads them, so nothing heavy is imported. */
import { allOnes, MAX_BITS, powerOfTwo } from '../../corpora/core/bits.ts';
import { unknownChoice } from '../usage-error.ts';

type Range = readonly [least: bigint, most?: bigint];

const RANGES = new Map<string, Range>([
  ['number', [-allOnes(53), allOnes(53)]],
  ['non-negative', [0n]],
  ['positive', [1n]],
]);

/** They concern `modInverse` alone. */
export const INVERSE_WORDS = ['modulus>1', 'prime-modulus', 'odd-modulus', 'reduced', 'invertible'] as const;

const DOMAIN_WORDS: readonly string[] = ['uN', 'iN', ...RANGES.keys(), ...INVERSE_WORDS];

/** Undefined for a word that sets no range. */
export function rangeOf(word: string): Range | undefined {
  const [, sign, digits] = /^([ui])([1-9]\d*)$/.exec(word) ?? [];
  const bits = Number(digits);
  if (!(bits <= MAX_BITS)) return RANGES.get(word);
  return sign === 'u' ? [0n, allOnes(bits)] : [-powerOfTwo(bits - 1), allOnes(bits - 1)];
}

/** From lists whose words are separated by commas. Refuses a word that is none of ours. */
export function domainWords(...lists: readonly (string | readonly string[] | undefined)[]): string[] {
  const given = lists.flat().flatMap((list) => list?.split(',') ?? []);
  const words = given.map((word) => word.trim().toLowerCase().replace(/ *> */, '>')).filter(Boolean);
  const unknown = words.find((word) => !rangeOf(word) && !INVERSE_WORDS.some((known) => known === word));
  if (unknown === undefined) return [...new Set(words)];
  const error = unknownChoice('domain word', unknown, DOMAIN_WORDS);
  // Unquoted, the shell takes `>1` for a redirection.
  if (unknown === 'modulus') error.message += ". In a shell, write it in quotes: 'modulus>1'";
  throw error;
}
