import type { Deadline } from '../deadline.ts';

export interface Limits {
  /** For one case of ordinary size. */
  readonly timeoutMs: number;
  /** What a child and its descendants may use together; 0 for no cap. */
  readonly memoryMiB: number;
  /** When it passes the child is ended, and whoever waits for it gets `Stopped`. */
  readonly deadline?: Deadline;
}

export const DEFAULT_LIMITS: Limits = { timeoutMs: 5000, memoryMiB: 1024 };

/** A command may compile before it is ready, and a compiler may need more than the code that it builds. */
export const COMPILING_MIB = 4096;

/** A JavaScript heap ends before its process's cap does, and is capped on every system. */
export const heapMiB = (memoryMiB: number): number => Math.ceil(memoryMiB / 2);

/** Up to this many bits, or members of a list, no algorithm worth the name is slow. */
export const ORDINARY_SIZE = 1024;

/** Once a hang is certain or expected, an ordinary case gets a quarter of a second: still a thousand times its due. */
export const limitAfterHang = (size: number, timeoutMs: number): number =>
  size > ORDINARY_SIZE ? timeoutMs : Math.min(250, timeoutMs);
