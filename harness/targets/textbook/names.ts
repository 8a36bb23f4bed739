/** The grammar of textbook names: ALGORITHM[-WORD][@BACKEND]. */
import type { Algorithm, ManyAlgorithm } from '../../../algorithms/algorithm.ts';
import { describeWord, findWord, WORD_CHOICES, type Word } from '../../../algorithms/arithmetic/word.ts';
import { binary } from '../../../algorithms/classics/binary.ts';
import { euclid, nested } from '../../../algorithms/classics/euclid.ts';
import { euclidLeastRemainder } from '../../../algorithms/classics/least-remainder.ts';
import { euclidSubtractive } from '../../../algorithms/classics/subtractive.ts';
import { jacobi, jacobiLehmer, jacobiPermuted, jacobiPermutedLehmer } from '../../../algorithms/jacobi/jacobi.ts';
import { lehmer } from '../../../algorithms/lehmer/lehmer.ts';
import { quoted } from '../../usage-error.ts';

const LIBRARY_BACKENDS = ['bigint', 'jsbi', 'bn.js'] as const;
const DEFAULT_WORD = findWord(32) as Word;

/** How the operands are updated, which decides how a run is counted and traced. */
export type Family = 'division' | 'subtraction' | 'lehmer' | 'jacobi';

export interface Recipe {
  readonly algorithm: Algorithm | ManyAlgorithm;
  readonly family: Family;
  readonly description: string;
  /** Whether it works in batches on leading digits. */
  readonly batched: boolean;
  /** The leading word, else the word of `@words-…`, else 32 bits. An operand is long when it exceeds this. */
  readonly word: Word;
  readonly backend: (typeof LIBRARY_BACKENDS)[number] | 'words';
  /** The limb of the word machine: `word`, unless `@words-…` names another. */
  readonly limb: Word;
}

type Made = Algorithm | ManyAlgorithm;

/** One that takes a word is a function of it. `words` are then the endings of the names that run by default. */
type Entry = [
  name: string,
  family: Family,
  description: string,
  make: Made | ((size: Word['size']) => Made),
  words?: string[],
];

const ALGORITHMS: readonly Entry[] = [
  ['euclid', 'division', 'Classic Euclid: one long division per quotient', euclid],
  ['euclid-subtractive', 'subtraction', 'Euclid by subtraction, up to 1,000,000 of them', euclidSubtractive],
  ['euclid-least-remainder', 'division', 'Euclid with the remainder of least magnitude', euclidLeastRemainder],
  ['binary', 'subtraction', "Stein's binary algorithm: subtractions and shifts", binary],
  ['lehmer', 'lehmer', "Lehmer with two brackets (Knuth's Algorithm L)", lehmer, ['-4d', '-16', '-32']],
  ['lehmer-theorem-a', 'lehmer', "Lehmer with Theorem A's check", (size) => lehmer(size, 'theorem-a'), ['-32']],
  ['lehmer-jebelean', 'lehmer', "Lehmer with Jebelean's condition", (size) => lehmer(size, 'jebelean'), ['-32']],
  ['jacobi', 'jacobi', "Jacobi's algorithm for three or more integers", jacobi],
  ['jacobi-permuted', 'jacobi', "Jacobi's algorithm, dividing by the smallest", jacobiPermuted],
  ['jacobi-lehmer', 'jacobi', 'Jacobi in batches, by the triangle', jacobiLehmer],
  ['jacobi-permuted-lehmer', 'jacobi', 'Permuted Jacobi in batches', jacobiPermutedLehmer],
  ['nested', 'division', 'gcd(gcd(a, b), c) by classic Euclid', nested],
];

export const TEXTBOOK_NAMES: readonly string[] = ALGORITHMS.flatMap(([name, , , , words = ['']]) =>
  words.map((word) => name + word),
);

function wordAfter(prefix: string, text: string, name: string): Word | undefined {
  if (text === prefix) return undefined;
  const word = findWord(text.slice(prefix.length + 1));
  if (word) return word;
  const others = prefix === 'lehmer' ? '; other rules are lehmer-theorem-a-WORD and lehmer-jebelean-WORD' : '';
  throw new RangeError(
    `${quoted(name)}: the word must be ${WORD_CHOICES}, as in ${prefix}-32 or ${prefix}-4d${others}`,
  );
}

function hasPrefix(text: string, prefix: string): boolean {
  return text === prefix || text.startsWith(`${prefix}-`);
}

function parseBackend(text: string, name: string): [backend: Recipe['backend'], limb?: Word] {
  if (hasPrefix(text, 'words')) return ['words', wordAfter('words', text, name)];
  const backend = LIBRARY_BACKENDS.find((known) => known === text);
  if (backend) return [backend];
  const choices = [...LIBRARY_BACKENDS, 'words', 'words-16', 'words-4d (or any other word)'].join(', ');
  throw new RangeError(`unknown back end ${quoted(text)} in ${quoted(name)}. Choices: ${choices}`);
}

/** Undefined when `name` is no textbook algorithm; a RangeError when it is one, with a bad word or back end. */
export function parseTextbookName(name: string): Recipe | undefined {
  const at = name.indexOf('@');
  const head = at < 0 ? name : name.slice(0, at);
  // A name stands after its prefixes, so the last match is the longest.
  const entry = ALGORITHMS.findLast(([known, , , make]) =>
    typeof make === 'function' ? hasPrefix(head, known) : head === known,
  );
  if (!entry) return undefined;

  const [prefix, family, summary, make] = entry;
  const leading = typeof make === 'function' ? (wordAfter(prefix, head, name) ?? DEFAULT_WORD) : undefined;
  const [backend, named] = at < 0 ? (['bigint'] as const) : parseBackend(name.slice(at + 1), name);
  const word = leading ?? named ?? DEFAULT_WORD;
  const limb = named ?? word;
  const algorithm = typeof make === 'function' ? make(word.size) : make;
  const description = [
    summary,
    ...(leading ? [`${describeWord(leading)} leading`] : []),
    ...(backend === 'bigint' ? [] : [backend === 'words' ? `on limbs of ${describeWord(limb)}` : `on ${backend}`]),
  ].join(', ');
  return { algorithm, family, description, batched: leading !== undefined, word, backend, limb };
}
