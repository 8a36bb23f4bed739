/** The claim is most of the papers' work, and its corpora have nothing in common, so they are shared between threads. */
import { parentPort, workerData } from 'node:worker_threads';
import { corpusNamed } from '../../../corpora/registry.ts';
import type { PapersProfile } from '../profiles.ts';
import { measureCells } from './claim-cells.ts';

export interface ClaimJob {
  readonly profile: PapersProfile;
  readonly corpora: readonly string[];
  readonly seed: number;
}

const { profile, corpora, seed } = workerData as ClaimJob;
parentPort?.postMessage(
  profile.claimSizes.map((bits) => corpora.map((name) => measureCells(profile, corpusNamed(name), bits, seed))),
);
