/** The command line, the pipes and the limits of a new child process. */
import { closeSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Readable, Writable } from 'node:stream';
import type { Source } from '../../reports/schema/report.ts';
import { OPERATIONS } from '../spec/operations.ts';
import { Child, type MemoryCap } from './child.ts';
import { COMPILING_MIB, heapMiB, type Limits } from './limits.ts';
import { realPipes } from './pipes.ts';
import { spawnGroup } from './process-groups.ts';
import type { Mode, WorkerSetup } from './worker/main.ts';
import { YOUNG_GENERATION_FLAGS } from './worker/young-generation.ts';

interface Wiring {
  readonly stdio: readonly ('ignore' | 'pipe')[];
  /** The descriptors that the user's code may open by name. */
  readonly named: readonly number[];
  readonly requests: number;
  readonly replies: number;
}

const SERVER: Wiring = { stdio: ['pipe', 'pipe', 'pipe'], named: [0, 1, 2], requests: 0, replies: 1 };
const PLUGIN: Wiring = { stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'], named: [2], requests: 3, replies: 4 };
const BUILT_IN: Wiring = { ...PLUGIN, named: [] };

function connect(command: string | readonly string[], wiring: Wiring, memory: MemoryCap, env = process.env): Child {
  const pipes = realPipes(wiring.named);
  const stdio = wiring.stdio.map((kind, number) => pipes.get(number)?.theirs ?? kind);
  const child = spawnGroup(command, stdio, env);
  for (const { theirs } of pipes.values()) closeSync(theirs);
  const [requests, replies, errors] = [wiring.requests, wiring.replies, 2].map(
    (number) => pipes.get(number)?.ours ?? child.stdio[number],
  ) as [Writable, Readable, Readable];
  return new Child(child, { requests, replies, errors }, memory);
}

export function start(source: Source, { memoryMiB }: Limits, mode: Mode): Child {
  if (source.kind === 'exec') {
    return connect(source.target, SERVER, { loading: Math.max(memoryMiB, COMPILING_MIB), running: memoryMiB, heap: 0 });
  }
  const setup: WorkerSetup = { ...mode, source, signatures: OPERATIONS };
  const memory = { loading: memoryMiB, running: memoryMiB, heap: heapMiB(memoryMiB) };
  const heap = memory.heap > 0 ? [`--max-old-space-size=${memory.heap}`] : [];
  // A timed process optimises its code in its own turn, not on a thread that runs on into another's.
  const steady = mode.engine ? ['--no-concurrent-recompilation', ...YOUNG_GENERATION_FLAGS] : [];
  const command = [
    process.execPath,
    ...heap,
    ...steady,
    // Rewritten frames are larger, and recursion must go as deep. Thrice V8's own is well within a main thread's.
    ...(mode.instrument ? ['--stack-size=3000'] : []),
    createRequire(import.meta.url).resolve('#worker'),
    JSON.stringify(setup),
  ];
  if (source.kind === 'module') return connect(command, PLUGIN, memory);
  // Node reads these certificates at every start, and no built-in implementation opens a connection.
  return connect(command, BUILT_IN, memory, { ...process.env, NODE_EXTRA_CA_CERTS: undefined });
}
