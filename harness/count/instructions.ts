/** The machine instructions of a driver's calls, counted by Valgrind's callgrind. Conversions are left out. */
import { spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { withExecutor } from '../exec/executor.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { requestLine } from '../exec/protocol.ts';
import { callgrindEnvironment, instructionsPerCall } from '../instrument/native/callgrind.ts';
import { outcomeText } from '../spec/judge.ts';
import type { OperationCall } from '../spec/outcome.ts';
import { UsageError } from '../usage-error.ts';
import { limitFor } from './counted-calls.ts';

/** Code takes up to this many times as long under callgrind. */
const SLOWDOWN = 100;

/** Undefined for a command whose instructions can be counted here. */
export function whyNoInstructions({ builds = [] }: Implementation): string | undefined {
  if (builds.length === 0)
    return 'it computes in another process. Instructions are counted for the drivers that gcdlab init now writes for C, C++ and Rust';
  if (spawnSync('valgrind', ['--version'], { stdio: 'ignore' }).status === 0) return undefined;
  return 'counting instructions needs Valgrind (Debian: apt install valgrind)';
}

/**
 * For calls that the driver is known to answer, in a process of their own. Each is made twice and the second counts,
 * since a first call may pay for set-up or for memory.
 */
export async function instructionsOf(
  { source }: Implementation,
  calls: readonly OperationCall[],
  limits: Limits,
): Promise<number[]> {
  const folder = await mkdtemp(join(resolve(tmpdir()), 'gcdlab-'));
  const dump = join(folder, 'callgrind');
  const lines = calls.flatMap((call) => [requestLine(call), requestLine(call)]);
  try {
    const { fatal } = await withExecutor(
      source,
      limits,
      (executor) => executor.exchange(lines, (index) => SLOWDOWN * limitFor(calls[index >> 1], limits)),
      { variables: { ...callgrindEnvironment(dump), GCDLAB_TIMED: '1' } },
    );
    if (fatal) throw new UsageError(`under Valgrind, ${outcomeText(fatal)}`);
    const counts = instructionsPerCall(await readFile(dump, 'utf8').catch(() => ''));
    if (counts.length !== lines.length)
      throw new UsageError(`Valgrind saw ${counts.length} of ${lines.length} calls: is the program stripped?`);
    return counts.filter((_, index) => index % 2 === 1);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
