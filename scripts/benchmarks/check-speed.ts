/** What the gate costs, and how it scales with a case file. Usage: npm run bench:check */
import { appendFileSync } from 'node:fs';
import { Random } from '../../corpora/core/random.ts';
import { grouped } from '../../reports/text.ts';
import { gcdlab, printTable, projectPath, scratchFile } from './workspace.ts';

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

const runs: [string, string[]][] = [
  ['default profile', []],
  ...[100_000, 1_000_000, 4_000_000].map((rows): [string, string[]] => [
    `file of ${grouped(rows)} pairs`,
    ['--corpus', fileOfPairs(rows)],
  ]),
];
printTable(
  ['plain Euclid', 'cases', 'seconds', 'peak MiB'],
  runs.map(([name, args]) => {
    const { report, seconds, peakMiB } = gcdlab('check', projectPath('examples/euclid.ts'), ...args);
    return [name, grouped(report.check?.cases ?? 0), seconds.toFixed(1), grouped(peakMiB)];
  }),
);
