/** Before users' code is timed: can it be, and does it answer from a cache? Repeated inputs would time the cache. */
import { corpusNamed } from '../../corpora/registry.ts';
import type { Implementation } from '../exec/implementations.ts';
import { Dropped, type Sampler } from './sampler.ts';
import { type Task, tasksOf } from './task.ts';

/** A branch predictor learns repeated inputs too, and few short ones best, but it gains less than these. */
const LEAST_GAIN = { onMany: 3, onFew: 8 };
const MANY_INPUTS = 64;
const SHORTEST_FEW_BITS = 1024;
/** The gain must show in every one, so that neither the JIT nor a busy machine can feign it. */
const TRIALS = 4;
const WARM_UP_MS = 10;
const PROBE_BITS = 2 ** 16;
/** Longer operands than those of such a pass are not tried. */
const LONG_PASS_NS = 100e6;

type Finding =
  { readonly kind: 'cached'; readonly gain: number } | { readonly kind: 'untimed'; readonly detail: string };

/** Random inputs, whatever the corpus, and no more than the task has: a cache that holds those will hold these. */
function probeFor(task: Task, implementation: Implementation, seed: number): Task | undefined {
  const series = {
    operation: task.operation,
    corpus: corpusNamed('random'),
    sizes: [task.bits],
    implementations: [implementation],
  };
  const [probe] = tasksOf(series, seed, PROBE_BITS);
  const inputs = probe?.inputs.slice(0, task.inputs.length) ?? [];
  const isTelling = inputs.length >= MANY_INPUTS || task.bits >= SHORTEST_FEW_BITS;
  return probe && isTelling && !probe.excluded?.size ? { ...probe, inputs } : undefined;
}

/** How many times quicker inputs are when they come again, at the least; and how long new ones take. */
async function gainOn(probe: Task, sampler: Sampler): Promise<{ isCache: boolean; gain: number; passNs: number }> {
  const count = probe.inputs.length;
  const least = count >= MANY_INPUTS ? LEAST_GAIN.onMany : LEAST_GAIN.onFew;
  await sampler.load(probe, count);
  await sampler.sample(WARM_UP_MS);
  let [gain, unseen] = [Number.POSITIVE_INFINITY, 0];
  for (let trial = 0; trial < TRIALS && gain >= least; trial++) {
    const fresh = { ...probe, inputs: probe.further?.(trial, count) ?? [] };
    const pass = async (): Promise<number> => sampler.load(fresh, count).then(() => sampler.sample(0));
    unseen = await pass();
    // Some caches admit an input only when they meet it again.
    const onEqual = unseen / Math.min(await pass(), await pass());
    // Others know it only as the same objects. Those are warm in the processor too, so more is asked of them.
    const onSame = unseen / (await sampler.sample(0));
    gain = Math.min(gain, Math.max(onEqual, onSame >= LEAST_GAIN.onFew ? onSame : 0));
  }
  return { isCache: gain >= least, gain, passNs: unseen * count };
}

async function detect(
  implementation: Implementation,
  tasks: readonly Task[],
  sampler: Sampler,
  seed: number,
): Promise<Finding | undefined> {
  const seen = new Set<string>();
  for (const task of tasks.filter(
    ({ implementations, excluded }) => implementations.includes(implementation) && !excluded?.has(implementation),
  )) {
    const key = `${task.operation} ${task.bits} ${Math.min(task.inputs.length, MANY_INPUTS)}`;
    if (seen.has(key) || seen.has(task.operation)) continue;
    seen.add(key);
    try {
      await sampler.load(task, 1);
      const probe = probeFor(task, implementation, seed);
      const callNs = await sampler.sample(0);
      const { isCache, gain = 1, passNs = callNs } = probe ? await gainOn(probe, sampler) : { isCache: false };
      if (isCache) return { kind: 'cached', gain };
      if (passNs > LONG_PASS_NS) seen.add(task.operation);
    } catch (error) {
      if (!(error instanceof Dropped)) throw error;
      // A server that cannot time one operation can time none.
      if (error.reason === 'untimed' && implementation.source.kind === 'exec')
        return { kind: 'untimed', detail: error.message };
      // The experiment meets any other mishap again, and reports it.
      seen.add(task.operation);
    }
  }
  return undefined;
}

/** Short operands soon come again by chance. */
const SHORTEST_UNSEEN_BITS = 16;

function hasUnseenInputs({ inputs, further, bits }: Task): boolean {
  const known = new Set(inputs.map(String));
  const others = bits >= SHORTEST_UNSEEN_BITS ? (further?.(0, inputs.length) ?? []) : [];
  return others.length === inputs.length && others.every((input) => !known.has(String(input)));
}

function adjusted(task: Task, findings: ReadonlyMap<Implementation, Finding>): Task {
  const own = [...findings].filter(
    ([implementation]) => task.implementations.includes(implementation) && !task.excluded?.has(implementation),
  );
  const onlyUnseen = own.some(([, { kind }]) => kind === 'cached') && hasUnseenInputs(task);
  const excluded = new Map(task.excluded);
  for (const [implementation, finding] of own) {
    if (finding.kind === 'untimed') excluded.set(implementation, { reason: 'untimed', detail: finding.detail });
    else if (!onlyUnseen)
      excluded.set(implementation, {
        reason: 'cached',
        detail: `it answers from a cache, and ${task.corpus} has too few inputs to avoid that`,
      });
  }
  return { ...task, excluded, onlyUnseen };
}

/** The tasks as they can be timed truthfully, with a note for each cache. */
export async function withCachesDetected(
  tasks: readonly Task[],
  open: (implementations: readonly Implementation[]) => Promise<Sampler[]>,
  seed: number,
): Promise<{ tasks: Task[]; notes: string[] }> {
  const findings = new Map<Implementation, Finding>();
  const notes: string[] = [];
  for (const implementation of new Set(tasks.flatMap(({ implementations }) => implementations))) {
    if (implementation.source.kind === 'built-in') continue;
    const [sampler] = (await open([implementation])) as [Sampler];
    const finding = await detect(implementation, tasks, sampler, seed).finally(() => sampler.stop());
    if (finding) findings.set(implementation, finding);
    if (finding?.kind === 'cached') {
      notes.push(
        `${implementation.name} has a cache: inputs that it had seen took 1/${Math.round(finding.gain)} of the time or less. ` +
          'It and those beside it were timed only on inputs that their processes had not seen.',
      );
    }
  }
  return { tasks: tasks.map((task) => adjusted(task, findings)), notes };
}
