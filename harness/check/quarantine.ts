/** The inputs of one operation that resemble those on which it hung or crashed. They are skipped. */
import { holding } from '../spec/conditions.ts';
import type { Integers } from '../spec/outcome.ts';

type Conditions = readonly string[];

/** Most inputs meet these, so two that share nothing more are not alike. */
const ORDINARY = /^([ab](>0|!=0| odd)|coprime|\|a\|[<>]\|b\|)$/;

/** After this many, a region widens even over inputs that have passed: more hangs would eat the run. */
const MOST_NARROW_FAILURES = 12;

export class Quarantine {
  /** Each is the inputs that meet all its conditions. */
  #regions: Conditions[] = [];
  /** The conditions of each failure that no region covers yet. */
  readonly #lone: Conditions[] = [];
  #failures = 0;

  includes(input: Integers): boolean {
    if (this.#regions.length === 0) return false;
    const met = holding(input);
    return this.#regions.some((region) => region.every((name) => met.includes(name)));
  }

  /**
   * A region is what two failures have in common, provided that no such input has passed. So a hang for a < 0 grows in
   * a few steps to just that. Where like inputs do pass, a second failure among them closes their own kind alone.
   */
  add(input: Integers, hasPassed: (conditions: Conditions) => boolean): void {
    // What hangs on a short input is not tried on longer ones.
    const met = holding(input).filter((name) => !/^(bits<|length>[^2])/.test(name));
    const isHurried = ++this.#failures > MOST_NARROW_FAILURES;
    const wider = [...this.#regions, ...this.#lone]
      .map((other) => other.filter((name) => met.includes(name)))
      .filter((common) => common.length === met.length || common.some((name) => !ORDINARY.test(name)))
      .sort((a, b) => b.length - a.length)
      .find((common) => common.length === met.length || isHurried || !hasPassed(common));
    const region = wider ?? (hasPassed(met) ? undefined : met);
    if (!region) this.#lone.push(met);
    else this.#regions = [...this.#regions.filter((other) => !region.every((name) => other.includes(name))), region];
  }
}
