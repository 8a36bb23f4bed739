/** What rewritten code calls. Each hook gives back the operand that it was shown, and runs none of the user's code. */
import { LIMB_WORK, limbsOf, limbsOfBits } from '../../targets/limb-work.ts';
import type { Meter, Running, Site } from './meter.ts';
import { isRadix, priceOfPower, RULES } from './operators.ts';
import type { Operator } from './rewrite.ts';

export interface SourceSite extends Site {
  readonly operator: Operator | undefined;
}

const { asUintN, asIntN } = BigInt;
const TRUNCATIONS = new Map<unknown, typeof asUintN>([
  [asUintN, asUintN],
  ['asUintN', asUintN],
  [asIntN, asIntN],
  ['asIntN', asIntN],
]);
const FROM_BIGINT = new Set<unknown>([Number, String, parseInt, parseFloat].flatMap((one) => [one, one.name]));

/** Steps are counted from here, whatever the word: on a wide one, most of them are not long. */
const isWide = (value: bigint): boolean => value > 0xffff_ffffn || value < -0xffff_ffffn;

function attempt(compute: () => bigint): bigint {
  try {
    return compute();
  } catch {
    // The user's own operation is about to throw the same.
    return 0n;
  }
}

export class Hooks {
  readonly sites: SourceSite[] = [];
  /** Each is read by the rewritten code straight after the hook that set it. */
  second: unknown;
  object: unknown;
  key: unknown;
  readonly #running: Running;
  #lastDivision: readonly [Meter, Operator, bigint, bigint] | undefined;

  constructor(running: Running) {
    this.#running = running;
  }

  pair(site: number, a: unknown, b: unknown): unknown {
    if (typeof a === 'bigint') {
      if (typeof b === 'bigint') this.#operate(site, a, b);
      else if (typeof b === 'string') this.converted(site, a);
    } else if (typeof b === 'bigint' && typeof a === 'string') this.converted(site, b);
    this.second = b;
    return a;
  }

  hold(object: unknown, key?: unknown): unknown {
    this.object = object;
    this.key = key;
    return object;
  }

  holdKey(key: unknown): unknown {
    this.key = key;
    return key;
  }

  /** `++`, `--` and `~`. What they do to a multiple is lost on a descent, and no method rests on it. */
  stepped(site: number, value: unknown): unknown {
    if (typeof value === 'bigint') this.#addOnOne(site, 'additions', value);
    return value;
  }

  converted(site: number, value: unknown): unknown {
    if (typeof value === 'bigint') this.#addOnOne(site, 'conversions', value);
    return value;
  }

  /** `callee` is the function, or the name of the method. */
  call(site: number, callee: unknown, first: unknown, second?: unknown): unknown {
    if (callee === BigInt || callee === 'BigInt') {
      const converts = this.#running.meter && (typeof first === 'string' || typeof first === 'number');
      if (converts)
        this.converted(
          site,
          attempt(() => BigInt(first)),
        );
    } else if (typeof first === 'bigint') {
      if (FROM_BIGINT.has(callee)) this.converted(site, first);
    } else if (typeof second === 'bigint' && typeof first === 'number') this.#truncate(site, callee, first, second);
    this.second = second;
    return first;
  }

  #addOnOne(site: number, kind: 'additions' | 'conversions', value: bigint): void {
    const { meter } = this.#running;
    if (meter?.isLong(value)) meter.add(this.sites[site] as Site, kind, LIMB_WORK.shifts(limbsOf(value)));
  }

  #truncate(site: number, callee: unknown, bits: number, value: bigint): void {
    const [{ meter }, truncation] = [this.#running, TRUNCATIONS.get(callee)];
    if (!meter || !truncation) return;
    meter.descent?.follow(
      value,
      0n,
      attempt(() => truncation(bits, value)),
      false,
    );
    if (meter.isLong(value))
      meter.add(this.sites[site] as Site, 'shifts', Math.min(limbsOf(value), limbsOfBits(bits || 0)));
  }

  #operate(index: number, a: bigint, b: bigint): void {
    const [{ meter }, site] = [this.#running, this.sites[index]];
    if (!meter || !site?.operator) return;
    const { operator } = site;
    if (operator === '**') {
      const price = priceOfPower(a, b, meter.base);
      if (price) meter.add(site, ...price);
      return;
    }
    const { kind, apply, work } = RULES[operator];
    const isLong = meter.isLong(a) || meter.isLong(b);
    const isProduct = (kind === 'multiplications' || kind === 'divisions') && !isRadix(a) && !isRadix(b);
    const isDifference = kind === 'additions' && (operator === '-' || a < 0n || b < 0n);
    if ((isProduct || isDifference) && (isLong || isWide(a) || isWide(b))) meter.totals.steps++;
    meter.descent?.follow(
      a,
      b,
      attempt(() => apply(a, b)),
      isProduct,
    );
    if (!isLong) return;
    const isSecondHalf = kind === 'divisions' && this.#completesDivision(meter, operator, a, b);
    meter.add(site, kind, work(a, b), isSecondHalf ? 0 : 1);
  }

  /** A quotient with its remainder is one division, as for the textbook algorithms. Both halves cost limb work. */
  #completesDivision(...division: [Meter, Operator, bigint, bigint]): boolean {
    const completes = !!this.#lastDivision?.every((part, index) => (part === division[index]) !== (index === 1));
    this.#lastDivision = completes ? undefined : division;
    return completes;
  }
}
