import { z } from 'zod';
import { cell, integerText, whole } from './fields.ts';

/** The five ways of counting work. Savings are always given under all of them. */
export const MEASURES = ['divisions', 'passes', 'remainders', 'operations', 'wordOperations'] as const;
export type Measure = (typeof MEASURES)[number];

/** With `limbWork`, which weighs each long operation by its operands' lengths. Reports of release 0.1.0 lack it. */
export const ALL_MEASURES = [...MEASURES, 'limbWork'] as const;
export type AnyMeasure = (typeof ALL_MEASURES)[number];

/** Open records, so that a report with a later measure still opens. Null where a measure does not apply. */
const measures = z.record(z.string(), z.number().nullable());

const line = z.object({
  file: z.string().optional().describe('Absent for a method that longOperations declares.'),
  line: whole.optional(),
  text: z.string().optional().describe('The start of the line, or the name of the method.'),
  operations: z.number(),
  limbWork: z.number(),
});
export type CountedLine = z.infer<typeof line>;

const result = z.object({
  ...cell,
  word: z
    .string()
    .optional()
    .describe('Bits, or digits followed by d. An operation is long when an operand exceeds it.'),
  samples: whole.optional(),
  declined: whole.optional().describe('Inputs that the implementation refused. They are left out for Euclid too.'),
  counts: measures.describe(
    'Means per input: the five measures and limbWork, and additions, multiplications, shifts, leadingDigits, batches, fallbacks, ' +
      'retreats; also the ratios quotientsPerBatch and fallbackRate. A plug-in or library has conversions, and none of the last six. ' +
      'A driver for native code has only instructions, which is null for all others.',
  ),
  baseline: measures
    .optional()
    .describe('The five measures and limbWork for classic Euclid, on the same inputs and word.'),
  saved: measures.describe(`1 − counts/baseline for each of ${ALL_MEASURES.join(', ')}. Negative when it costs more.`),
  lines: z
    .array(line)
    .optional()
    .describe('For a plug-in: where most of its limb work goes, as means per input, largest first.'),
});
export type CountResult = z.infer<typeof result>;

const refusal = z.object({
  implementation: z.string(),
  reason: z.string(),
  operation: cell.operation.optional().describe('Absent when no operation is counted.'),
  corpus: z.string().optional().describe('With bits, the row where it happened. Other rows may be there.'),
  bits: whole.optional(),
  fault: z
    .object({ kind: z.string(), cause: z.string(), input: z.array(z.string()), known: z.boolean() })
    .optional()
    .describe('A wrong answer, a throw or a crash, which the code also gives when it is not counted.'),
});
export type NotCounted = z.infer<typeof refusal>;

const sameWork = z.object({
  implementation: z.string(),
  operation: z.string(),
  bits: whole,
  modulus: integerText.describe('The second operand, which was held fixed.'),
  inputs: whole,
  unit: z.enum(['instructions', 'branches']),
  work: whole.optional().describe('Of every input, where it was the same.'),
  differing: z
    .array(z.object({ input: z.array(integerText), work: whole }))
    .optional()
    .describe('Otherwise, two that differ.'),
  parting: z
    .object({ file: z.string(), line: whole })
    .optional()
    .describe('For JavaScript: where their branches part.'),
});
export type SameWork = z.infer<typeof sameWork>;

export const countSection = z.object({
  results: z.array(result),
  sameWork: z.array(sameWork).optional().describe('With --same-work, which leaves `results` empty.'),
  notCounted: z.array(refusal),
  skipped: z.array(z.string()).optional().describe('What was asked for but left out or cut short, and why.'),
});
export type CountSection = z.infer<typeof countSection>;
