/** The steps of one call, indexed so that a value leads to the step that made it. */
import { abs } from '../../../corpora/core/bits.ts';
import { integerOf, type Site, type Step } from '../../instrument/observe/sites.ts';
import type { Computation } from './inversion.ts';

/** How far back the maker of a value is looked for. */
const REACH = 4000;

export interface Made extends Computation {
  readonly index: number;
  readonly site: number;
  readonly result: bigint;
}

export class Trace {
  readonly steps: readonly Step[];
  readonly sites: readonly Site[];
  /** Where each site was evaluated. */
  readonly visits = new Map<number, number[]>();

  constructor(sites: readonly Site[], steps: readonly Step[]) {
    this.steps = steps;
    this.sites = sites;
    for (let index = 0; index < steps.length; index++) {
      const { site } = steps[index] as Step;
      if (!this.visits.get(site)?.push(index)) this.visits.set(site, [index]);
    }
  }

  /** The last arithmetic before a step that gave this value, or its negative. */
  makerOf(value: bigint, before: number): Made | undefined {
    const [negative, size] = [-value, Number(abs(value))];
    for (let index = before - 1; index >= Math.max(0, before - REACH); index--) {
      const { result } = this.steps[index] as Step;
      const isIt =
        typeof result === 'bigint'
          ? result === value || result === negative
          : typeof result === 'number' && Math.trunc(Math.abs(result)) === size;
      const made = isIt && this.madeAt(index);
      if (made) return made;
    }
    return undefined;
  }

  madeAt(index: number): Made | undefined {
    const step = this.steps[index] as Step;
    const [left, right = 0n, result] = [step.left, step.right, step.result].map(integerOf);
    if (left === undefined || result === undefined) return undefined;
    return { index, site: step.site, operator: this.sites[step.site]?.operator ?? '', left, right, result };
  }

  /** The moduli and low masks by which the code reduced a value, at sites that run only a few times. */
  moduliOf(value: bigint): bigint[] {
    return [...this.visits.values()].flatMap((indices) =>
      indices.slice(0, 8).flatMap((index) => {
        const made = this.steps[index]?.result === undefined ? undefined : this.madeAt(index);
        if (made?.operator === 'BigInt.asUintN' && made.right === value && made.left <= 128n) return 1n << made.left;
        if (made?.left !== value || made.right < 1n) return [];
        if (made.operator === '%') return made.right;
        return made.operator === '&' && (made.right & (made.right + 1n)) === 0n ? made.right + 1n : [];
      }),
    );
  }
}
