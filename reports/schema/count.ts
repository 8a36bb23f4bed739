import { z } from 'zod';
import { cell } from './fields.ts';

const measures = z.record(z.string(), z.number().nullable());

export const countSection = z.object({
  results: z.array(z.object({ ...cell, counts: measures, saved: measures })),
  notCounted: z.array(z.object({ implementation: z.string(), reason: z.string() })),
});
export type CountSection = z.infer<typeof countSection>;
