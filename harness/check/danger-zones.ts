/** The inputs of one operation that resemble those on which it hung or crashed. */
import { holding } from '../spec/conditions.ts';

type Conditions = readonly string[];

/** Most inputs meet these, so two that share nothing more are not alike. */
const ORDINARY = /^([ab](>0|!=0| odd)|coprime|\|a\|[<>]\|b\|)$/;

/** After this many, a zone widens even over inputs that have passed: more hangs would eat the run. */
const PATIENCE = 12;

export class DangerZones {
  #zones: Conditions[] = [];
  /** The conditions of each failure that no zone covers yet. */
  #lone: Conditions[] = [];
  #failures = 0;

  includes(input: readonly bigint[]): boolean {
    if (this.#zones.length === 0) return false;
    const met = holding(input);
    return this.#zones.some((zone) => zone.every((name) => met.includes(name)));
  }

  /**
   * A zone is what two failures have in common, provided that no such input has passed. So a hang for a < 0 grows in a
   * few steps to just that. Where like inputs do pass, a second failure among them closes their own kind alone.
   */
  add(input: readonly bigint[], hasPassed: (conditions: Conditions) => boolean): void {
    // What hangs on a short input is not tried on longer ones.
    const met = holding(input).filter((name) => !/^(bits<|length>[^2])/.test(name));
    const isHurried = ++this.#failures > PATIENCE;
    const wider = [...this.#zones, ...this.#lone]
      .map((other) => other.filter((name) => met.includes(name)))
      .filter((common) => common.length === met.length || common.some((name) => !ORDINARY.test(name)))
      .sort((a, b) => b.length - a.length)
      .find((common) => common.length === met.length || isHurried || !hasPassed(common));
    const zone = wider ?? (hasPassed(met) ? undefined : met);
    if (zone) this.#zones = [...this.#zones.filter((other) => !zone.every((name) => other.includes(name))), zone];
    else this.#lone.push(met);
  }
}
