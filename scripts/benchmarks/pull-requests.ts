/**
 * Whether `gcdlab gate --base HEAD~1` fails three bad commits for the right cause, and passes one that changes only a
 * comment. Usage: npm run bench:gate [-- COMMENT_RUNS [typescript|c|both [BAD_RUNS]]]
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { median } from '../../harness/bench/statistics.ts';
import { verdictOf, verdictText } from '../../reports/verdict.ts';
import { gcdlab, printTable, projectPath, scratchFile } from './workspace.ts';

type Edit = readonly [old: string, replacement: string];

interface Trial {
  readonly name: string;
  readonly edit: Edit;
  /** All that the verdict may say. Absent for a commit that must pass. */
  readonly cause?: RegExp;
}

interface Project {
  readonly file: string;
  readonly args: readonly string[];
  /** Gives the base's text of `file`. */
  create(): string;
  readonly trials: readonly Trial[];
}

const FRACTIONS = `// Fractions.
const abs = (n: bigint): bigint => (n < 0n ? -n : n);

function euclid(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export function gcd(a: bigint, b: bigint): bigint {
  return euclid(a, b);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / euclid(a, b)) * b);
}

function expand(p: bigint, q: bigint): bigint[] {
  if (q === 0n) throw new RangeError('the denominator is zero');
  if (q < 0n) [p, q] = [-p, -q];
  const terms: bigint[] = [];
  while (q !== 0n) {
    let [term, rest] = [p / q, p % q];
    if (rest < 0n) [term, rest] = [term - 1n, rest + q];
    terms.push(term);
    [p, q] = [q, rest];
  }
  return terms;
}

export function continuedFraction(p: bigint, q: bigint): bigint[] {
  return expand(p, q);
}
`;

const IN_DOUBLES = `if (abs(a) < 2n ** 64n && abs(b) < 2n ** 64n && abs(a) > 2n ** 54n) a = BigInt(Number(a));
  return euclid(a, b);`;

/** Every sixteenth call waits for 16 × 30% of its own time, so that reading the clock adds next to nothing. */
const WAITING = `if (++calls % 16 !== 0) return euclid(a, b);
  const start = performance.now();
  const result = euclid(a, b);
  const end = start + (performance.now() - start) * (1 + 16 * 0.3);
  while (performance.now() < end);
  return result;
}
let calls = 0;`;

const typescript: Project = {
  file: 'fraction.ts',
  args: ['./fraction.ts'],
  create: () => FRACTIONS,
  trials: [
    { name: 'wrong above 2^54', edit: ['return euclid(a, b);', IN_DOUBLES], cause: /^findings in gcd(;|$)/ },
    {
      name: 'twice the work',
      edit: ['return expand(p, q);', 'expand(p, q);\n  return expand(p, q);'],
      cause: /^more work in continuedFraction(; more time in continuedFraction)?$/,
    },
    { name: '30% more time', edit: ['return euclid(a, b);\n}', WAITING], cause: /^more time in gcd$/ },
    { name: 'a comment', edit: ['// Fractions.', '// Fractions,\n// in lowest terms.'] },
  ],
};

const C_CALL = '*g = sample_gcd(*a, *b);';
/** An instruction that does nothing, and one that takes long to do it. How long depends on the processor. */
const [QUICK, SLOW] = ['nop', process.arch === 'arm64' ? 'isb' : 'pause'];
const assembly = (instruction: string): string => `__asm__ volatile("${instruction}");`;

const c: Project = {
  file: 'driver/adapter.c',
  args: ['--exec', 'driver/run'],
  create() {
    execFileSync(process.execPath, [projectPath('dist/harness/cli/main.js'), 'init', 'c', 'driver']);
    return readFileSync(this.file, 'utf8').replace(C_CALL, `${C_CALL}\n  ${assembly(QUICK)}`);
  },
  trials: [
    {
      name: 'wrong above 2^54',
      edit: [C_CALL, '*g = sample_gcd(*a >> 54 ? *a & ~(number)1 : *a, *b);'],
      cause: /^findings in gcd(;|$)/,
    },
    {
      name: 'twice the work',
      edit: [C_CALL, `volatile number again = *a;\n  again = sample_gcd(again, *b);\n  ${C_CALL}`],
      cause: /^more work in gcd(; more time in gcd)?$/,
    },
    { name: '30% more time', edit: [assembly(QUICK), assembly(SLOW)], cause: /^more time in gcd$/ },
    { name: 'a comment', edit: ['/* A sample.', '/* Euclid. */\n/* A sample.'] },
  ],
};

function git(...args: string[]): void {
  const settings = ['user.name=gcdlab', 'user.email=gcdlab@example.invalid', 'commit.gpgSign=false'];
  execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { stdio: 'ignore' });
}

function commit(file: string, text: string): void {
  writeFileSync(file, text);
  git('add', '--all');
  git('commit', '--message', 'Change');
}

function runOnce(label: string, { args }: Project, { cause }: Trial): { isRight: boolean; seconds: number } {
  const { report, exitCode, seconds } = gcdlab('gate', ...args, '--base', 'HEAD~1');
  const verdict = verdictOf(report);
  const isRight = cause ? exitCode === 1 && cause.test(verdict.reasons.join('; ')) : exitCode === 0;
  const ratios = report.bench?.gate?.cells.map(({ ratio }) => ratio?.toFixed(2) ?? '-').join(' ');
  console.log(
    `${isRight ? 'right' : 'WRONG'}: ${label}, ${seconds.toFixed(1)} s. ${verdictText(verdict)} Time ratios: ${ratios}`,
  );
  return { isRight, seconds };
}

const [commentRuns = '20', only = 'both', badRuns = '1'] = process.argv.slice(2);
const scratch = dirname(scratchFile('empty'));
process.env.GCDLAB_CACHE = join(scratch, 'builds');
const rows: string[][] = [];
for (const [language, project] of Object.entries({ typescript, c })) {
  if (only !== 'both' && only !== language) continue;
  mkdirSync(join(scratch, language));
  process.chdir(join(scratch, language));
  git('init');
  const base = project.create();
  commit(project.file, base);
  for (const trial of project.trials) {
    const label = `${language}, ${trial.name}`;
    commit(project.file, base.replace(...trial.edit));
    const runs = Array.from({ length: Number(trial.cause ? badRuns : commentRuns) }, () =>
      runOnce(label, project, trial),
    );
    git('reset', '--hard', 'HEAD~1');
    if (runs.length === 0) continue;
    const seconds = runs.map((run) => run.seconds);
    const right = runs.filter(({ isRight }) => isRight).length;
    rows.push([label, `${right} of ${runs.length}`, median(seconds).toFixed(1), Math.max(...seconds).toFixed(1)]);
    if (right < runs.length) process.exitCode = 1;
  }
}
printTable(['commit', 'right verdict', 'median s', 'longest s'], rows);
