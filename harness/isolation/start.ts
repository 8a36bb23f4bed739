/** The command line, the pipes and the limits of a new child process. */
import { createRequire } from 'node:module';
import type { Readable, Writable } from 'node:stream';
import type { Source } from '../../reports/schema/report.ts';
import { OPERATIONS } from '../verdicts/operations.ts';
import { Child } from './child.ts';
import type { Limits } from './limits.ts';
import { spawnGroup } from './process-groups.ts';
import type { Mode, WorkerSetup } from './worker/main.ts';
import { YOUNG_GENERATION_FLAGS } from './worker/young-generation.ts';

export function start(source: Source, { memoryMiB }: Limits, mode: Mode): Child {
  if (source.kind === 'exec') {
    const shell = spawnGroup(source.target, 'pipe', memoryMiB);
    return new Child(shell, shell.stdin as Writable, shell.stdout as Readable);
  }
  const setup: WorkerSetup = { ...mode, source, signatures: OPERATIONS };
  // The heap ends before the process's cap does, so that V8 says why it died.
  const heap = memoryMiB > 0 ? [`--max-old-space-size=${Math.ceil(memoryMiB / 2)}`] : [];
  // A timed process optimises its code in its own turn, not on a thread that runs on into another's.
  const steady = mode.engine ? ['--no-concurrent-recompilation', ...YOUNG_GENERATION_FLAGS] : [];
  const command = [
    process.execPath,
    ...heap,
    ...steady,
    createRequire(import.meta.url).resolve('#worker'),
    JSON.stringify(setup),
  ];
  // Node reads these certificates at every start, and no built-in implementation opens a connection.
  const env = source.kind === 'built-in' ? { ...process.env, NODE_EXTRA_CA_CERTS: undefined } : process.env;
  const node = spawnGroup(command, ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'], memoryMiB, env);
  return new Child(node, node.stdio[3] as Writable, node.stdio[4] as Readable);
}
