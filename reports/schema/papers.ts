import { z } from 'zod';
import { ALL_MEASURES, MEASURES, type Measure } from './count.ts';
import { integerText, interval, whole } from './fields.ts';
import { word, wordsSection } from './words.ts';

const rule = z.enum(['brackets', 'theorem-a', 'jebelean']);
const saved = z
  .object({
    ...(Object.fromEntries(MEASURES.map((name) => [name, z.number().nullable()])) as Record<
      Measure,
      z.ZodNullable<z.ZodNumber>
    >),
    limbWork: z.number().nullable().optional(),
  })
  .describe('Fractions of classic Euclid; null if nothing is long.');
const intervals = z.record(z.string(), interval.nullable()).optional();
const rough = z.boolean().optional().describe('The times behind it come from one process, and have no interval.');
const triple = z.array(integerText);

const item = z.object({
  source: z.string(),
  claim: z.string(),
  published: z.string(),
  measured: z.string(),
  verdict: z
    .enum(['reproduced', 'in-part', 'misprint', 'evidence', 'failed'])
    .describe('Only `failed` makes the command exit with 1. `evidence` answers an open question, without proof.'),
});

const theory = z
  .object({ quotientsPerBatch: z.number(), saved: z.record(z.string(), z.number()) })
  .describe("What Lévy's constant predicts for this word on long operands with typical quotients. Nothing is fitted.");
export type Theory = z.infer<typeof theory>;

const wordEnds = z.tuple([word.nullable(), word.nullable()]);

const smallestWord = z.object({
  measure: z.enum(ALL_MEASURES),
  corpus: z.string(),
  bits: whole,
  binary: word.nullable().describe('The smallest word in bits that passes the threshold; null when none does.'),
  decimal: word.nullable(),
  ci95: z
    .object({ binary: wordEnds, decimal: wordEnds })
    .optional()
    .describe('The smallest word whose interval reaches the threshold, and the smallest whose interval clears it.'),
  best: z.object({ word, saved: z.number() }).nullable(),
});
export type SmallestWord = z.infer<typeof smallestWord>;

const counted = { word, wordBits: z.number(), bits: whole, samples: whole, saved, theory: theory.optional() };

/** Lehmer's "more than 90%", for Algorithm L with two brackets. */
const claim = z.object({
  threshold: z.number(),
  rows: z.array(z.object({ ...counted, corpus: z.string(), ci95: intervals.describe('For each measure of saved.') })),
  smallestWords: z.array(smallestWord),
});

const sweepRow = z.object({
  rule,
  ...counted,
  quotientsPerBatch: z.number().nullable(),
  fallbackRate: z.number().nullable().describe('The share of passes that were long divisions.'),
  nsPerOp: z.number(),
  speedup: z.number().describe("Euclid's time over this one's."),
  ci95: intervals.describe('For each measure of saved and, unless the time is rough, for nsPerOp and speedup.'),
  leads: z.boolean().optional().describe('The fastest word at this size, or tied with it.'),
  rough,
});
export type SweepRow = z.infer<typeof sweepRow>;

/** gcd of random pairs, by rule, word and size. Times are taken on bigint. */
const sweep = z.object({
  euclid: z.array(z.object({ bits: whole, nsPerOp: z.number(), ci95: interval.optional() })),
  rows: z.array(sweepRow),
  bestWords: z.array(
    z.object({
      bits: whole,
      rule,
      byTime: z.object({
        word,
        speedup: z.number(),
        tied: z.array(word).optional().describe('The other words that cannot be told from this one.'),
      }),
      byWordOperations: z.object({ word, saved: z.number() }).nullable(),
      rough,
    }),
  ),
  crossovers: z
    .array(z.object({ rule, word, byTime: whole.nullable(), byWordOperations: whole.nullable(), rough }))
    .describe('The size in bits from which Lehmer stays clearly ahead of Euclid; null when it is not at the largest.'),
});

const fit = z.object({
  implementation: z.string(),
  operation: z.string(),
  points: z.array(z.object({ bits: whole, wordOperations: z.number() })),
  exponent: z.number().describe('wordOperations ≈ coefficient · bits^exponent, by least squares on logarithms.'),
  coefficient: z.number(),
});

const jacobi = z.object({
  findings: z.array(z.object({ question: z.string(), answer: z.string() })),
  race: z.array(
    z.object({
      implementation: z.string(),
      bits: whole,
      samples: whole,
      divisions: z.number().describe('Of the operands, short or long, per random triple. Batches add none.'),
      nsPerOp: z.number(),
    }),
  ),
  permuting: z
    .array(z.object({ scope: z.string(), exhaustive: z.boolean(), triples: whole, more: whole, fewer: whole }))
    .describe('On how many triples permuting takes more steps than the plain algorithm, and fewer.'),
  smallestSlower: z.array(z.object({ triple, plainSteps: whole, permutedSteps: whole })),
  worstCases: z.array(
    z.object({
      variant: z.string(),
      searchedTo: whole.describe('Every triple whose smallest member is at most this was covered.'),
      triples: z.array(z.object({ steps: whole, triple })),
      recurrence: z.string().nullable(),
      growth: z.number().nullable(),
      stepsPerDigit: z.number().nullable(),
    }),
  ),
});

const bracket = z.object({ u: integerText, v: integerText, q: integerText.nullable() });

/** The first batch of Knuth's example, as observed. */
const knuthTrace = z.object({
  before: z.array(integerText),
  rows: z.array(z.object({ lower: bracket, upper: bracket, agree: z.boolean() })),
  matrix: z.array(z.array(integerText)).describe('after = matrix · before'),
  after: z.array(integerText),
});

/** Lehmer's own expansion of π, in his batches. */
const piBatch = z.object({
  first: whole,
  last: whole,
  quotients: z.array(integerText),
  A: z.array(integerText),
  B: z.array(integerText),
  remainders: z.array(z.string()),
  bound: z.string().describe('Of his checks (11) and (16), on the second remainder.'),
});

export const papersSection = z.object({
  summary: z.string().describe("The verdict on Lehmer's claim, computed from the counts."),
  items: z.array(item),
  claim,
  sweep,
  words: wordsSection
    .optional()
    .describe('What `gcdlab words` gives, more thinly sampled. The sweep repeats its times.'),
  fits: z.array(fit),
  jacobi,
  knuthTrace,
  piBatches: z.array(piBatch),
});
export type PapersSection = z.infer<typeof papersSection>;
export type PaperItem = z.infer<typeof item>;
