/** The numbers that code spells out, and those that it turns out to hold fixed when it runs. */
import { abs } from '../../corpora/core/bits.ts';
import type { Random } from '../../corpora/core/random.ts';
import { integerOf, type Step } from '../instrument/observe/sites.ts';
import { membersOf } from './solver/constraints.ts';
import type { Trace } from './solver/trace.ts';

/** A side counts as fixed once so many calls have shown one value there. */
const ENOUGH_CALLS = 3;
const VARIES = -1;

export class Dictionary {
  readonly #known = new Set<bigint>();
  /** Spelt in the user's files, met at run time, and spelt in their dependencies. A long table crowds only its own. */
  readonly #pools = { own: [] as bigint[], met: [] as bigint[], others: [] as bigint[] };
  readonly #sides = new Map<number, { value: unknown; calls: number }>();

  addSpelt(constant: bigint, isOwn: boolean): void {
    this.#add(constant, isOwn ? this.#pools.own : this.#pools.others);
  }

  learnFrom({ visits, steps, sites }: Trace): void {
    for (const [site, indices] of visits) {
      for (const [side, key] of (['left', 'right'] as const).entries()) {
        const value = (steps[indices[0] as number] as Step)[key];
        const seen = this.#sides.get(2 * site + side) ?? { value, calls: 0 };
        this.#sides.set(2 * site + side, seen);
        if (seen.calls === VARIES) continue;
        if (indices.some((index) => (steps[index] as Step)[key] !== seen.value)) seen.calls = VARIES;
        else if (++seen.calls === ENOUGH_CALLS) {
          const isCollection = sites[site]?.kind === 'lookup' && key === 'left';
          for (const member of isCollection ? membersOf(value, sites[site]?.operator ?? '') : [value]) {
            this.#add(integerOf(member), this.#pools.met);
          }
        }
      }
    }
  }

  isFixed(site: number, side: number): boolean {
    return (this.#sides.get(2 * site + side)?.calls ?? 0) >= ENOUGH_CALLS;
  }

  get size(): number {
    return Object.values(this.#pools).reduce((sum, { length }) => sum + length, 0);
  }

  pick(random: Random): bigint | undefined {
    const { own, met, others } = this.#pools;
    return random.pick(random.pick([own, own, own, met, met, others].filter(({ length }) => length > 0)) ?? []);
  }

  #add(constant: bigint | undefined, pool: bigint[]): void {
    // The plan is full of the smallest numbers.
    if (constant === undefined || abs(constant) <= 2n || this.#known.has(constant)) return;
    if (pool !== this.#pools.others) this.#known.add(constant);
    pool.push(constant);
  }
}
