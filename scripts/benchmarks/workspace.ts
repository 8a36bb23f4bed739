/** What the benchmarks share: a temporary folder, and the command line as a user runs it. */
import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createStyle } from '../../reports/media/terminal/style.ts';
import { table } from '../../reports/media/terminal/table.ts';
import type { Report } from '../../reports/schema/report.ts';

/** These scripts run from dist/scripts/benchmarks/. */
export const projectPath = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

let folder: string | undefined;

export function scratchFile(name: string, content: string | Buffer = ''): string {
  if (folder === undefined) {
    const created = mkdtempSync(join(tmpdir(), 'gcdlab-'));
    process.on('exit', () => rmSync(created, { recursive: true, force: true }));
    folder = created;
  }
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Linux hands a parent's peak of memory down to the process that it starts, so there a shell stands between. */
export function runNode(args: readonly string[]): SpawnSyncReturns<string> {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  return process.platform === 'linux'
    ? spawnSync('sh', ['-c', '"$@"; exit', 'sh', process.execPath, ...args], options)
    : spawnSync(process.execPath, args, options);
}

export interface Timed {
  readonly stdout: string;
  readonly exitCode: number;
  readonly seconds: number;
  /** Of the gcdlab process itself. */
  readonly peakMiB: number;
}

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** Runs the command line of a built checkout. */
export function runGcdlab(checkout: string, args: readonly string[]): Timed {
  const started = performance.now();
  const command = ['--import', REPORT_PEAK, join(checkout, 'dist/harness/cli/main.js'), ...args];
  const { status, stdout, stderr } = runNode(command);
  // A shell reports a death by signal as 128 plus its number.
  if (stdout === '' || status === null || status > 128) throw new Error(`gcdlab ${args.join(' ')} failed: ${stderr}`);
  const peakMiB = Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) / 1024;
  return { stdout, exitCode: status, seconds: (performance.now() - started) / 1000, peakMiB };
}

export function gcdlab(...args: readonly string[]): Timed & { readonly report: Report } {
  const timed = runGcdlab(projectPath(''), [...args, '--json', '-']);
  return { ...timed, report: JSON.parse(timed.stdout) };
}

export function printTable(titles: readonly string[], rows: readonly (readonly string[])[]): void {
  const columns = titles.map((title, index) => ({
    title,
    align: index === 0 ? ('left' as const) : ('right' as const),
  }));
  console.log(`${table(columns, rows, createStyle(false)).join('\n')}\n`);
}
