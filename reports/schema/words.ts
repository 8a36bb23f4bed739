import { z } from 'zod';
import { interval, whole } from './fields.ts';

export const word = z.string().describe('Bits, or digits followed by d: 32, 4d.');

const time = z.object({ nsPerOp: z.number().positive(), ci95: interval.optional(), processes: whole.optional() });
const ratio = z.object({ value: z.number(), ci95: interval.optional() });
const measures = z.record(z.string(), z.number().nullable());

const row = z.object({
  word,
  wordBits: z.number(),
  samples: whole.optional().describe('The inputs that were counted.'),
  counts: measures.optional().describe('Means per input, as in the count section.'),
  saved: measures.optional().describe("1 − its count over Euclid's. Null where nothing is longer than the word."),
  time: time.optional().describe('Absent where it earned none. A note says why.'),
  speedup: ratio.optional().describe("Euclid's time over this one's, from paired rounds."),
  ratioToFastest: ratio.optional().describe("This one's time over the fastest word's, from paired rounds."),
});
export type WordRow = z.infer<typeof row>;

const task = z.object({
  operation: z.string(),
  corpus: z.string(),
  bits: whole,
  euclid: time.optional(),
  rows: z.array(row).describe('In order of word.'),
  fastest: word.nullable().describe('Null where no word earned a time.'),
  tied: z.array(word).describe('The other words that cannot be told from the fastest.'),
  fewestOperations: word.nullable().describe('By long operations, among the words that are shorter than the operands.'),
});
export type WordTask = z.infer<typeof task>;

/** Algorithm L on bigint, counted and timed with each word. */
export const wordsSection = z.object({
  tasks: z.array(task),
  notes: z.array(z.string()).describe('What was asked for and is missing, and why.'),
});
export type WordsSection = z.infer<typeof wordsSection>;
