/** The inputs worth going on from. For each feature it holds the first to show it, the latest, and the nearest. */
import type { Random } from '../../corpora/core/random.ts';
import type { Observations } from '../instrument/observe/observations.ts';
import { EQUAL, SLOTS_PER_SITE } from '../instrument/observe/sites.ts';
import type { Execution } from './execution.ts';

/** One outcome of one site, at one class of size. */
export interface Feature {
  readonly slot: number;
  readonly sizeClass: number;
  readonly first: Execution;
  latest: Execution;
  /** The one whose two sides came nearest, by `gap`. */
  nearest: Execution;
  gap: number;
  /** A bit for each bucket of how often one call came here. */
  buckets: number;
  runs: number;
  /** Since it last came nearer. */
  attempts: number;
}

/** `coverage` is an outcome that no call has had, or a match that none has had so often. */
export type Novelty = 'none' | 'feature' | 'coverage';

const SIZE_LIMITS = [16, 64, 256, 1100, 4200, Number.POSITIVE_INFINITY];
const keyOf = (slot: number, sizeClass: number): number => slot * SIZE_LIMITS.length + sizeClass;

/** Exact up to 8, then by doublings. */
const bucketOf = (count: number): number => 1 << Math.min(30, count <= 8 ? count : 37 - Math.clz32(count));

const RECENT = 64;

export class Corpus {
  readonly features: Feature[] = [];
  /** Inputs from elsewhere, and the latest of all. They are what there is to go on from without feedback. */
  readonly seeds: Execution[] = [];
  readonly recent: Execution[] = [];
  readonly #byKey = new Map<number, Feature>();
  readonly #runs: number[] = [];
  runs = 0;

  runsOf(slot: number): number {
    return this.#runs[slot] ?? 0;
  }

  featureAt(slot: number, sizeClass: number): Feature | undefined {
    return this.#byKey.get(keyOf(slot, sizeClass));
  }

  add(execution: Execution, { touched, counts, gaps }: Observations): Novelty {
    const sizeClass = SIZE_LIMITS.findIndex((limit) => execution.bits <= limit);
    let [isNewFeature, isNewCoverage] = [false, false];
    this.recent[this.runs++ % RECENT] = execution;
    for (const slot of touched) {
      const [runs, gap, count] = [this.runsOf(slot), gaps[slot] as number, counts[slot] as number];
      const bucket = bucketOf(count);
      while (this.#runs.length <= slot) this.#runs.push(0);
      this.#runs[slot] = runs + 1;
      const feature = this.featureAt(slot, sizeClass);
      if (!feature) {
        isNewFeature = true;
        isNewCoverage ||= runs === 0;
        const holders = { first: execution, latest: execution, nearest: execution };
        const added = { slot, sizeClass, ...holders, gap, buckets: bucket, runs: 1, attempts: 0 };
        this.features.push(added);
        this.#byKey.set(keyOf(slot, sizeClass), added);
        continue;
      }
      feature.runs++;
      isNewFeature ||= (feature.buckets & bucket) === 0;
      isNewCoverage ||= bucket > feature.buckets && slot % SLOTS_PER_SITE === EQUAL && count <= 8;
      feature.buckets |= bucket;
      // Left alone, inputs would drift towards the longest.
      if (execution.work <= 2 * feature.first.work + 200) feature.latest = execution;
      if (gap < feature.gap) feature.attempts >>= 1;
      if (gap <= feature.gap) [feature.nearest, feature.gap] = [execution, gap];
    }
    return isNewCoverage ? 'coverage' : isNewFeature ? 'feature' : 'none';
  }

  /** The cheapest of a few features. */
  choose(random: Random, costOf: (feature: Feature) => number): Feature | undefined {
    const rivals = random.spread(2, 4 + this.features.length);
    let [best, least]: [Feature | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
    for (let round = 0; round < Math.min(rivals, 200) && this.features.length > 0; round++) {
      const feature = random.pick(this.features);
      const cost = costOf(feature);
      if (cost < least) [best, least] = [feature, cost];
    }
    return best;
  }
}
