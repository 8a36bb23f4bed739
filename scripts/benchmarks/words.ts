/** Runs `gcdlab words` on three sizes N times: how long it takes, how wide its intervals are, and whether it agrees with itself. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { distinct } from '../../reports/collections.ts';
import { reportSchema } from '../../reports/schema/report.ts';
import type { WordRow, WordTask } from '../../reports/schema/words.ts';
import { leadersOf } from '../../reports/summaries/words.ts';
import { percent } from '../../reports/text.ts';

const CLI = fileURLToPath(new URL('../../harness/cli/main.js', import.meta.url));
const [given = '10', sizes = '256,2048,8192'] = process.argv.slice(2);
const runs = Number(given);
if (!Number.isInteger(runs) || runs < 1) throw new RangeError('usage: npm run bench:words -- [RUNS] [SIZES]');

/** Over its time, its speed-up and its ratio to the fastest. A word without a time has no bound. */
function marginOf({ time, speedup, ratioToFastest }: WordRow): number {
  const figures = [time && { value: time.nsPerOp, ci95: time.ci95 }, speedup, ratioToFastest];
  return Math.max(...figures.map((one) => (one?.ci95 ? one.ci95[1] / one.value - 1 : Number.POSITIVE_INFINITY)));
}

const widest = (rows: readonly WordRow[]): string => `±${percent(Math.max(...rows.map(marginOf)), 1)}`;

const results: WordTask[][] = [];
for (let run = 1; run <= runs; run++) {
  const started = performance.now();
  const output = execFileSync(process.execPath, [CLI, 'words', '--bits', sizes, '--json', '-'], { stdio: 'pipe' });
  const seconds = (performance.now() - started) / 1000;
  const tasks = reportSchema.parse(JSON.parse(String(output))).words?.tasks ?? [];
  results.push(tasks);
  const leaders = tasks.flatMap((task) => task.rows.filter(({ word }) => leadersOf(task).includes(word)));
  console.log(
    `run ${run}: ${seconds.toFixed(1)} s; widest interval ${widest(leaders)} of a winner, ${widest(tasks.flatMap(({ rows }) => rows))} of any word; ` +
      tasks.map((task) => `${task.bits} bits: ${leadersOf(task).join(' = ')}`).join(', '),
  );
}

for (const bits of distinct(results.flat().map((task) => task.bits))) {
  const own = results.flat().filter((task) => task.bits === bits);
  const wins = (word: string | null): number => own.filter(({ fastest }) => fastest === word).length;
  const [usual] = own.map(({ fastest }) => fastest).sort((a, b) => wins(b) - wins(a));
  const named = own.filter((task) => leadersOf(task).includes(usual ?? '')).length;
  console.log(`${bits} bits: ${usual} wins ${wins(usual ?? null)} of ${runs} runs, and wins or ties ${named}`);
}
