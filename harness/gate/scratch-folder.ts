import { spawn } from 'node:child_process';
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Its input ends however this process dies. A compiler that is still being killed may spoil the first try. */
const SWEEPER = 'read -r _; rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }';

/** A temporary folder that outlives neither `work` nor this process. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'gcdlab-base-')));
  const sweeper = spawn('/bin/sh', ['-c', SWEEPER, 'gcdlab', folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  sweeper.on('error', () => {}).stdin.on('error', () => {});
  try {
    return await work(folder);
  } finally {
    // A folder that resists must not cost the report.
    await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
    sweeper.stdin.end();
  }
}
