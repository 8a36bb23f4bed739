/**
 * How often the 10% gate flags identical code, and how often it catches 20% more work, on a quiet machine and beside
 * a busy process. Usage: npm run bench:calibrate [-- TRIALS [quiet|busy]]
 */
import { spawn } from 'node:child_process';
import { median } from '../../harness/bench/statistics.ts';
import { gcdlab, printTable, scratchFile } from './workspace.ts';

/** Both sides count their calls and keep the extra result, so they differ in nothing but the work. */
const euclidRepeatingEvery = (period: number): string => `
function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}
let calls = 0;
export let repeated;
export function gcd(a, b) {
  if (++calls === ${period}) [calls, repeated] = [0, euclid(a, b)];
  return euclid(a, b);
}`;

const NEVER = 2 ** 30 - 1;
const baseline = scratchFile('old.mjs', euclidRepeatingEvery(NEVER));
const candidates = {
  identical: scratchFile('same.mjs', euclidRepeatingEvery(NEVER)),
  '20% more work': scratchFile('more.mjs', euclidRepeatingEvery(5)),
};

const [trialsText = '40', only] = process.argv.slice(2);
const trials = Number(trialsText);
const rows: string[][] = [];
for (const machine of ['quiet', 'busy'].filter((name) => (only ?? name) === name)) {
  const spin = 'const parent = process.ppid; while (process.ppid === parent) for (let i = 0; i < 1e8; i++);';
  const busy = machine === 'busy' ? spawn(process.execPath, ['-e', spin], { stdio: 'ignore' }) : undefined;
  for (const [name, candidate] of Object.entries(candidates)) {
    const runs = Array.from({ length: trials }, (_, seed) => {
      process.stderr.write(`${machine}, ${name}: trial ${seed + 1} of ${trials}\n`);
      return gcdlab(
        'bench',
        candidate,
        '--against',
        baseline,
        '--fail-slower',
        '10%',
        '--bits',
        '1024',
        '--seed',
        `${seed}`,
      );
    });
    const cells = runs.flatMap(({ report }) => report.bench?.gate?.cells ?? []);
    const seconds = runs.map((run) => run.seconds);
    rows.push([
      `${machine}, ${name}`,
      `${runs.filter(({ exitCode }) => exitCode === 1).length} of ${trials}`,
      `${cells.filter(({ verdict }) => verdict === 'inconclusive').length}`,
      median(cells.flatMap(({ ratio }) => ratio ?? [])).toFixed(3),
      median(seconds).toFixed(1),
      Math.max(...seconds).toFixed(1),
    ]);
  }
  busy?.kill();
}
printTable(['', 'flagged', 'inconclusive', 'median ratio', 'median s', 'longest s'], rows);
