/** The command line, the pipes and the limits of a new child process. */
import { closeSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Readable, Writable } from 'node:stream';
import type { Source } from '../../reports/schema/report.ts';
import { Child, type MemoryCap } from './child.ts';
import type { CrashFile } from './crash-file.ts';
import { COMPILING_MIB, heapMiB, type Limits } from './limits.ts';
import { realPipes } from './pipes.ts';
import { spawnGroup } from './process-groups.ts';
import { DESCRIPTORS } from './protocol.ts';
import type { WorkerSetup } from './worker/channel.ts';
import type { EngineName } from './worker/engines.ts';
import { YOUNG_GENERATION_FLAGS } from './worker/young-generation.ts';

/** What a process is for, beyond answering calls. */
export interface Mode {
  /** For a process that is to be timed. */
  readonly engine?: EngineName;
  /** A job's own worker, by its name among the `imports` of package.json. It runs even for a command. */
  readonly worker?: `#${string}`;
  /** For that worker, as JSON. */
  readonly argument?: unknown;
  readonly crashFile?: CrashFile;
  /** For a driver that offers it. */
  readonly build?: 'observed' | 'sanitized';
  /** Added to a command's environment. */
  readonly variables?: Readonly<Record<string, string>>;
}

interface Wiring {
  readonly stdio: readonly ('ignore' | 'pipe' | number)[];
  /** The descriptors that the user's code may open by name. */
  readonly named: readonly number[];
  readonly requests: number;
  readonly replies: number;
}

function connect(
  command: string | readonly string[],
  wiring: Wiring,
  memory: MemoryCap,
  env: NodeJS.ProcessEnv,
  workplace: Source['workplace'],
): Child {
  const pipes = realPipes(wiring.named);
  const stdio = wiring.stdio.map((kind, number) => pipes.get(number)?.theirs ?? kind);
  const child = spawnGroup(command, stdio, { ...env, ...workplace?.variables }, workplace?.folder);
  for (const { theirs } of pipes.values()) closeSync(theirs);
  const [requests, replies, errors] = [wiring.requests, wiring.replies, 2].map(
    (number) => pipes.get(number)?.ours ?? child.stdio[number],
  ) as [Writable, Readable, Readable];
  return new Child(child, { requests, replies, errors }, memory);
}

function startCommand({ target, workplace }: Source, { memoryMiB }: Limits, { engine, build, variables }: Mode): Child {
  const wiring: Wiring = { stdio: ['pipe', 'pipe', 'pipe'], named: [0, 1, 2], requests: 0, replies: 1 };
  const memory = { loading: Math.max(memoryMiB, COMPILING_MIB), running: memoryMiB, heap: 0 };
  const env = { ...process.env, GCDLAB_TIMED: engine && '1', GCDLAB_BUILD: build, ...variables };
  return connect(target, wiring, memory, env, workplace);
}

function startWorker(source: Source, { memoryMiB }: Limits, { engine, worker, argument, crashFile }: Mode): Child {
  const memory = { loading: memoryMiB, running: memoryMiB, heap: heapMiB(memoryMiB) };
  const command = [
    process.execPath,
    ...(memory.heap > 0 ? [`--max-old-space-size=${memory.heap}`] : []),
    // A timed process optimises its code in its own turn, not on a thread that runs on into another's.
    ...(engine ? ['--no-concurrent-recompilation', ...YOUNG_GENERATION_FLAGS] : []),
    // Rewritten frames are larger, and recursion must go as deep. Thrice V8's own is well within a main thread's.
    ...(worker ? ['--stack-size=3000'] : []),
    createRequire(import.meta.url).resolve(worker ?? '#worker'),
    JSON.stringify({ source, engine, argument } satisfies WorkerSetup),
  ];
  const isBuiltIn = source.kind === 'built-in';
  const stdio: Wiring['stdio'] = ['ignore', 'ignore', 'pipe', 'pipe', 'pipe', crashFile?.descriptor ?? 'ignore'];
  // Node reads these certificates at every start, and no built-in implementation opens a connection.
  const env = isBuiltIn ? { ...process.env, NODE_EXTRA_CA_CERTS: undefined } : process.env;
  return connect(command, { ...DESCRIPTORS, stdio, named: isBuiltIn ? [] : [2] }, memory, env, source.workplace);
}

export function start(source: Source, limits: Limits, mode: Mode): Child {
  return source.kind === 'exec' && !mode.worker
    ? startCommand(source, limits, mode)
    : startWorker(source, limits, mode);
}
