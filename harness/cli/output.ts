/** Where results go: files, standard output, and the summary for the terminal. */
import { existsSync } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { renderTerminal } from '../../reports/media/terminal/index.ts';
import type { Report } from '../../reports/schema/report.ts';
import { printable } from '../../reports/text.ts';
import { EXIT_CODES, isInterrupted, verdictOf } from '../../reports/verdict.ts';
import { deliver, destinationOf } from '../files/destination.ts';
import { holdsCompleteReport, incompletePath, isTaken } from '../files/incomplete-reports.ts';
import { fileErrorCause } from '../files/json-file.ts';
import { type Format, render } from '../index.ts';
import { UsageError } from '../usage-error.ts';
import { styleFor } from './colour.ts';
import { DEFAULT_FOLDER, type Flags } from './flags.ts';
import { withAnnotations } from './github-actions.ts';

/** The JSON comes first, so that the measurements are safe whatever happens to a renderer. */
function destinations({ out, json, junit, markdown, lcov, csv, benchmarkJson }: Flags): [Format, string][] {
  const all: [Format, string | undefined][] = [
    ['json', json],
    ['json', out === undefined ? undefined : join(out, 'report.json')],
    ['junit', junit],
    ['markdown', markdown],
    ['lcov', lcov],
    ['csv', csv],
    ['benchmark-json', benchmarkJson],
    ['html', out === undefined ? undefined : join(out, 'index.html')],
  ];
  return all.filter((entry): entry is [Format, string] => entry[1] !== undefined);
}

export async function requireWritable(path: string): Promise<void> {
  if (destinationOf(path).kind === 'descriptor') {
    if (existsSync(path)) return;
    throw new UsageError(`cannot write ${path}: it is not open`);
  }
  for (let place = resolve(path); ; place = dirname(place)) {
    try {
      const isFolder = (await stat(place)).isDirectory();
      if (isFolder === (place === resolve(path)))
        throw new Error(isFolder ? 'it is a folder' : `${place} is not a folder`);
      return await access(place, constants.W_OK);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
        throw new UsageError(`cannot write ${path}: ${fileErrorCause(error)}`);
    }
  }
}

/** In `gcdlab check --json gcd.ts` the flag was taken for a switch, and the plug-in would be lost. */
const SOURCE_FILE = /\.([cm]?[jt]sx?|py|csv|tsv|vec|jsonl|ndjson)$/i;

/** Likewise a saved report, in `gcdlab report --markdown check.json bench.json`. */
function isAnotherKindOfFile(format: Format, path: string): boolean {
  if (format === 'csv' && /\.csv$/i.test(path)) return false;
  return SOURCE_FILE.test(path) || (/\.json$/i.test(path) && format !== 'json' && format !== 'benchmark-json');
}

/** Before the work, so that a long run is not lost to a mistyped path, and no input is overwritten. */
export async function requireDestinations(flags: Flags, inputs: readonly string[] = []): Promise<void> {
  const all = destinations(flags);
  if (flags.out === '' || all.some(([, path]) => path === '')) throw new UsageError('an output path is empty');
  const swallowed = [flags.out, ...all.map(([, path]) => path)].find((path) => path?.startsWith('--'));
  if (swallowed)
    throw new UsageError(`an output option needs a path, or - for standard output, but is followed by ${swallowed}`);
  for (const [format, path] of all) {
    if (all.some(([other, otherPath]) => other !== format && resolve(otherPath) === resolve(path))) {
      throw new UsageError(`two outputs would go to ${path === '-' ? 'standard output' : path}`);
    }
    if (path === '-') continue;
    if (inputs.some((input) => resolve(input) === resolve(path)))
      throw new UsageError(`${path} is an input, and would be overwritten`);
    if (isAnotherKindOfFile(format, path) && existsSync(path))
      throw new UsageError(`--${format} takes the file to write, and would overwrite ${path}`);
    await requireWritable(path);
  }
}

export function isStandardOutput(path: string): boolean {
  const destination = destinationOf(path);
  return destination.kind === 'descriptor' && destination.descriptor === 1;
}

/** Standard output, unless a document goes there. */
export function summaryStream(flags: Flags): NodeJS.WriteStream {
  return destinations(flags).some(([, path]) => isStandardOutput(path)) ? process.stderr : process.stdout;
}

/** The files that a report must go beside, not over. A time limit may be met at every run, and then renews its own. */
function filesToKeep(report: Report, paths: readonly string[]): string[] {
  if (report.incomplete === undefined) return [];
  return [...new Set(paths)].filter(isInterrupted(report) ? isTaken : holdsCompleteReport);
}

const NOTHING_TO_CHART = '--benchmark-json lists timings and counts, and this report has none; use bench, count or run';
const NO_ROWS = '--csv lists counts and timings, and this report has none; use count, bench, words or run';
const NO_COVERAGE = '--lcov lists coverage, and this report has none; check code in JavaScript, C, C++ or Rust';

/** Resolves to the exit code. */
export async function publish(report: Report, flags: Flags, savedAt?: string): Promise<number> {
  const asked = destinations(flags);
  const kept = filesToKeep(
    report,
    asked.map(([, path]) => path),
  );
  const all = asked.map(([format, path]): [Format, string] => [
    format,
    kept.includes(path) ? incompletePath(path) : path,
  ]);
  // An interrupted run is always saved.
  if (isInterrupted(report) && savedAt === undefined && !all.some(([format]) => format === 'json')) {
    all.unshift(['json', incompletePath(join(DEFAULT_FOLDER, 'report.json'))]);
  }
  const files = all.filter(([, path]) => !isStandardOutput(path));
  const stream = summaryStream(flags);
  const pathOf = (wanted: Format): string | undefined => files.find(([format]) => format === wanted)?.[1];
  const summary = renderTerminal(report, styleFor(stream), pathOf('json') ?? savedAt, pathOf('html'));
  stream.write(withAnnotations(summary, report, process.env));
  for (const [format, path] of all) {
    const text = await render(report, format);
    await deliver(path, text);
    if (format === 'benchmark-json' && JSON.parse(text).length === 0) console.error(`gcdlab: ${NOTHING_TO_CHART}`);
    if (format === 'csv' && !text.trimEnd().includes('\n')) console.error(`gcdlab: ${NO_ROWS}`);
    if (format === 'lcov' && text === '') console.error(`gcdlab: ${NO_COVERAGE}`);
  }
  if (kept.length > 0)
    console.error(printable(`Kept ${kept.join(', ')} from an earlier run, as this one is incomplete`));
  if (files.length > 0) console.error(printable(`Wrote ${[...new Set(files.map(([, path]) => path))].join(', ')}`));
  return EXIT_CODES[verdictOf(report).status];
}
