import { createRequire } from 'node:module';
import type { Readable, Writable } from 'node:stream';
import { OPERATION_NAMES, type OperationName } from '../../corpora/case.ts';
import type { Source } from '../../reports/schema/report.ts';
import type { EngineName } from '../bench/engines.ts';
import { YOUNG_GENERATION_FLAGS } from '../bench/young-generation.ts';
import { OPERATIONS } from '../operations.ts';
import { quoted, UsageError } from '../usage-error.ts';
import type { WorkerSetup } from '../worker/main.ts';
import { Child } from './child.ts';
import { spawnGroup } from './process-groups.ts';
import { splitReply } from './protocol.ts';

export interface Limits {
  /** For one case of ordinary size. */
  readonly timeoutMs: number;
  /** 0 for no cap. */
  readonly memoryMiB: number;
}

export const DEFAULT_LIMITS: Limits = { timeoutMs: 5000, memoryMiB: 1024 };

/** Loading may compile, so it gets longer than a case does. */
const STARTUP_MS = 30_000;

export interface Launched {
  readonly child: Child;
  readonly name: string | undefined;
  readonly operations: readonly OperationName[];
}

function start(source: Source, { memoryMiB }: Limits, engine: EngineName | undefined): Child {
  if (source.kind === 'exec') {
    const shell = spawnGroup(source.target, 'pipe', memoryMiB);
    return new Child(shell, shell.stdin as Writable, shell.stdout as Readable);
  }
  const setup: WorkerSetup = { source, engine, signatures: OPERATIONS };
  // The heap ends before the process's cap does, so that V8 says why it died.
  const heap = memoryMiB > 0 ? [`--max-old-space-size=${Math.ceil(memoryMiB / 2)}`] : [];
  // A timed process optimises its code in its own turn, not on a thread that runs on into another's.
  const steady = engine ? ['--no-concurrent-recompilation', ...YOUNG_GENERATION_FLAGS] : [];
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

/** Starts an implementation in a fresh process. One that does not load is the user's to mend, not a finding. */
export async function launch(source: Source, limits: Limits, engine?: EngineName): Promise<Launched> {
  const child = start(source, limits, engine);
  const { replies, fatal } = await child.ask([], () => Math.max(STARTUP_MS, limits.timeoutMs), 1);
  const refuse = async (cause: string): Promise<never> => {
    await child.stop();
    throw new UsageError(`cannot load ${quoted(source.target)}: ${cause}`);
  };
  if (fatal?.kind === 'timeout') {
    const hint = source.kind === 'exec' ? '; does it print "@gcdlab ready gcd" and flush its output?' : '';
    return refuse(`it was not ready after ${fatal.limitMs / 1000} s${hint}`);
  }
  if (fatal) return refuse(`${fatal.detail}, before it was ready`);

  const [word, rest] = splitReply(replies[0] ?? '');
  if (word !== 'ready') return refuse(word === 'error' ? rest : `its first reply must be "ready", not ${quoted(word)}`);
  const [listed = '', ...named] = rest.split('name=');
  const words = listed.split(' ').filter(Boolean);
  const operations = OPERATION_NAMES.filter((operation) => words.includes(operation));
  if (operations.length === 0 || operations.length < new Set(words).size) {
    return refuse(`it must list its operations from ${OPERATION_NAMES.join(', ')}, but lists ${quoted(listed.trim())}`);
  }
  return { child, name: named.join('name=') || undefined, operations };
}
