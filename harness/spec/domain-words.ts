/** The words in which a domain is declared. Every child process reads them, so nothing heavy is imported. */
import { allOnes, MAX_BITS, powerOfTwo } from '../../corpora/core/bits.ts';
import { isOperationName, OPERATION_NAMES, type OperationName, SIGNATURES } from '../../corpora/core/signatures.ts';
import { quoted, UsageError, unknownChoice } from '../usage-error.ts';

type Range = readonly [least: bigint, most?: bigint];

const RANGES = new Map<string, Range>([
  ['number', [-allOnes(53), allOnes(53)]],
  ['non-negative', [0n]],
  ['positive', [1n]],
]);

/** Like `modulus=M`, they concern only the operations that have a modulus. */
export const MODULUS_WORDS = ['modulus>1', 'prime-modulus', 'odd-modulus', 'reduced', 'invertible'] as const;

const DOMAIN_WORDS: readonly string[] = ['uN', 'iN', ...RANGES.keys(), ...MODULUS_WORDS, 'modulus=M', 'OPERATION:word'];

/** Undefined for a word that sets no range. */
export function rangeOf(word: string): Range | undefined {
  const [, sign, digits] = /^([ui])([1-9]\d*)$/.exec(word) ?? [];
  const bits = Number(digits);
  if (!(bits <= MAX_BITS)) return RANGES.get(word);
  return sign === 'u' ? [0n, allOnes(bits)] : [-powerOfTwo(bits - 1), allOnes(bits - 1)];
}

/** The M of `modulus=M`, as it was written. Undefined for any other word. */
export const modulusIn = (word: string): string | undefined => /^modulus=(.*)$/.exec(word)?.[1];

const isAboutModulus = (word: string): boolean =>
  modulusIn(word) !== undefined || MODULUS_WORDS.some((known) => known === word);

const hasModulus = (operation: OperationName): boolean => SIGNATURES[operation].second === 'modulus';

/** The operation is undefined for a word that holds for all. */
export function splitWord(text: string): [operation: string | undefined, word: string] {
  const [, operation, word = text] = /^([^:=]*):(.*)$/s.exec(text) ?? [];
  return [operation?.trim(), word.trim()];
}

/** The words that limit one operation, without its name before them. */
export const wordsFor = (operation: OperationName, words: readonly string[]): string[] =>
  words
    .map(splitWord)
    .filter(([only = operation, word]) => only === operation && (hasModulus(operation) || !isAboutModulus(word)))
    .map(([, word]) => word);

function unknownWord(word: string): UsageError {
  // Unquoted, the shell takes `>1` for a redirection.
  const hint =
    word === 'modulus'
      ? ". In a shell, write it in quotes: 'modulus>1'"
      : /^\d/.test(word)
        ? '. A comma ends a word: write modulus= before each modulus, and no comma inside one'
        : '';
  return new UsageError(unknownChoice('domain word', word, DOMAIN_WORDS).message + hint);
}

/** The result has no space, so it can stand in a ready line. */
function readWord(text: string): string {
  const [operation, written] = splitWord(text);
  const word = written.toLowerCase().replace(/\s*>\s*|^modulus\s*=.*/s, (part) => part.replace(/\s/g, ''));
  if (operation !== undefined && !isOperationName(operation)) {
    const { message } = unknownChoice('operation', operation, OPERATION_NAMES);
    throw new UsageError(`in the domain word ${quoted(text)}: ${message}`);
  }
  if (!rangeOf(word) && !isAboutModulus(word)) throw unknownWord(word);
  if (operation === undefined) return word;
  if (isAboutModulus(word) && !hasModulus(operation)) {
    const modular = OPERATION_NAMES.filter(hasModulus).join(' and ');
    throw new UsageError(`in the domain word ${quoted(text)}: ${operation} has no modulus. The word is for ${modular}`);
  }
  return `${operation}:${word}`;
}

/** From lists whose words are separated by commas. Refuses a word that is none of ours; `domainOf` reads the moduli. */
export function domainWords(...lists: readonly (string | readonly string[] | undefined)[]): string[] {
  const given = lists.flat().flatMap((list) => list?.split(',') ?? []);
  const texts = given.map((text) => text.trim()).filter(Boolean);
  return [...new Set(texts.map(readWord))];
}
