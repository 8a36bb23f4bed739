import { z } from 'zod';
import { benchSection } from './bench.ts';
import { checkSection } from './check.ts';
import { countSection } from './count.ts';
import { whole } from './fields.ts';
import { papersSection } from './papers.ts';

export const SCHEMA_VERSION = 1;

const environment = z.object({
  gcdlab: z.string(),
  node: z.string(),
  v8: z.string(),
  platform: z.string(),
  arch: z.string(),
  cpu: z.string(),
  cores: whole,
  commit: z.string().optional().describe('Of the folder that gcdlab ran in; ends in -dirty with uncommitted changes.'),
  packages: z.record(z.string(), z.string()),
  date: z.string(),
});
export type Environment = z.infer<typeof environment>;

const source = z.object({
  kind: z.enum(['built-in', 'module', 'exec']),
  target: z.string().describe('A built-in name, a path or package name, or a command, as it was given.'),
});
export type Source = z.infer<typeof source>;

const implementation = z.object({
  name: z.string(),
  source,
  installed: z.boolean(),
  operations: z.array(z.string()),
});

/** The one definition that validates reports, types them, and generates their JSON Schema. */
export const reportSchema = z
  .object({
    schemaVersion: z.literal(SCHEMA_VERSION),
    environment,
    seed: z.number().int(),
    profile: z.string(),
    implementations: z.array(implementation),
    check: checkSection.optional(),
    count: countSection.optional(),
    bench: benchSection.optional(),
    papers: papersSection.optional(),
  })
  .meta({ title: 'gcdlab report' });
export type Report = z.infer<typeof reportSchema>;
