/** The probes that rewritten JavaScript calls. Each hands back the value that it is given. */
import { Observations } from './observations.ts';
import { ABOVE, BELOW, EQUAL, slotOf } from './sites.ts';

/** Thrown at every branch once the fuel is spent, so that no `catch` keeps a loop alive. */
const OUT_OF_FUEL = new RangeError('out of fuel');

const isNumeric = (value: unknown): value is bigint | number => typeof value === 'bigint' || typeof value === 'number';

export class Recorder extends Observations {
  readonly #lefts: unknown[] = [];
  #right: unknown;
  #switched: unknown;

  override begin(fuel: number, traced: boolean): void {
    super.begin(fuel, traced);
    this.#lefts.length = 0;
  }

  branch(site: number): void {
    this.touch(slotOf(site, 0), 0);
    if (this.fuel < 0) throw OUT_OF_FUEL;
  }

  left<T>(value: T): T {
    this.#lefts.push(value);
    return value;
  }

  /** The left side of arithmetic, which matters only to a trace. */
  operand<T>(value: T): T {
    if (this.steps) this.#lefts.push(value);
    return value;
  }

  right<T>(value: T): T {
    this.#right = value;
    return value;
  }

  computed<T>(site: number, result: T): T {
    this.fuel--;
    if (this.steps) this.record(site, this.#lefts.pop(), this.#right, result);
    // A Number that nears the end of the exact integers is as good as compared with it.
    if (typeof result === 'number' && Math.abs(result) >= 2 ** 31) {
      const room = 2 ** 53 - Math.abs(result);
      this.touch(slotOf(site, room > 0 ? BELOW : ABOVE), Math.max(0, room));
    }
    return result;
  }

  compared<T>(site: number, result: T): T {
    this.#compare(site, this.#lefts.pop(), this.#right);
    return result;
  }

  tested<T>(site: number, value: T): T {
    if (isNumeric(value)) this.#compare(site, value, typeof value === 'bigint' ? 0n : 0);
    return value;
  }

  switched<T>(value: T): T {
    this.#switched = value;
    return value;
  }

  label<T>(site: number, value: T): T {
    this.#compare(site, this.#switched, value);
    return value;
  }

  found<T>(site: number, result: T): T {
    this.#lookUp(site, this.#lefts.pop(), this.#right, result !== undefined && result !== false && result !== -1);
    return result;
  }

  indexed<T>(site: number, key: T, table: unknown): T {
    if (typeof table === 'object' && table !== null && (isNumeric(key) || typeof key === 'string')) {
      this.#lookUp(site, table, key, Object.hasOwn(table, key as string));
    }
    return key;
  }

  #lookUp(site: number, collection: unknown, sought: unknown, isThere: boolean): void {
    this.touch(slotOf(site, isThere ? EQUAL : ABOVE), 0);
    if (this.steps) this.record(site, collection, sought);
  }

  #compare(site: number, left: unknown, right: unknown): void {
    let gap: number;
    if (typeof left === 'bigint' && typeof right === 'bigint') gap = Number(right === 0n ? left : left - right);
    else if (isNumeric(left) && isNumeric(right)) gap = Number(left) - Number(right);
    else if (typeof left === 'string' && typeof right === 'string') gap = Number(left !== right);
    else return;
    this.touch(slotOf(site, gap < 0 ? BELOW : gap === 0 ? EQUAL : ABOVE), Math.abs(gap));
    if (this.steps) this.record(site, left, right);
  }
}
