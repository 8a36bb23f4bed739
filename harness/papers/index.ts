import { random } from '../../corpora/generators/random.ts';
import type { PapersSection } from '../../reports/schema/papers.ts';
import type { WordsSection } from '../../reports/schema/words.ts';
import { WORDS_IN_PAPERS } from '../bench/sampling.ts';
import type { Profile } from '../profiles.ts';
import { compareWords, USUAL_WORDS, type WordsOptions } from '../words/index.ts';
import { reproduceJohnsonWaterman, reproduceKnuth } from './examples/leading-digits.ts';
import { reproducePi } from './examples/lehmer-pi.ts';
import { reproduceQuae, reproduceSage } from './examples/worksheets.ts';
import { inOrderOfSource } from './items.ts';
import { studyJacobi } from './jacobi/index.ts';
import { type RaceTimes, timeRace } from './jacobi/race.ts';
import { atSizes, PAPERS_PROFILES, type PapersProfile } from './profiles.ts';
import { checkStepBounds } from './step-bounds.ts';
import { measureClaim } from './word-sizes/claim.ts';
import { claimItems, summarise } from './word-sizes/claim-verdict.ts';
import { fitGrowth } from './word-sizes/growth.ts';
import { compareWithModel } from './word-sizes/reference-model.ts';
import { concludeSweep, type SweptSize, sweepSize, timeSweepRoughly } from './word-sizes/sweep.ts';

export interface PapersOptions extends Pick<WordsOptions, 'engine' | 'seed' | 'limits' | 'progress'> {
  readonly profile: Profile;
  readonly bits?: readonly number[] | undefined;
  readonly signal: AbortSignal;
}

/** Runs a piece of work in this thread, and counts it towards the progress. */
type Stage = <R>(label: string, work: () => R) => Promise<R>;

interface Times {
  readonly words: WordsSection;
  /** For each size of the sweep. */
  readonly rough: readonly (readonly number[])[];
  readonly race: RaceTimes;
}

/** Timing the words takes about as long as this many stages. */
const WORD_STAGES = 12;
/** Those that are not the sweep's. */
const OTHER_STAGES = 6;

/** All that is counted, but for the claim. */
async function countInStages(
  profile: PapersProfile,
  seed: number,
  times: Times,
  stage: Stage,
): Promise<Omit<PapersSection, 'summary' | 'claim'>> {
  const swept: SweptSize[] = [];
  for (const [index, bits] of profile.sweepSizes.entries()) {
    const rough = times.rough[index] ?? [];
    const timed = times.words.tasks.find((task) => task.bits === bits);
    swept.push(await stage(`word sizes: ${bits} bits`, () => sweepSize(profile, bits, seed, timed, rough)));
  }
  const examples = await stage('worked examples', () =>
    [reproduceJohnsonWaterman(), reproduceSage(seed), reproduceQuae(), compareWithModel(seed)].flat(),
  );
  const [{ piBatches, ...pi }, { knuthTrace, ...knuth }] = [reproducePi(), reproduceKnuth()];
  const { fits, ...growth } = await stage('growth of word operations', () => fitGrowth(profile.growthSizes, seed));
  const bounds = await stage('Lamé and Kronecker', () => checkStepBounds(profile.everyPairTo, seed));
  const { jacobi, ...questions } = await stage("Jacobi's algorithm", () => studyJacobi(profile, seed, times.race));
  const items = [pi.items, knuth.items, examples, growth.items, bounds, questions.items].flat();
  return { items, sweep: concludeSweep(swept), fits, jacobi, knuthTrace, piBatches };
}

async function recompute(options: PapersOptions): Promise<PapersSection> {
  const { seed, signal } = options;
  const { profile, notes } = atSizes(PAPERS_PROFILES[options.profile], options.bits ?? []);
  function progress(done: number, label: string): void {
    signal.throwIfAborted();
    options.progress(done, WORD_STAGES + 2 * profile.sweepSizes.length + OTHER_STAGES, label);
  }
  let done = WORD_STAGES;
  const stage: Stage = async (label, work) => {
    // Lets the signal be heard.
    await new Promise(setImmediate);
    progress(done++, label);
    return work();
  };

  // Every time is taken first, with nothing beside it. The counts may then share the machine.
  progress(0, 'timing words');
  const words = await compareWords({
    ...options,
    words: USUAL_WORDS,
    operations: ['gcd'],
    corpora: [random],
    sizes: profile.timedSizes,
    sampling: WORDS_IN_PAPERS[options.profile],
    progress: (done, total, label) => progress((WORD_STAGES * done) / total, `timing words: ${label}`),
  });
  words.notes.push(...notes);
  const rough: number[][] = [];
  for (const bits of profile.sweepSizes) {
    rough.push(await stage(`rough times: ${bits} bits`, () => timeSweepRoughly(profile, bits, seed)));
  }
  const race = await stage("rough times: Jacobi's algorithm", () => timeRace(profile, seed));

  const [claim, { items, ...counted }] = await Promise.all([
    measureClaim({ profile, seed }, signal),
    countInStages(profile, seed, { words, rough, race }, stage).finally(() => progress(done, "Lehmer's claim")),
  ]);
  return {
    summary: summarise(claim),
    items: inOrderOfSource([...claimItems(claim), ...items]),
    claim,
    words,
    ...counted,
  };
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
