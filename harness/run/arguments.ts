/** Callers in JavaScript have no type checker, and a misspelt `plugins` would pass a gate that checked other code. */
import { z } from 'zod';
import { type Report, reportSchema } from '../../reports/schema/report.ts';
import type { CompareOptions } from '../compare/index.ts';
import { validated } from '../files/json-file.ts';
import { UsageError, unknownChoice } from '../usage-error.ts';
import type { GateOptions, Options } from './options.ts';

type Shapes<T> = Record<keyof T, z.ZodType>;

const names = z.array(z.string());

/** Types alone: ranges and choices are checked with the command line's. */
const OPTIONS: Shapes<Options> = {
  plugins: names,
  exec: names,
  implementations: names,
  domain: z.union([z.string(), names]),
  require: z.union([z.string(), names]),
  use: z.record(z.string(), z.string().optional()),
  operations: names,
  corpora: names,
  bits: z.array(z.number()),
  word: z.union([z.number(), z.string()]),
  words: z.array(z.union([z.number(), z.string()])),
  sameWork: z.boolean(),
  seed: z.number(),
  profile: z.string(),
  timeoutMs: z.number(),
  memoryMiB: z.number(),
  budgetMs: z.number(),
  timeLimitMs: z.number(),
  signal: z.instanceof(AbortSignal),
  searchMs: z.number(),
  searchFolder: z.string(),
  alias: z.boolean(),
  sanitize: z.boolean(),
  bail: z.boolean(),
  shard: z.object({ index: z.number(), count: z.number() }),
  radix: z.number(),
  config: z.string(),
  engine: z.string(),
  against: z.string(),
  againstExec: z.string(),
  failSlower: z.number(),
  strict: z.boolean(),
  onProgress: z.function(),
};

const COMPARE_OPTIONS: Shapes<CompareOptions> = { tolerance: z.number().min(0), failSlower: z.number().min(0) };

function requireShapes(shapes: Record<string, z.ZodType>, options: unknown): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new UsageError(`the options must be an object, with any of: ${Object.keys(shapes).join(', ')}`);
  const unknown = Object.keys(options).find((key) => !Object.hasOwn(shapes, key));
  if (unknown !== undefined) throw unknownChoice('option', unknown, Object.keys(shapes));
  validated(z.object(shapes).partial(), options, 'the options are not valid');
}

export function requireOptions(options: Options): void {
  requireShapes(OPTIONS, options);
}

export function requireGateOptions(options: GateOptions): void {
  requireShapes({ ...OPTIONS, base: z.string(), baseSetup: z.string(), tolerance: COMPARE_OPTIONS.tolerance }, options);
}

export function requireComparable(base: Report, head: Report, options: CompareOptions): void {
  for (const [name, report] of Object.entries({ base, head }))
    validated(reportSchema, report, `${name} is not a report (readReport reads one from a file)`);
  requireShapes(COMPARE_OPTIONS, options);
}
