import { z } from 'zod';
import { whole } from './fields.ts';

export const risenLine = z.object({
  file: z.string().optional().describe('Absent for a method that longOperations declares.'),
  line: whole.optional().describe('In the head.'),
  text: z.string().optional(),
  base: z.number().describe("Mean limb work per input; 0 for a line that is not among the base's costliest."),
  head: z.number(),
});
export type RisenLine = z.infer<typeof risenLine>;

const workCell = z.object({
  operation: z.string(),
  corpus: z.string(),
  bits: whole,
  measure: z.string().describe('limbWork, or instructions for a driver.'),
  base: z.number(),
  head: z.number(),
  rose: z.boolean().describe('By more than the tolerance.'),
  lines: z.array(risenLine).optional().describe('Where it rose most.'),
});
export type WorkCell = z.infer<typeof workCell>;

export const gateSection = z.object({
  head: z.string().describe('A name among the implementations.'),
  base: z.string().optional().describe('Likewise. Absent when the commit lacks the code.'),
  ref: z.string().optional().describe('--base, as it was given.'),
  commit: z.string().optional().describe('What that resolved to.'),
  tolerance: z.number(),
  shared: z.array(z.string()).describe('The operations of both sides, which are counted and timed.'),
  added: z.array(z.string()).describe('Those of the head alone, which are only checked.'),
  lost: z.array(z.string()).describe('Those of the base alone, which fail.'),
  work: z.array(workCell).describe('The times are in bench.gate.'),
  notes: z.array(z.string()),
});
export type GateSection = z.infer<typeof gateSection>;
