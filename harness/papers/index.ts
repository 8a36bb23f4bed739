import type { PapersSection } from '../../reports/schema/papers.ts';
import { reproduceJohnsonWaterman, reproduceKnuth } from './examples/leading-digits.ts';
import { reproducePi } from './examples/lehmer-pi.ts';
import { reproduceQuae, reproduceSage } from './examples/worksheets.ts';
import { SOURCES } from './items.ts';
import { studyJacobi } from './jacobi/index.ts';
import { PAPERS_PROFILES } from './profiles.ts';
import { checkStepBounds } from './step-bounds.ts';
import { CLAIM_CORPORA, type Claim, measureClaim, THRESHOLD } from './word-sizes/claim.ts';
import { claimItems, summarise } from './word-sizes/claim-verdict.ts';
import { fitGrowth } from './word-sizes/growth.ts';
import { Laboratory } from './word-sizes/laboratory.ts';
import { compareWithModel } from './word-sizes/reference-model.ts';
import { concludeSweep, type SweptSize, sweepSize } from './word-sizes/sweep.ts';

export interface PapersOptions {
  profile: keyof typeof PAPERS_PROFILES;
  seed: number;
  progress?: (done: number, total: number, label: string) => void;
}

/** Those that are not repeated for each size. */
const SINGLE_STAGES = 4;

/** Recomputes what the sources print. Everything but the times is the same for the same seed. */
export async function reproducePapers({ profile: profileName, seed, progress }: PapersOptions): Promise<PapersSection> {
  const profile = PAPERS_PROFILES[profileName];
  const total = SINGLE_STAGES + profile.sweepSizes.length + profile.claimSizes.length * CLAIM_CORPORA.length;
  let done = 0;
  async function stage<R>(label: string, work: () => R): Promise<R> {
    progress?.(done++, total, label);
    // Lets the progress line be drawn, and Ctrl-C be heard.
    await new Promise(setImmediate);
    return work();
  }

  const [pi, knuth, examples] = await stage(
    'worked examples',
    () =>
      [
        reproducePi(),
        reproduceKnuth(),
        [...reproduceJohnsonWaterman(), ...reproduceSage(seed), ...reproduceQuae(), ...compareWithModel(seed)],
      ] as const,
  );

  const laboratory = new Laboratory(seed, profile.bitsPerCount);
  const claim: Claim = { threshold: THRESHOLD, rows: [], smallestWords: [] };
  for (const bits of profile.claimSizes) {
    for (const corpus of CLAIM_CORPORA) {
      const part = await stage(`the claim: ${corpus.name}, ${bits} bits`, () =>
        measureClaim(laboratory, profile.words, corpus, bits),
      );
      claim.rows.push(...part.rows);
      claim.smallestWords.push(...part.smallestWords);
    }
  }
  const swept: SweptSize[] = [];
  for (const bits of profile.sweepSizes) {
    swept.push(await stage(`word sizes: ${bits} bits`, () => sweepSize(laboratory, profile, bits, seed)));
  }
  const growth = await stage('growth of word operations', () => fitGrowth(profile.growthSizes, seed));
  const bounds = await stage('Lamé and Kronecker', () => checkStepBounds(profile.everyPairTo, seed));
  const jacobi = await stage("Jacobi's algorithm", () => studyJacobi(profile, seed));
  progress?.(total, total, 'recomputed');

  const items = [claimItems(claim), pi.items, knuth.items, examples, growth.items, bounds, jacobi.items].flat();
  return {
    summary: summarise(claim),
    items: Object.values(SOURCES).flatMap((source) => items.filter((item) => item.source === source)),
    claim,
    sweep: concludeSweep(swept),
    fits: growth.fits,
    jacobi: jacobi.jacobi,
    knuthTrace: knuth.knuthTrace,
    piBatches: pi.piBatches,
  };
}
