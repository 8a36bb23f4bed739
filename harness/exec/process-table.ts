/** Which processes belong to a child of ours, and how much memory they use. */
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

interface Kin {
  readonly parent: number;
  readonly group: number;
}

export interface ProcessTable {
  /** The least time between two readings that keeps their cost small. */
  readonly restMs: number;
  read(): Promise<ReadonlyMap<number, Kin>>;
  /** Quick, and counts a page once for each process that shares it. */
  usedKiB(pid: number): number;
  /** Slow, and divides each page among the processes that share it. */
  shareKiB(pid: number): number;
}

/** The leader of a group, the group's members, and their descendants that have left it. */
export function familyOf(leader: number, table: ReadonlyMap<number, Kin>): number[] {
  const family = new Set([leader]);
  for (let size = 0; size < family.size; ) {
    size = family.size;
    for (const [pid, { parent, group }] of table) if (family.has(group) || family.has(parent)) family.add(pid);
  }
  return [...family];
}

/** Empty when the process has gone, or the system has no such file. */
export function procFile(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'latin1');
  } catch {
    return '';
  }
}

/** The fields of `stat` from the third on. The second is a name that may hold spaces. */
export const statFields = (pid: number | 'self'): string[] =>
  procFile(`${pid}/stat`).split(') ').at(-1)?.split(' ') ?? [];

/** Undefined when the kernel gives none of the fields. */
function sumKiB(text: string, fields: RegExp): number | undefined {
  const values = [...text.matchAll(fields)].map(([, kibibytes]) => Number(kibibytes));
  return values.length > 0 ? values.reduce((sum, value) => sum + value) : undefined;
}

/** Linux. Counts pages that were written, in memory or in swap, and not those of mapped files such as the program. */
export function procTable(): ProcessTable {
  let known = new Map<number, Kin>();
  let readAt = 0;
  const kinOf = (pid: number): Kin => {
    const [, parent, group] = statFields(pid);
    return { parent: Number(parent), group: Number(group) };
  };
  const usedKiB = (pid: number): number => {
    const status = procFile(`${pid}/status`);
    const resident = sumKiB(status, /^Rss(?:Anon|Shmem):\s*(\d+)/gm) ?? sumKiB(status, /^VmRSS:\s*(\d+)/gm) ?? 0;
    return resident + (sumKiB(status, /^Vm(?:Swap|PTE):\s*(\d+)/gm) ?? 0);
  };
  return {
    restMs: 20,
    async read() {
      // Only new processes and orphans are read. After a pause all are, since a number may have passed to another.
      if (performance.now() - readAt > 2000) known.clear();
      readAt = performance.now();
      const pids = new Set(readdirSync('/proc').map(Number).filter(Number.isInteger));
      for (const [pid, { parent }] of known) if (parent !== 0 && !pids.has(parent)) known.delete(pid);
      known = new Map([...pids].map((pid) => [pid, known.get(pid) ?? kinOf(pid)]));
      return known;
    },
    usedKiB,
    shareKiB(pid) {
      const rollup = procFile(`${pid}/smaps_rollup`);
      const resident = sumKiB(rollup, /^Pss_(?:Anon|Shmem):\s*(\d+)/gm);
      return resident === undefined ? usedKiB(pid) : resident + (sumKiB(rollup, /^SwapPss:\s*(\d+)/gm) ?? 0);
    },
  };
}

/** macOS and the BSDs. `ps` knows only the resident size, and each reading starts a process. */
export function psTable(): ProcessTable {
  let rows = new Map<number, Kin & { readonly residentKiB: number }>();
  const usedKiB = (pid: number): number => rows.get(pid)?.residentKiB ?? 0;
  return {
    restMs: 500,
    async read() {
      const columns = ['pid=', 'ppid=', 'pgid=', 'rss='].flatMap((column) => ['-o', column]);
      const listing = await new Promise<string>((resolve) =>
        execFile('/bin/ps', ['-A', ...columns], { maxBuffer: 2 ** 26 }, (_error, stdout) => resolve(stdout)),
      );
      rows = new Map();
      for (const line of listing.trim().split('\n')) {
        const [pid = 0, parent = 0, group = 0, residentKiB = 0] = line.trim().split(/\s+/).map(Number);
        rows.set(pid, { parent, group, residentKiB });
      }
      return rows;
    },
    usedKiB,
    shareKiB: usedKiB,
  };
}
