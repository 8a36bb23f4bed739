/**
 * Prints which corpus of the default profile catches which planted fault, and what each corpus costs. The faults run in
 * this process, so those that never return are left out, as are the corpus `source` and the longest full-length pairs.
 * Usage: npm run planted:matrix [-- PATTERN [SEED]], where the pattern chooses faults by `file/name`.
 */
import { cpSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createContext, Script } from 'node:vm';
import { DEFAULT_SEED } from '../corpora/core/case.ts';
import { isOperationName, OPERATION_NAMES, type OperationName, SIGNATURES } from '../corpora/core/signatures.ts';
import { effortOf } from '../harness/check/plan/effort.ts';
import { CHECK_CORPORA, planner } from '../harness/check/plan/index.ts';
import type { PlannedCase } from '../harness/check/plan/stage.ts';
import { UNRESTRICTED } from '../harness/spec/domains.ts';
import { OPERATIONS } from '../harness/spec/operations.ts';
import { projectPath } from './benchmarks/workspace.ts';

type Call = (...input: unknown[]) => unknown;
type Judge = (operation: OperationName, call: Call, input: readonly unknown[]) => boolean;

interface Fault {
  readonly name: string;
  readonly operation: OperationName;
  readonly call: Call;
  /** By corpus. */
  readonly wrong: Map<string, number>;
  readonly spentMs: Map<string, number>;
}

interface Cost {
  cases: number;
  makingMs: number;
  euclidMs: number;
}

/** A fault leaves a corpus after so many wrong answers, or so much time. Some faults imitate limbs, and are slow. */
const MOST_WRONG = 9;
const MOST_MS = 250;
const MOST_MS_FOR_BATCH = 1000;
/** A fault that so many corpora have caught says little about the others, and meets only the start of each. */
const COMMON_FROM = 3;
const MOST_MS_FOR_COMMON = 5;
/** One call of a slow fault on a longer pair would take longer than all else. */
const LONGEST_FULL_LENGTH = 8256;

const [pattern, seed] = [new RegExp(process.argv[2] ?? ''), Number(process.argv[3] ?? DEFAULT_SEED)];
if (!Number.isSafeInteger(seed)) throw new RangeError(`the seed must be a whole number, not ${process.argv[3]}`);

async function load(): Promise<{ faults: Fault[]; correct: Record<OperationName, Call>; isRight: Judge }> {
  const folder = mkdtempSync(join(tmpdir(), 'gcdlab-planted-'));
  const imported = (...path: string[]) => import(pathToFileURL(join(folder, ...path)).href);
  try {
    cpSync(projectPath('harness/check/fixtures/planted'), folder, { recursive: true });
    renameSync(join(folder, 'base.mjs'), join(folder, 'plain-base.mjs'));
    renameSync(join(folder, 'remembering-base.mjs'), join(folder, 'base.mjs'));
    const faults: Fault[] = [];
    for (const file of readdirSync(join(folder, 'faults')).filter((name) => name !== 'fatal.mjs')) {
      for (const [key, fault] of Object.entries<Record<string, Call>>(await imported('faults', file))) {
        const [name, operation] = [`${basename(file, '.mjs')}/${key}`, Object.keys(fault).find(isOperationName)];
        if (operation && pattern.test(name))
          faults.push({ name, operation, call: fault[operation] as Call, wrong: new Map(), spentMs: new Map() });
      }
    }
    return { faults, correct: await imported('base.mjs'), isRight: (await imported('witness.mjs')).answersCorrectly };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const { faults, correct, isRight } = await load();
if (faults.length === 0) throw new RangeError(`no planted fault matches ${pattern}`);
const costs = new Map<string, Cost>();

const add = (totals: Map<string, number>, corpus: string, amount: number): unknown =>
  totals.set(corpus, (totals.get(corpus) ?? 0) + amount);
const isOutOfTime = ({ spentMs, wrong }: Fault, corpus: string): boolean =>
  (spentMs.get(corpus) ?? 0) > (wrong.size < COMMON_FROM ? MOST_MS : MOST_MS_FOR_COMMON);
const isOpen = (fault: Fault, corpus: string): boolean =>
  fault.wrong.get(corpus) !== MOST_WRONG && !isOutOfTime(fault, corpus);

let running: Fault | undefined;
const [context, script] = [createContext(), new Script('work()')];

/** A fault that holds a batch up meets no more of that corpus. The others miss the batch's rest. */
function withTimeLimit(corpus: string, work: () => void): void {
  try {
    script.runInContext(Object.assign(context, { work }), { timeout: MOST_MS_FOR_BATCH });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    if (running) add(running.spentMs, corpus, MOST_MS_FOR_BATCH);
  }
}

function tryCase({ corpus, operands }: PlannedCase, operation: OperationName, own: readonly Fault[], cost: Cost): void {
  const fitted = OPERATIONS[operation].inputsFrom(operands);
  if (!fitted) return;
  const input = SIGNATURES[operation].takes === 'list' ? [fitted] : fitted;
  let clock = performance.now();
  const lap = (): number => {
    const started = clock;
    clock = performance.now();
    return clock - started;
  };
  correct[operation](...input);
  cost.euclidMs += lap();
  cost.cases++;
  for (const fault of own) {
    if (!isOpen(fault, corpus)) continue;
    running = fault;
    if (!isRight(operation, fault.call, input)) add(fault.wrong, corpus, 1);
    add(fault.spentMs, corpus, lap());
  }
}

function rowOf(fault: Fault): string {
  const catches = [...fault.wrong].map(([corpus, count]) => `${corpus} ${count}`).join(', ');
  const unfinished = [...costs.keys()].filter((corpus) => !fault.wrong.has(corpus) && isOutOfTime(fault, corpus));
  return `${fault.name}: ${catches || 'none'}${unfinished.length > 0 ? ` (${unfinished.length} unfinished)` : ''}`;
}

console.log(`Wrong answers by corpus, up to ${MOST_WRONG}. A corpus that a fault left unfinished may catch it too.`);
const stagesFor = planner({ corpora: CHECK_CORPORA.map(({ name }) => name), files: [], seed });
for (const operation of OPERATION_NAMES) {
  const own = faults.filter((fault) => fault.operation === operation);
  if (own.length === 0) continue;
  for (const stage of stagesFor(effortOf('default', false, ''), UNRESTRICTED, [operation])) {
    if (stage.budget?.name === 'full-length' && stage.budget.bits > LONGEST_FULL_LENGTH) continue;
    let started = performance.now();
    for await (const batch of stage.batches()) {
      const cases = batch.flat();
      const corpus = cases[0]?.corpus;
      if (corpus === undefined) continue;
      const cost = costs.get(corpus) ?? { cases: 0, makingMs: 0, euclidMs: 0 };
      costs.set(corpus, cost);
      cost.makingMs += performance.now() - started;
      const open = own.filter((fault) => isOpen(fault, corpus));
      withTimeLimit(corpus, () => {
        for (const planned of cases) tryCase(planned, operation, open, cost);
      });
      started = performance.now();
    }
  }
  for (const fault of own) console.log(rowOf(fault));
}

const rows = [...costs].map(([corpus, { cases, makingMs, euclidMs }]) => {
  const caught = faults.filter(({ wrong }) => wrong.has(corpus));
  const alone = caught.filter(({ wrong }) => wrong.size === 1).length;
  const times = { 'making, ms': Math.round(makingMs), 'plain Euclid, ms': Math.round(euclidMs) };
  return [corpus, { cases, ...times, catches: caught.length, 'catches alone': alone }] as const;
});
console.log('\nSummed over the operations of those faults:');
console.table(Object.fromEntries(rows));
