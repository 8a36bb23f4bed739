import { z } from 'zod';

export const integerText = z.string().regex(/^-?\d+$/, 'expected an integer as a decimal string');
export const whole = z.number().int().nonnegative();
export const interval = z.tuple([z.number(), z.number()]);

/** What names one measurement. Operations are plain strings, so a report with a later one still opens. */
export const cell = { implementation: z.string(), operation: z.string(), corpus: z.string(), bits: whole };
