import type { Case, Corpus } from '../../corpora/core/case.ts';
import type { CorpusFile } from '../../corpora/files/index.ts';
import { CORPORA } from '../../corpora/registry.ts';
import { UsageError } from '../usage-error.ts';
import type { Selection } from './selection.ts';

/** Counts and timings take no more of a file than this. */
const MEASURED_ROWS = 2048;

async function asCorpus(file: CorpusFile): Promise<Corpus> {
  const cases: Case[] = [];
  for await (const rows of file.batches()) {
    cases.push(...rows.slice(0, MEASURED_ROWS - cases.length));
    if (cases.length >= MEASURED_ROWS) break;
  }
  const pairs = cases.filter(({ operands }) => operands.length === 2);
  return { name: file.path, description: file.format, sized: false, pairs: () => pairs, triples: () => cases };
}

export function requireMeasurable({ corpora = [] }: Selection): void {
  const names = CORPORA.map(({ name }) => name);
  const other = corpora.find((name) => !names.includes(name));
  if (other) throw new UsageError(`the corpus ${other} is only for check. Choices: ${names.join(', ')}`);
}

/** What `--corpus` names, as count and bench take it; undefined without that option. */
export async function measuredCorpora({ corpora, files }: Selection): Promise<Corpus[] | undefined> {
  if (!corpora) return undefined;
  return [...CORPORA.filter(({ name }) => corpora.includes(name)), ...(await Promise.all(files.map(asCorpus)))];
}
