/** The claim is most of the papers' work, and its corpora have nothing in common, so each is counted in a thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { corpusNamed } from '../../../corpora/registry.ts';
import type { PapersProfile } from '../profiles.ts';
import { measureCells } from './claim-cells.ts';

export interface ClaimJob {
  readonly profile: PapersProfile;
  readonly corpus: string;
  readonly seed: number;
}

const { profile, corpus, seed } = workerData as ClaimJob;
parentPort?.postMessage(profile.claimSizes.map((bits) => measureCells(profile, corpusNamed(corpus), bits, seed)));
