/** Measures Lehmer's "more than 90%" for Algorithm L: every measure, word, corpus and size. */
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { mapOnCores } from '../../exec/parallel.ts';
import { type Cells, type Claim, THRESHOLD } from './claim-cells.ts';
import type { ClaimJob } from './claim-thread.ts';

/** Two even shares. Each further thread would load and compile the same code again. */
const SHARES = [
  ['random', 'pi'],
  ['primes', 'fibonacci'],
];

async function inThread(job: ClaimJob, signal: AbortSignal): Promise<Cells[][]> {
  // Without the flags of this process: some, such as --input-type, stop a thread from starting.
  const thread = new Worker(createRequire(import.meta.url).resolve('#claim-thread'), { workerData: job, execArgv: [] });
  try {
    return (await once(thread, 'message', { signal }))[0];
  } finally {
    await thread.terminate();
  }
}

export async function measureClaim(job: Omit<ClaimJob, 'corpora'>, signal: AbortSignal): Promise<Claim> {
  const shares = await mapOnCores(SHARES, (corpora) => inThread({ ...job, corpora }, signal));
  const cells = job.profile.claimSizes.flatMap((_, size) => shares.flatMap((bySize) => bySize[size] ?? []));
  return {
    threshold: THRESHOLD,
    rows: cells.flatMap(({ rows }) => rows),
    smallestWords: cells.flatMap(({ smallestWords }) => smallestWords),
  };
}
