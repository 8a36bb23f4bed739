/** Digests of all that changes a check's cases or its verdicts. Shards merge only where they agree. */
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { STANDARD_OPERATIONS } from '../../corpora/core/signatures.ts';
import type { CorpusFile } from '../../corpora/files/index.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { CheckOptions } from './options.ts';

const asJson = (value: unknown): string =>
  JSON.stringify([value], (_, part) => (typeof part === 'bigint' ? part.toString(16) : part));

const digestOf = (value: unknown): string => createHash('sha256').update(asJson(value)).digest('hex').slice(0, 16);

/** Of the file that was named, whatever its line ends. What it imports, and what a command runs, cannot be known. */
function codeOf({ source: { kind, target } }: Implementation): string | undefined {
  const isFile = kind === 'module' && statSync(target, { throwIfNoEntry: false })?.isFile();
  return isFile ? readFileSync(target, 'latin1').replaceAll('\r\n', '\n') : undefined;
}

async function contentsOf(file: CorpusFile): Promise<string> {
  const hash = createHash('sha256');
  for await (const rows of file.batches()) {
    for (const { operation, operands } of rows) hash.update(`${operation} ${operands}\n`);
  }
  return hash.digest('hex');
}

/** Each under the name by which a user knows it. */
function chosen(options: CheckOptions): Record<string, unknown> {
  const { implementations, limits, files } = options;
  const ofEach = (part: (implementation: Implementation) => unknown): unknown[] => implementations.map(part);
  return {
    'the implementations': [options.isSmoke, ofEach(({ name, source }) => [name, source.kind, source.target])],
    '--use': ofEach(({ source }) => Object.entries(source.use ?? {}).sort()),
    '--domain': ofEach(({ domain }) => domain.words.toSorted()),
    '--require': ofEach(({ require }) => require),
    '--alias': options.alias,
    '--sanitize': options.sanitize,
    '--op': options.required ?? STANDARD_OPERATIONS,
    '--profile': options.profile,
    '--corpus': [options.corpora, files.map(({ path }) => path)],
    '--radix': files.map(({ radix }) => radix),
    '--bits': options.bits,
    '--seed': options.seed,
    '--timeout': limits.timeoutMs,
    '--memory': limits.memoryMiB,
    '--budget': options.budgetMs,
    '--search': options.searchMs,
    '--bail': options.bail,
    'the accepted findings (--config)': options.accept,
    'the code under test': ofEach((one) => [one.installed, one.operations, codeOf(one)]),
  };
}

/** Of what chooses the cases alone, so that two versions of the code under test have the same. */
export function planDigest({
  implementations,
  isSmoke,
  profile,
  required: operations = STANDARD_OPERATIONS,
  corpora,
  files,
  bits,
  seed,
  alias,
}: CheckOptions): string {
  const contracts = implementations.map(({ name, domain, require }) => [name, domain.words, require]);
  const rows = files.map(({ path, rows, radix }) => [path, rows, radix]);
  return digestOf([contracts, isSmoke, profile, operations, corpora, rows, bits, seed, alias]);
}

/** Reads the case files once more. */
export async function shardOptions(options: CheckOptions): Promise<Record<string, string>> {
  const rows: string[] = [];
  for (const file of options.files) rows.push(await contentsOf(file));
  const all = { ...chosen(options), 'the rows of the case files (--corpus)': rows };
  return Object.fromEntries(Object.entries(all).map(([name, value]) => [name, digestOf(value)]));
}
