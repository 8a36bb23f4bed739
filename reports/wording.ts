/** The words for measures, rules, leading words and names, shared by the answers and the sections. */
import type { AnyMeasure } from './schema/count.ts';
import type { PapersSection } from './schema/papers.ts';
import { counted, grouped, percent, printable } from './text.ts';

export type Rule = PapersSection['sweep']['rows'][number]['rule'];

interface MeasureWords {
  /** For a column or a line. */
  readonly label: string;
  readonly shortLabel?: string;
  /** For a sentence. The papers' items are named by it, and `compare` matches them by name. */
  readonly noun: string;
  readonly meaning: string;
}

export const MEASURE_WORDS: Record<AnyMeasure, MeasureWords> = {
  divisions: { label: 'divisions', noun: 'long divisions', meaning: 'Divisions of one long number by another.' },
  passes: {
    label: 'passes',
    noun: 'passes over the operands',
    meaning: 'Updates of the two long numbers: one per quotient for Euclid, one per batch for Lehmer.',
  },
  remainders: {
    label: 'remainders',
    noun: 'long remainders',
    meaning: 'Long remainders formed: one per quotient for Euclid, two per batch for Lehmer.',
  },
  operations: {
    label: 'all operations',
    shortLabel: 'operations',
    noun: 'all long operations',
    meaning: 'Every long add, subtract, multiply, divide and shift: six per batch.',
  },
  wordOperations: {
    label: 'word operations',
    shortLabel: 'word ops',
    noun: 'single-word operations',
    meaning: 'Multiplications and divisions of single words, inside the long operations too.',
  },
  limbWork: {
    label: 'limb work',
    noun: 'limb work',
    meaning: 'Long operations weighted by length. It follows one implementation’s changes, and predicts no time.',
  },
};

export const RULE_WORDS: Record<Rule, string> = {
  brackets: 'brackets',
  'theorem-a': 'Theorem A',
  jebelean: 'Jebelean',
};

export const bitsText = (bits: number): string => `${grouped(bits)} ${bits === 1 ? 'bit' : 'bits'}`;

export const taskText = ({ operation, corpus, bits }: { operation: string; corpus: string; bits: number }): string =>
  `${operation}, ${corpus}, ${grouped(bits)} bits`;

/** Never rounds up to 100%, which is kept for work that is wholly gone. Tenfold work and more is a ratio. */
export function savedText(fraction: number): string {
  if (fraction <= -9) return `${grouped(1 - fraction)}×`;
  return fraction < 1 && fraction >= 0.995 ? percent(Math.min(fraction, 0.999), 1) : percent(fraction);
}

/** `32` is 32 bits, and `4d` is 4 digits. */
export function wordText(word: string): string {
  const digits = Number.parseInt(word, 10);
  return Number.isNaN(digits) ? word : counted(digits, word.endsWith('d') ? 'digit' : 'bit');
}

export const wordBitsOf = (word: string): number =>
  Number.parseInt(word, 10) * (word.endsWith('d') ? Math.log2(10) : 1);

/** Cuts the middle, since paths differ at the end and packages at the start. */
export function shortName(name: string, most = 40): string {
  const letters = [...printable(name)];
  if (letters.length <= most) return letters.join('');
  const head = (most - 1) >> 1;
  return `${letters.slice(0, head).join('')}…${letters.slice(head + 1 - most).join('')}`;
}

/** `a, b and c`, or `a, b and 5 more`. */
export function listText(items: readonly string[], most = Number.POSITIVE_INFINITY, conjunction = 'and'): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${grouped(items.length - most + 1)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export const withMinus = (figure: string): string => figure.replace(/^-/, '−');
