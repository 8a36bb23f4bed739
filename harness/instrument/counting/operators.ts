/** What each operator on bigints counts as, and what it costs. */
import { abs, bitLength } from '../../../corpora/core/bits.ts';
import { LIMB_WORK, limbsOf, limbsOfBits } from '../../targets/limb-work.ts';
import type { Kind } from './meter.ts';
import type { Operator } from './rewrite.ts';

interface Rule {
  readonly kind: Kind;
  apply(a: bigint, b: bigint): bigint;
  work(a: bigint, b: bigint): number;
}

const priced = (kind: keyof typeof LIMB_WORK, apply: Rule['apply']): Rule => ({
  kind,
  apply,
  work: (a, b) => LIMB_WORK[kind](limbsOf(a), limbsOf(b)),
});

const longer = priced('additions', () => 0n).work;

/** Bitwise operations go with the shifts. */
export const RULES: Record<Exclude<Operator, '**'>, Rule> = {
  '+': priced('additions', (a, b) => a + b),
  '-': priced('additions', (a, b) => a - b),
  '*': priced('multiplications', (a, b) => a * b),
  '/': priced('divisions', (a, b) => a / b),
  '%': priced('divisions', (a, b) => a % b),
  '<<': priced('shifts', (a, b) => a << b),
  '>>': priced('shifts', (a, b) => a >> b),
  // A mask reads no further than its own length, and `a & 1n` is one limb's work.
  '&': {
    kind: 'shifts',
    apply: (a, b) => a & b,
    work: (a, b) => (a < 0n && b < 0n ? longer(a, b) : Math.min(...[a, b].filter((one) => one >= 0n).map(limbsOf))),
  },
  '|': { kind: 'shifts', apply: (a, b) => a | b, work: longer },
  '^': { kind: 'shifts', apply: (a, b) => a ^ b, work: longer },
};

/** A power is long by its result. That of 2 is a shift, and any other costs its last squaring. */
export function priceOfPower(a: bigint, exponent: bigint, base: bigint): [Kind, number] | undefined {
  const bits = Number(exponent) * (abs(a) < 2n ** 53n ? Math.log2(Number(abs(a))) : bitLength(a));
  if (!(bits >= bitLength(base) - 1) || exponent <= 0n) return undefined;
  return a === 2n ? ['shifts', limbsOfBits(bits + 1)] : ['multiplications', limbsOfBits(bits / 2) ** 2];
}

const RADIXES = new Set([2n, 10n].flatMap((radix) => Array.from({ length: 64 }, (_, k) => radix ** BigInt(k + 1))));

/** A power of 2 or 10, by which numbers are cut into limbs and put together. A long one is told by its low zeros. */
export const isRadix = (value: bigint): boolean =>
  value > 0xffff_ffffn ? BigInt.asUintN(10, value) === 0n : RADIXES.has(value);
