import { z } from 'zod';

export const papersSection = z.object({
  items: z.array(
    z.object({
      source: z.string(),
      claim: z.string(),
      published: z.string(),
      measured: z.string(),
      /** Only `failed` makes the command exit with 1. */
      verdict: z.enum(['reproduced', 'in-part', 'misprint', 'evidence', 'failed']),
    }),
  ),
});
export type PapersSection = z.infer<typeof papersSection>;
