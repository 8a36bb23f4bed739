/** The inputs worth going on from: for each outcome of each site and each class of size, the first, the latest and the nearest. */
import type { Random } from '../../../../corpora/core/random.ts';
import type { Recorder } from '../../../instrument/observe/recorder.ts';
import { EQUAL, SLOTS_PER_SITE } from '../../../instrument/observe/sites.ts';
import type { Run } from './subject.ts';

export interface Spot {
  readonly slot: number;
  readonly sizeClass: number;
  readonly first: Run;
  latest: Run;
  nearest: Run;
  gap: number;
  /** A bit for each class of how often one call came here. */
  tallies: number;
  runs: number;
  /** Since it last came nearer. */
  attempts: number;
}

/** New ground is an outcome that no run has had, or a match that none has had so often. */
export type News = 'nothing' | 'variety' | 'ground';

const SIZE_LIMITS = [16, 64, 256, 1100, 4200, Number.POSITIVE_INFINITY];
const keyOf = (slot: number, sizeClass: number): number => slot * SIZE_LIMITS.length + sizeClass;

/** Exact up to 8, then by doublings. */
const tallyOf = (count: number): number => 1 << Math.min(30, count <= 8 ? count : 37 - Math.clz32(count));

export class Archive {
  readonly spots: Spot[] = [];
  readonly #byKey = new Map<number, Spot>();
  readonly #runs: number[] = [];
  runs = 0;

  runsOf(slot: number): number {
    return this.#runs[slot] ?? 0;
  }

  spotAt(slot: number, sizeClass: number): Spot | undefined {
    return this.#byKey.get(keyOf(slot, sizeClass));
  }

  enter(run: Run, { touched, counts, gaps }: Recorder): News {
    const sizeClass = SIZE_LIMITS.findIndex((limit) => run.bits <= limit);
    let [isVariety, isGround] = [false, false];
    this.runs++;
    for (const slot of touched) {
      const [runs, gap, tally] = [this.runsOf(slot), gaps[slot] as number, tallyOf(counts[slot] as number)];
      while (this.#runs.length <= slot) this.#runs.push(0);
      this.#runs[slot] = runs + 1;
      const spot = this.spotAt(slot, sizeClass);
      if (!spot) {
        isVariety = true;
        isGround ||= runs === 0;
        const added = {
          slot,
          sizeClass,
          first: run,
          latest: run,
          nearest: run,
          gap,
          tallies: tally,
          runs: 1,
          attempts: 0,
        };
        this.spots.push(added);
        this.#byKey.set(keyOf(slot, sizeClass), added);
        continue;
      }
      spot.runs++;
      isVariety ||= (spot.tallies & tally) === 0;
      isGround ||= tally > spot.tallies && slot % SLOTS_PER_SITE === EQUAL && (counts[slot] as number) <= 8;
      spot.tallies |= tally;
      // Left alone, inputs would drift towards the longest.
      if (run.work <= 2 * spot.first.work + 200) spot.latest = run;
      if (gap < spot.gap) spot.attempts >>= 1;
      if (gap <= spot.gap) [spot.nearest, spot.gap] = [run, gap];
    }
    return isGround ? 'ground' : isVariety ? 'variety' : 'nothing';
  }

  /** The best of a few, by a score that is lower for better. */
  choose(random: Random, score: (spot: Spot) => number): Spot | undefined {
    const rivals = random.spread(2, 4 + this.spots.length);
    let [best, least]: [Spot | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
    for (let round = 0; round < Math.min(rivals, 200) && this.spots.length > 0; round++) {
      const spot = random.pick(this.spots);
      const points = score(spot);
      if (points < least) [best, least] = [spot, points];
    }
    return best;
  }
}
