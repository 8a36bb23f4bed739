/**
 * gcdlab as a library. Plug-ins import this module for `defineImplementation` in every child process, so all that is
 * heavy loads on first use.
 */
import type { Comparison } from '../reports/comparison.ts';
import type { Report } from '../reports/schema/report.ts';
import { verdictOf } from '../reports/verdict.ts';
import type { CompareOptions } from './compare/index.ts';
import type { GateOptions, Options, Phase } from './run/options.ts';
import { UsageError } from './usage-error.ts';

export type { Comparison, Difference } from '../reports/comparison.ts';
export type { Finding } from '../reports/schema/check.ts';
export type { Report } from '../reports/schema/report.ts';
export { type Verdict, verdictOf } from '../reports/verdict.ts';
export { type Definition as Implementation, defineImplementation, type PluginOperations } from './targets/define.ts';
export type { LongOperations } from './targets/long-operations.ts';
export type { CompareOptions, GateOptions, Options };
export { UsageError };

async function perform(phases: readonly Phase[], options: Options): Promise<Report> {
  (await import('./run/arguments.ts')).requireOptions(options);
  return (await import('./run/perform.ts')).perform(phases, options);
}

/** Each of these resolves to a report whether or not it passed, writes no file, and rejects on bad input. */
export const run = (options: Options = {}): Promise<Report> => perform(['check', 'count', 'bench', 'papers'], options);
export const check = (options: Options = {}): Promise<Report> => perform(['check'], options);
export const count = (options: Options = {}): Promise<Report> => perform(['count'], options);
export const bench = (options: Options = {}): Promise<Report> => perform(['bench'], options);
export const papers = (options: Options = {}): Promise<Report> => perform(['papers'], options);
export const words = (options: Options = {}): Promise<Report> => perform(['words'], options);

/**
 * Checks one plug-in or command, and counts and times it against its base.
 * @example verdictOf(await gate({ plugins: ['./src/gcd.ts'], base: 'origin/main' }))
 */
export async function gate(options: GateOptions): Promise<Report> {
  (await import('./run/arguments.ts')).requireGateOptions(options);
  return (await import('./run/gate.ts')).performGate(options);
}

/** A test runner's DOM has a URL class of its own, so a URL is known by its `href`. */
async function pathOf(plugin: string | { readonly href: string }): Promise<string> {
  const text = typeof plugin === 'string' ? plugin : plugin?.href;
  if (typeof text !== 'string') {
    const given = typeof plugin === 'function' ? ', not a function: it runs in a process of its own' : '';
    throw new UsageError(`assertCorrect takes the path of a module, as a string or a URL${given}`);
  }
  if (text.startsWith('file:')) return (await import('node:url')).fileURLToPath(text);
  if (text !== plugin) throw new UsageError(`assertCorrect takes a file: URL, not ${text}`);
  return text;
}

/**
 * The correctness gate for a test runner: rejects with the findings unless the plug-in passes.
 * A path starts from the working folder.
 * @example test('gcd', () => assertCorrect(new URL('./gcd.ts', import.meta.url)), 120_000);
 */
export async function assertCorrect(plugin: string | { readonly href: string }, options: Options = {}): Promise<void> {
  const path = await pathOf(plugin);
  (await import('./run/arguments.ts')).requireOptions(options);
  const report = await check({ ...options, plugins: [path, ...(options.plugins ?? [])] });
  if (verdictOf(report).status !== 'passed') throw new Error(await render(report, 'text'));
}

export async function compare(base: Report, head: Report, options: CompareOptions = {}): Promise<Comparison> {
  (await import('./run/arguments.ts')).requireComparable(base, head, options);
  return (await import('./compare/index.ts')).compareReports(base, head, options);
}

/** Reads and validates one report, or merges several: the shards of a check, or sections from different commands. */
export async function readReport(...paths: readonly string[]): Promise<Report> {
  const files = await import('./files/report-files.ts');
  const reports: Report[] = [];
  for (const path of paths) reports.push(await files.readReport(path));
  return files.mergeReports(reports);
}

export type Format = 'json' | 'html' | 'text' | 'markdown' | 'junit' | 'lcov' | 'csv' | 'benchmark-json';

export async function render(report: Report, format: Format): Promise<string> {
  switch (format) {
    case 'json':
      return `${JSON.stringify(report, null, 1)}\n`;
    case 'html': {
      const { playgroundSection } = await import('./playground/index.ts');
      return (await import('../reports/media/html/index.ts')).renderHtml(report, undefined, playgroundSection());
    }
    case 'markdown':
      return (await import('../reports/media/markdown/index.ts')).renderMarkdown(report);
    case 'junit':
      return (await import('../reports/media/junit/index.ts')).renderJunit(report);
    case 'lcov':
      return (await import('../reports/media/lcov.ts')).renderLcov(report);
    case 'csv':
      return (await import('../reports/media/csv/index.ts')).renderCsv(report);
    case 'benchmark-json':
      return (await import('../reports/media/benchmark-history.ts')).renderBenchmarkHistory(report);
    case 'text': {
      const { createStyle } = await import('../reports/media/terminal/style.ts');
      return (await import('../reports/media/terminal/index.ts')).renderTerminal(report, createStyle(false));
    }
    default:
      throw new RangeError(
        `render: the format must be json, html, text, markdown, junit, lcov, csv or benchmark-json, not ${format}`,
      );
  }
}
