/**
 * Caps the memory that a child and its descendants use, by looking. A limit set with `ulimit` would count address space
 * that is only reserved, and V8, the JVM, Go and the sanitizers all reserve far more than they use.
 */
import { existsSync } from 'node:fs';
import { familyOf, type ProcessTable, procTable, psTable } from './process-table.ts';

export interface Watched {
  readonly leader: number;
  capMiB(): number;
  /** Called once, with every process of the family. */
  exceeded(family: readonly number[]): void;
}

/** About the fastest that a system hands out new pages. The next look comes before that rate could reach a cap. */
const FILL_MIB_PER_MS = 4;
const LONGEST_REST_MS = 500;

export class MemoryWatch {
  readonly #table: ProcessTable;
  readonly #watched = new Set<Watched>();
  #timer: NodeJS.Timeout | undefined;
  #due = Number.POSITIVE_INFINITY;

  constructor(table: ProcessTable) {
    this.#table = table;
  }

  /** Returns the function that ends the watch. */
  add(watched: Watched): () => void {
    this.#watched.add(watched);
    this.#lookBefore(watched.capMiB());
    return () => this.#watched.delete(watched);
  }

  #lookBefore(headroomMiB: number): void {
    const restMs = Math.max(this.#table.restMs, Math.min(headroomMiB / FILL_MIB_PER_MS, LONGEST_REST_MS));
    const due = performance.now() + restMs;
    if (due >= this.#due) return;
    this.#due = due;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#look(), restMs).unref();
  }

  async #look(): Promise<void> {
    this.#due = Number.POSITIVE_INFINITY;
    if (this.#watched.size === 0) return;
    // A system that is short of descriptors or processes may refuse one reading.
    const processes = await this.#table.read().catch(() => new Map());
    for (const watched of this.#watched) {
      const family = familyOf(watched.leader, processes);
      const headroomBy = (measure: 'usedKiB' | 'shareKiB'): number =>
        watched.capMiB() - family.reduce((sum, pid) => sum + this.#table[measure](pid), 0) / 1024;
      let headroom = headroomBy('usedKiB');
      // Forked processes share pages.
      if (headroom < 0 && family.length > 1) headroom = headroomBy('shareKiB');
      if (headroom >= 0) this.#lookBefore(headroom);
      else if (this.#watched.delete(watched)) watched.exceeded(family);
    }
  }
}

/** One for all children, so that they share each reading. Windows has no table that is cheap enough to read. */
export const memoryWatch: MemoryWatch | undefined =
  process.platform === 'win32' ? undefined : new MemoryWatch(existsSync('/proc/self/stat') ? procTable() : psTable());
