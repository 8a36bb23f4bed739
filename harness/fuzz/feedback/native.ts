/** Feedback from a driver's observed build, which SanitizerCoverage has instrumented. */
import type { Executor } from '../../exec/executor.ts';
import { ObservedBuild } from '../../exec/observed-build.ts';
import { parseReply } from '../../exec/protocol.ts';
import { readDictionary } from '../../instrument/native/binutils.ts';
import { EDGE, parseObservation } from '../../instrument/native/observation.ts';
import { Observations } from '../../instrument/observe/observations.ts';
import { slotOf } from '../../instrument/observe/sites.ts';
import type { Dictionary } from '../dictionary.ts';
import type { Feedback } from './feedback.ts';

/** Unoptimised quadratic code, with a probe at every limb, can afford no more. */
const MOST_BITS = 8256;

export async function nativeFeedback(executor: Executor, dictionary: Dictionary, timeoutMs: number): Promise<Feedback> {
  const build = await ObservedBuild.of(executor, timeoutMs);
  const constants = await readDictionary(build.executable, build.ownAddresses);
  for (const constant of [...constants.immediates, ...constants.words64]) dictionary.addSpelt(constant, true);
  for (const constant of [...constants.tables, ...constants.words32]) dictionary.addSpelt(constant, false);

  const observed = new Observations();
  const sites = new Map<number, number>();
  /** An edge and a comparison never share an address. Whether a comparison was for equality is not known. */
  function siteAt(id: number, kind: 'branch' | 'order'): number {
    if (!sites.has(id)) sites.set(id, observed.add({ kind, operator: '' }));
    return sites.get(id) as number;
  }

  return {
    observed,
    mostBits: MOST_BITS,
    // Running out costs a process, so every call gets all that it may have.
    leastFuel: Number.POSITIVE_INFINITY,
    workOfProbe: () => 0.01,
    missesBranch: async () => (await build.branches()).some(({ reached }) => !reached),
    async call(_, line) {
      const request = `${observed.steps ? 'trace' : 'observe'} ${Math.floor(observed.fuel)} ${line}`;
      const { replies, fatal } = await executor.exchange([request], () => timeoutMs);
      const seen = parseObservation(replies[0] ?? '');
      if (!seen) {
        if (fatal?.kind === 'timeout') observed.fuel = -1;
        return fatal ?? parseReply(replies[0] as string);
      }
      const fuel = observed.fuel - seen.probes;
      for (const { site, outcome, count, gap } of seen.counters) {
        const slot = outcome === EDGE ? slotOf(siteAt(site, 'branch'), 0) : slotOf(siteAt(site, 'order'), outcome);
        observed.touch(slot, gap, count);
      }
      for (const { site, kind, left, right } of seen.steps) {
        if (kind === 'comparison') observed.steps?.push({ site: siteAt(site, 'order'), left, right });
      }
      observed.fuel = seen.reply === undefined ? -1 : Math.max(0, fuel);
      if (seen.reply === undefined) await executor.stop();
      return parseReply(seen.reply ?? '');
    },
  };
}
