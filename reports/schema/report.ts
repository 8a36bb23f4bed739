import { z } from 'zod';
import { benchSection } from './bench.ts';
import { checkSection } from './check.ts';
import { countSection } from './count.ts';
import { whole } from './fields.ts';
import { gateSection } from './gate.ts';
import { papersSection } from './papers.ts';
import { wordsSection } from './words.ts';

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
  domain: z.array(z.string()).optional().describe('The words that --domain and the configuration gave it.'),
  require: z.array(z.string()).optional().describe('The words that --require and the configuration gave it.'),
  use: z.record(z.string(), z.string()).optional().describe('From --use: the export that serves each operation.'),
  optedIn: z.array(z.string()).optional().describe('From --op: the operations that are taken only when named.'),
});
export type Source = z.infer<typeof source> & {
  /** Where its processes start, and what their environment gains. It lasts for one run, and is not stored. */
  readonly workplace?: { readonly folder: string; readonly variables: Readonly<Record<string, string>> };
};

const implementation = z.object({
  name: z.string(),
  source,
  installed: z.boolean(),
  unsupported: z.string().optional().describe('For a library too old for its adapter, which counts as not installed.'),
  operations: z.array(z.string()),
  domain: z.array(z.string()).optional().describe('What it was judged on; empty or absent for all integers.'),
  require: z.array(z.string()).optional().describe('What it was held to beyond a right answer.'),
  language: z.string().optional().describe("A server's, from its ready line."),
  notes: z.array(z.string()).optional().describe('What loading noticed, such as an export that was not checked.'),
});

/** The one definition that validates reports, types them, and generates their JSON Schema. */
export const reportSchema = z
  .object({
    schemaVersion: z.literal(SCHEMA_VERSION),
    environment,
    seed: z.number().int(),
    profile: z.string(),
    incomplete: z.string().optional().describe('Why the run stopped early. Absent from a whole report.'),
    implementations: z.array(implementation),
    check: checkSection.optional(),
    count: countSection.optional(),
    bench: benchSection.optional(),
    papers: papersSection.optional(),
    words: wordsSection.optional(),
    gate: gateSection.optional(),
  })
  .meta({ title: 'gcdlab report' });
export type Report = z.infer<typeof reportSchema>;
