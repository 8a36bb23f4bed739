/**
 * On a shared machine one core can be 1.7 times slower than the next for seconds on end, and a process tends to stay
 * where it is. Paired rounds cancel that only if all implementations take theirs on one core. This needs Linux and
 * `taskset`; without them nothing is moved, and intervals are wider.
 */
import { setTimeout } from 'node:timers/promises';
import { procFile, statFields } from '../exec/process-table.ts';
import { taskset } from './taskset.ts';

/** Lists of cores, as taskset reads them. */
export interface Cores {
  readonly free: string;
  readonly allowed: string;
}

/** Call it while the implementations are idle. The scheduler wakes a sleeper on a free core, so that is where we find ourselves. */
export async function findCores(): Promise<Cores | undefined> {
  await setTimeout(1);
  // Field 39 is the core.
  const free = statFields('self')[36];
  const allowed = /^Cpus_allowed_list:\s*(\S+)/m.exec(procFile('self/status'))?.[1];
  return free && allowed && free !== allowed ? { free, allowed } : undefined;
}

function withDescendants(pid: string): string[] {
  const children = procFile(`${pid}/task/${pid}/children`).match(/\d+/g) ?? [];
  return [pid, ...children.flatMap(withDescendants)];
}

/** Moves only main threads, so that a collector's helpers keep the whole machine. A command may run under a shell. */
export async function moveToCores(pid: number, cores: string): Promise<void> {
  for (const member of withDescendants(`${pid}`)) await taskset(member, cores);
}
