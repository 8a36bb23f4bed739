/**
 * What a check and `npm start` cost, alone or beside another built checkout.
 * Usage: npm run bench:check -- [--against FOLDER] [--rounds N] [PART...]
 */
import { appendFileSync, mkdtempSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Random } from '../../corpora/core/random.ts';
import { median } from '../../harness/bench/statistics.ts';
import type { Report } from '../../reports/schema/report.ts';
import { grouped, percent } from '../../reports/text.ts';
import { headlineWidths } from './headline-widths.ts';
import { printTable, projectPath, runGcdlab, scratchFile } from './workspace.ts';

const XGCD = `export function xgcd(a, b) {
  let [u, v, x, nextX, y, nextY] = [a, b, 1n, 0n, 0n, 1n];
  while (v !== 0n) {
    const q = u / v;
    [u, v, x, nextX, y, nextY] = [v, u - q * v, nextX, x - q * nextX, nextY, y - q * nextY];
  }
  return u < 0n ? [-u, -x, -y] : [u, x, y];
}`;
const MOD_INVERSE = `export function modInverse(a, m) {
  let [u, v, x, next] = [((a % m) + m) % m, m, 1n, 0n];
  while (v !== 0n) {
    const q = u / v;
    [u, v, x, next] = [v, u - q * v, next, x - q * next];
  }
  return u === 1n ? ((x % m) + m) % m : null;
}`;

const BLOCK_ROWS = 10_000;

function fileOfPairs(rows: number): string {
  const random = new Random(rows);
  const path = scratchFile(`${rows}.csv`, 'a,b\n');
  for (let written = 0; written < rows; written += BLOCK_ROWS) {
    appendFileSync(
      path,
      Array.from({ length: BLOCK_ROWS }, () => `${random.exactly(64)},${random.exactly(64)}\n`).join(''),
    );
  }
  return path;
}

/** Where `npm start` leaves it. */
const REPORT = 'gcdlab-report/report.json';

/** A copy, so that neither checkout finds its own configuration or packages beside the plug-in. */
const plainGcd = (): string => scratchFile('gcd.ts', readFileSync(projectPath('examples/euclid.ts')));
const check = (...args: string[]): string[] => ['check', ...args, '--json', REPORT];
const checkFile = (rows: number) => (): string[] => check(plainGcd(), '--corpus', fileOfPairs(rows));

/** The arguments of each command. Its files are written only if it is chosen. */
const PARTS: Record<string, () => string[]> = {
  gcd: () => check(plainGcd()),
  xgcd: () => check(scratchFile('xgcd.mjs', XGCD)),
  modInverse: () => check(scratchFile('mod-inverse.mjs', MOD_INVERSE)),
  start: () => [],
  'csv-100k': checkFile(100_000),
  'csv-500k': checkFile(500_000),
  'csv-1m': checkFile(1_000_000),
  'csv-4m': checkFile(4_000_000),
};
const ALONE = ['gcd', 'csv-100k', 'csv-1m', 'csv-4m'];
const BESIDE = ['gcd', 'xgcd', 'modInverse', 'start', 'csv-500k'];

interface Run {
  readonly report: Report;
  readonly seconds: number;
  readonly peakMiB: number;
}

/** In an empty folder, so that no run finds what another has kept. */
function run(checkout: string, args: readonly string[]): Run {
  process.chdir(mkdtempSync(scratchFile('run')));
  const { exitCode, stdout, seconds, peakMiB } = runGcdlab(checkout, args);
  if (exitCode !== 0) throw new Error(`in ${checkout}, gcdlab ${args.join(' ')} exited with ${exitCode}:\n${stdout}`);
  return { report: JSON.parse(readFileSync(REPORT, 'utf8')), seconds, peakMiB };
}

const { values, positionals } = parseArgs({
  options: { against: { type: 'string' }, rounds: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const parts = positionals.length > 0 ? positionals : values.against ? BESIDE : ALONE;
const rounds = Number(values.rounds);
if (!parts.every((part) => Object.hasOwn(PARTS, part)) || !Number.isInteger(rounds) || rounds < 1) {
  console.error(`Usage: [--against FOLDER] [--rounds N] [PART...]. Parts: ${Object.keys(PARTS).join(', ')}`);
  process.exit(2);
}
const checkouts = [projectPath(''), ...(values.against ? [resolve(values.against)] : [])];

type Measure = readonly [name: string, of: (run: Run) => number[], text: (value: number) => string];

const MEASURES: readonly Measure[] = [
  ['seconds', ({ seconds }) => [seconds], (value) => value.toFixed(1)],
  ['cases', ({ report }) => [report.check?.cases ?? 0], grouped],
  ['peak MiB', ({ peakMiB }) => [peakMiB], grouped],
  ['width of the headlined intervals', ({ report }) => headlineWidths(report), (value) => percent(value, 1)],
];

const rows: string[][] = [];
for (const part of parts) {
  const args = PARTS[part]?.() ?? [];
  const sides = checkouts.map((checkout) => ({ checkout, runs: [] as Run[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { checkout, runs } of round % 2 === 0 ? sides : sides.toReversed()) runs.push(run(checkout, args));
  }
  for (const [name, of, text] of MEASURES) {
    const figures = sides.map(({ runs }) => runs.flatMap(of));
    if (figures.some(({ length }) => length === 0)) continue;
    const [ours = 0, theirs] = figures.map(median);
    rows.push([`${part}: ${name}`, text(ours), ...(theirs ? [text(theirs), (ours / theirs).toFixed(2)] : [])]);
  }
}
printTable(['median', 'ours', ...(values.against ? ['theirs', 'ratio'] : [])], rows);
