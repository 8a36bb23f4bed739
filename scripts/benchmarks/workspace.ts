/** What the benchmarks share: a temporary folder, and the command line as a user runs it. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Report } from '../../reports/schema/report.ts';
import { createStyle } from '../../reports/terminal/style.ts';
import { table } from '../../reports/terminal/table.ts';

/** These scripts run from dist/scripts/benchmarks/. */
export const projectPath = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

let folder: string | undefined;

export function scratchFile(name: string, text = ''): string {
  if (folder === undefined) {
    const created = mkdtempSync(join(tmpdir(), 'gcdlab-'));
    process.on('exit', () => rmSync(created, { recursive: true, force: true }));
    folder = created;
  }
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export interface Timed {
  readonly report: Report;
  readonly exitCode: number;
  readonly seconds: number;
  /** Of the gcdlab process itself. */
  readonly peakMiB: number;
}

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export function gcdlab(...args: readonly string[]): Timed {
  const started = performance.now();
  const command = ['--import', REPORT_PEAK, projectPath('dist/harness/cli/main.js'), ...args, '--json', '-'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (stdout === '' || status === null) throw new Error(`gcdlab ${args.join(' ')} failed: ${stderr}`);
  const peakMiB = Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) / 1024;
  return { report: JSON.parse(stdout), exitCode: status, seconds: (performance.now() - started) / 1000, peakMiB };
}

export function printTable(titles: readonly string[], rows: readonly (readonly string[])[]): void {
  const columns = titles.map((title, index) => ({
    title,
    align: index === 0 ? ('left' as const) : ('right' as const),
  }));
  console.log(`${table(columns, rows, createStyle(false)).join('\n')}\n`);
}
