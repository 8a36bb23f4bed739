import { z } from 'zod';
import { cell, interval, whole } from './fields.ts';

const result = z.object({
  ...cell,
  nsPerOp: z.number().positive(),
  ci95: interval,
  inputs: whole.describe('Different inputs in each sample.'),
  processes: whole,
  rounds: whole,
  ratioToFastest: z.number().describe('From paired rounds; 1 for the fastest.'),
  ratioCi95: interval,
  rank: whole.describe('1 is the fastest. Implementations that cannot be told apart share a rank.'),
});
export type BenchResult = z.infer<typeof result>;

const dropout = z.object({
  ...cell,
  reason: z.enum(['too-slow', 'timeout', 'crashed', 'wrong', 'declined', 'cached', 'untimed']),
  detail: z.string(),
  stderr: z.string().optional().describe('The end of what a process wrote before it died.'),
  known: z.boolean().describe('Whether a wrong answer or a crash is an accepted finding.'),
});
export type Dropout = z.infer<typeof dropout>;

const gateCell = z.object({
  ...cell,
  ratio: z.number().optional().describe('Time of the implementation over that of the baseline.'),
  interval: interval.optional().describe('Wide enough for every cell and every look at the data.'),
  processes: whole,
  verdict: z.enum(['slower', 'not-slower', 'inconclusive', 'failed']),
  detail: z.string().optional(),
});
export type GateCell = z.infer<typeof gateCell>;

const series = { operation: z.string(), corpus: z.string() };

export const benchSection = z.object({
  engine: z.string(),
  results: z.array(result),
  dropouts: z.array(dropout),
  notes: z.array(z.string()).optional().describe('Where the method was other than usual, as for code with a cache.'),
  growth: z
    .array(z.object({ implementation: z.string(), ...series, exponent: z.number(), fromBits: whole, toBits: whole }))
    .describe('Slope of log time against log size, over the largest sizes reached.'),
  crossovers: z
    .array(z.object({ ...series, overtakes: z.string(), overtaken: z.string(), bits: whole }))
    .describe('Interpolated between two sizes at which the order is clear and opposite.'),
  gate: z
    .object({ against: z.string(), threshold: z.number(), strict: z.boolean(), cells: z.array(gateCell) })
    .optional(),
});
export type BenchSection = z.infer<typeof benchSection>;
