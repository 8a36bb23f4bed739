/** Which outcomes are worth steering for: the rarer the better, and less so with every attempt. */
import type { Random } from '../../corpora/core/random.ts';
import type { Observations } from '../instrument/observe/observations.ts';
import { ABOVE, BELOW, EQUAL, type Site, siteOf, slotOf } from '../instrument/observe/sites.ts';
import type { Corpus, Feature } from './corpus.ts';
import type { Trace } from './solver/trace.ts';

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
  readonly #corpus: Corpus;
  readonly #attempts = new Map<number, number>();

  constructor(sites: readonly Site[], corpus: Corpus) {
    this.#sites = sites;
    this.#corpus = corpus;
  }

  attempted(goal: number): void {
    this.#attempts.set(goal, (this.#attempts.get(goal) ?? 0) + 1);
  }

  /** The outcomes of a feature's site that no input of its size has had. */
  beside({ slot, sizeClass }: Feature): number[] {
    return this.#slotsOf(siteOf(slot)).filter((goal) => !this.#corpus.featureAt(goal, sizeClass));
  }

  /** Lower for a feature that is more worth going on from. */
  cost(feature: Feature): number {
    const goals = this.beside(feature);
    const isOverflow = this.#sites[siteOf(feature.slot)]?.kind === 'arithmetic' && feature.gap > 0;
    if (goals.length === 0 && !isOverflow) return Number.POSITIVE_INFINITY;
    const isUnseen = goals.some((goal) => this.#corpus.runsOf(goal) === 0);
    return (feature.attempts + 1) * (isUnseen ? 1 : 8) * Math.sqrt(feature.nearest.work);
  }

  /** Draws goals among the sites of a traced call, which must be the last one made. */
  within(random: Random, trace: Trace, { counts }: Observations): () => number | undefined {
    const weighed = [...trace.visits].flatMap(([site, visits]) => {
      const isReduction = REDUCTIONS.includes(this.#sites[site]?.operator ?? '');
      const goals = isReduction ? [slotOf(site, EQUAL)] : this.#slotsOf(site);
      return goals
        .filter((goal) => (counts[goal] as number) < visits.length)
        .map((goal) => {
          const effort = (this.#attempts.get(goal) ?? 0) + 4 * this.#corpus.runsOf(goal);
          return { goal, weight: (isReduction ? 0.2 : 1) / (40 + effort) };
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
   * What the last call should be steered for next: the rarest outcome that its parent `had` and that it has
   * lost, or else the goal. Undefined when it lacks neither, or came to the site of neither.
   */
  stillWanted(goal: number, had: readonly number[], { counts }: Observations): number | undefined {
    const isMissed = (slot: number): boolean =>
      counts[slot] === 0 && [BELOW, EQUAL, ABOVE].some((outcome) => counts[slotOf(siteOf(slot), outcome)] !== 0);
    if (this.#slotsOf(siteOf(goal)).length === 0) return undefined;
    if (isMissed(goal)) return goal;
    const runsOf = (slot: number): number => this.#corpus.runsOf(slot);
    const lost = had.filter(
      (slot) => siteOf(slot) !== siteOf(goal) && isMissed(slot) && this.#slotsOf(siteOf(slot)).includes(slot),
    );
    const [rarest] = lost.sort((a, b) => runsOf(a) - runsOf(b));
    const isWorthIt = counts[goal] === 0 || runsOf(rarest ?? goal) * 20 < this.#corpus.runs;
    return isWorthIt ? rarest : undefined;
  }

  #slotsOf(site: number): number[] {
    return OUTCOMES[this.#sites[site]?.kind ?? 'branch'].map((outcome) => slotOf(site, outcome));
  }
}
