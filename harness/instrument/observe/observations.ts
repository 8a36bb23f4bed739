/** What one call did: how often each outcome came about, how narrowly, and if asked every step. */
import { type Site, SLOTS_PER_SITE, type Step } from './sites.ts';

const MOST_STEPS = 60_000;

export class Observations {
  readonly sites: Site[] = [];
  /** The slots that the call touched. `counts` and `gaps` hold for these alone. */
  readonly touched: number[] = [];
  counts = new Uint32Array(1024);
  /** How near the two sides came. */
  gaps = new Float64Array(1024);
  /** Each probe burns one. */
  fuel = Number.POSITIVE_INFINITY;
  steps: Step[] | undefined;

  add(site: Site): number {
    if (this.sites.push(site) * SLOTS_PER_SITE > this.counts.length) {
      const [counts, gaps] = [new Uint32Array(2 * this.counts.length), new Float64Array(2 * this.counts.length)];
      counts.set(this.counts);
      gaps.set(this.gaps);
      [this.counts, this.gaps] = [counts, gaps];
    }
    return this.sites.length - 1;
  }

  begin(fuel: number, traced: boolean): void {
    for (const slot of this.touched) this.counts[slot] = 0;
    this.touched.length = 0;
    this.fuel = fuel;
    this.steps = traced ? [] : undefined;
  }

  touch(slot: number, gap: number, times = 1): void {
    this.fuel -= times;
    const count = this.counts[slot] as number;
    this.counts[slot] = count + times;
    if (count === 0) this.touched.push(slot);
    if (count === 0 || gap < (this.gaps[slot] as number)) this.gaps[slot] = gap;
  }

  /** A long call keeps its beginning and its end. */
  record(site: number, left: unknown, right: unknown, result?: unknown): void {
    const steps = this.steps as Step[];
    if (steps.push({ site, left, right, result }) >= MOST_STEPS) steps.splice(MOST_STEPS / 2, MOST_STEPS / 4);
  }
}
