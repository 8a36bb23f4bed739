/** Which outcomes are worth steering for: the rarer the better, and less so with every attempt. */
import type { Random } from '../../../../corpora/core/random.ts';
import type { Recorder } from '../../../instrument/observe/recorder.ts';
import { ABOVE, BELOW, EQUAL, type Site, siteOf, slotOf } from '../../../instrument/observe/sites.ts';
import type { Trace } from '../solver/trace.ts';
import type { Archive, Spot } from './archive.ts';

const OUTCOMES: Record<Site['kind'], number[]> = {
  branch: [],
  arithmetic: [],
  lookup: [EQUAL],
  equality: [EQUAL],
  order: [BELOW, EQUAL, ABOVE],
};
/** Their results are limbs and residues, which code may mishandle without ever comparing them. */
const REDUCTIONS = ['&', '%', 'BigInt.asUintN'];

export class Goals {
  readonly #sites: readonly Site[];
  readonly #archive: Archive;
  readonly #attempts = new Map<number, number>();

  constructor(sites: readonly Site[], archive: Archive) {
    this.#sites = sites;
    this.#archive = archive;
  }

  attempted(goal: number): void {
    this.#attempts.set(goal, (this.#attempts.get(goal) ?? 0) + 1);
  }

  /** The outcomes of a spot's site that no input of its size has had. */
  beside({ slot, sizeClass }: Spot): number[] {
    return this.#slotsOf(siteOf(slot)).filter((goal) => !this.#archive.spotAt(goal, sizeClass));
  }

  /** Lower for a spot that is more worth going on from. */
  tiredness(spot: Spot): number {
    const goals = this.beside(spot);
    const isOverflow = this.#sites[siteOf(spot.slot)]?.kind === 'arithmetic' && spot.gap > 0;
    if (goals.length === 0 && !isOverflow) return Number.POSITIVE_INFINITY;
    const isUnseen = goals.some((goal) => this.#archive.runsOf(goal) === 0);
    return (spot.attempts + 1) * (isUnseen ? 1 : 8) * Math.sqrt(spot.nearest.work);
  }

  /** Draws goals among the sites of a traced call, which must be the recorder's last. */
  within(random: Random, trace: Trace, { counts }: Recorder): () => number | undefined {
    const weighed = [...trace.visits].flatMap(([site, visits]) => {
      const isReduction = REDUCTIONS.includes(this.#sites[site]?.operator ?? '');
      const goals = isReduction ? [slotOf(site, EQUAL)] : this.#slotsOf(site);
      return goals
        .filter((goal) => (counts[goal] as number) < visits.length)
        .map((goal) => {
          const wear = (this.#attempts.get(goal) ?? 0) + 4 * this.#archive.runsOf(goal);
          return { goal, weight: (isReduction ? 0.2 : 1) / (40 + wear) };
        });
    });
    const total = weighed.reduce((sum, { weight }) => sum + weight, 0);
    return () => {
      let point = (random.uint32() / 2 ** 32) * total;
      return weighed.find(({ weight }) => {
        point -= weight;
        return point < 0;
      })?.goal;
    };
  }

  /**
   * What the recorder's last call should be steered for next: the rarest outcome that its forebear `had` and that it has
   * lost, or else the goal. Undefined when it lacks neither, or came to the site of neither.
   */
  stillWanted(goal: number, had: readonly number[], { counts }: Recorder): number | undefined {
    const isMissed = (slot: number): boolean =>
      counts[slot] === 0 && [BELOW, EQUAL, ABOVE].some((outcome) => counts[slotOf(siteOf(slot), outcome)] !== 0);
    if (this.#slotsOf(siteOf(goal)).length === 0) return undefined;
    if (isMissed(goal)) return goal;
    const runsOf = (slot: number): number => this.#archive.runsOf(slot);
    const lost = had.filter(
      (slot) => siteOf(slot) !== siteOf(goal) && isMissed(slot) && this.#slotsOf(siteOf(slot)).includes(slot),
    );
    const [rarest] = lost.sort((a, b) => runsOf(a) - runsOf(b));
    const isWorthIt = counts[goal] === 0 || runsOf(rarest ?? goal) * 20 < this.#archive.runs;
    return isWorthIt ? rarest : undefined;
  }

  #slotsOf(site: number): number[] {
    return OUTCOMES[this.#sites[site]?.kind ?? 'branch'].map((outcome) => slotOf(site, outcome));
  }
}
