import { z } from 'zod';
import { MEASURES } from './count.ts';
import { integerText, whole } from './fields.ts';

const word = z.string().describe('Bits, or digits followed by d: 32, 4d.');
const rule = z.enum(['brackets', 'theorem-a', 'jebelean']);
const measure = z.enum(MEASURES);
const saved = z
  .record(measure, z.number().nullable())
  .describe('Fractions of classic Euclid; null if nothing is long.');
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

/** Lehmer's "more than 90%", for Algorithm L with two brackets. */
const claim = z.object({
  threshold: z.number(),
  rows: z.array(z.object({ word, wordBits: z.number(), corpus: z.string(), bits: whole, samples: whole, saved })),
  smallestWords: z.array(
    z.object({
      measure,
      corpus: z.string(),
      bits: whole,
      binary: word.nullable().describe('The smallest word in bits that passes the threshold; null when none does.'),
      decimal: word.nullable(),
      best: z.object({ word, saved: z.number() }).nullable(),
    }),
  ),
});

/** gcd of random pairs, by rule, word and size. Times are taken within one process, on bigint. */
const sweep = z.object({
  euclid: z.array(z.object({ bits: whole, nsPerOp: z.number() })),
  rows: z.array(
    z.object({
      rule,
      word,
      wordBits: z.number(),
      bits: whole,
      samples: whole,
      quotientsPerBatch: z.number().nullable(),
      fallbackRate: z.number().nullable().describe('The share of passes that were long divisions.'),
      saved,
      nsPerOp: z.number(),
      speedup: z.number().describe("Euclid's time over this one's."),
    }),
  ),
  bestWords: z.array(
    z.object({
      bits: whole,
      rule,
      byTime: z.object({ word, speedup: z.number() }),
      byWordOperations: z.object({ word, saved: z.number() }).nullable(),
    }),
  ),
  crossovers: z
    .array(z.object({ rule, word, byTime: whole.nullable(), byWordOperations: whole.nullable() }))
    .describe('The size in bits from which Lehmer stays ahead of Euclid; null when it is behind at the largest.'),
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
  fits: z.array(fit),
  jacobi,
  knuthTrace,
  piBatches: z.array(piBatch),
});
export type PapersSection = z.infer<typeof papersSection>;
export type PaperItem = z.infer<typeof item>;
