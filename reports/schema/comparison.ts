import { z } from 'zod';
import { whole } from './fields.ts';
import { risenLine } from './gate.ts';

const difference = z.object({
  effect: z.enum(['regression', 'improvement', 'change']),
  kind: z.enum(['finding', 'count', 'vanished', 'time', 'papers']),
  subject: z.string(),
  detail: z.string(),
  lines: z.array(risenLine).optional(),
});

/** The JSON of `gcdlab compare`. */
export const comparisonSchema = z.object({
  passed: z.boolean(),
  differences: z.array(difference),
  compared: z.object({ check: whole, count: whole, bench: whole, papers: whole }),
  notes: z.array(z.string()),
});
