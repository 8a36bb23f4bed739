import type { PapersSection } from '../../reports/schema/papers.ts';
import { reproduceJohnsonWaterman, reproduceKnuth } from './examples/leading-digits.ts';
import { reproducePi } from './examples/lehmer-pi.ts';
import { reproduceQuae, reproduceSage } from './examples/worksheets.ts';
import { inOrderOfSource } from './items.ts';
import { studyJacobi } from './jacobi/index.ts';
import { PAPERS_PROFILES } from './profiles.ts';
import { checkStepBounds } from './step-bounds.ts';
import { measureClaim } from './word-sizes/claim.ts';
import { claimItems, summarise } from './word-sizes/claim-verdict.ts';
import { fitGrowth } from './word-sizes/growth.ts';
import { compareWithModel } from './word-sizes/reference-model.ts';
import { concludeSweep, type SweptSize, sweepSize } from './word-sizes/sweep.ts';
import { type Timing, timeWords } from './word-sizes/times.ts';

export interface PapersOptions extends Timing {
  readonly signal: AbortSignal;
}

/** The timed words and the claim each take about as long as this many of the other stages. */
const LONG_STAGE = 12;

async function recompute(options: PapersOptions): Promise<PapersSection> {
  const { seed, signal } = options;
  const profile = PAPERS_PROFILES[options.profile];
  function progress(done: number, label: string): void {
    signal.throwIfAborted();
    options.progress(done, 2 * LONG_STAGE + profile.sweepSizes.length + 4, label);
  }
  progress(0, 'timing words');
  const times = await timeWords(profile.timedSizes, {
    ...options,
    progress: (done, total, label) => progress((LONG_STAGE * done) / total, `timing words: ${label}`),
  });
  progress(LONG_STAGE, "Lehmer's claim");
  const claim = await measureClaim({ profile, seed }, signal);

  let done = 2 * LONG_STAGE;
  async function stage<R>(label: string, work: () => R): Promise<R> {
    // Lets the signal be heard.
    await new Promise(setImmediate);
    progress(done++, label);
    return work();
  }
  const swept: SweptSize[] = [];
  for (const bits of profile.sweepSizes) {
    swept.push(await stage(`word sizes: ${bits} bits`, () => sweepSize(profile, bits, seed, times)));
  }
  const examples = await stage('worked examples', () =>
    [reproduceJohnsonWaterman(), reproduceSage(seed), reproduceQuae(), compareWithModel(seed)].flat(),
  );
  const [{ piBatches, ...pi }, { knuthTrace, ...knuth }] = [reproducePi(), reproduceKnuth()];
  const { fits, ...growth } = await stage('growth of word operations', () => fitGrowth(profile.growthSizes, seed));
  const bounds = await stage('Lamé and Kronecker', () => checkStepBounds(profile.everyPairTo, seed));
  const { jacobi, ...questions } = await stage("Jacobi's algorithm", () => studyJacobi(profile, seed));

  const items = inOrderOfSource(
    [claimItems(claim), pi.items, knuth.items, examples, growth.items, bounds, questions.items].flat(),
  );
  return { summary: summarise(claim), items, claim, sweep: concludeSweep(swept), fits, jacobi, knuthTrace, piBatches };
}

/**
 * Recomputes what the sources print. Everything but the times is the same for the same seed. Undefined when the signal
 * fires: a verdict on some of the cells would not be the verdict.
 */
export async function reproducePapers(options: PapersOptions): Promise<PapersSection | undefined> {
  try {
    return await recompute(options);
  } catch (error) {
    if (options.signal.aborted) return undefined;
    throw error;
  }
}
