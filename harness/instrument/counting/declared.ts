/** Counts the methods that an implementation declares as its long operations. */
import { bitLength } from '../../../corpora/core/bits.ts';
import { LIMB_WORK, limbsOfBits } from '../../targets/limb-work.ts';
import type { LongOperations } from '../../targets/long-operations.ts';
import { KINDS, type Kind, type Meter, type Running, type Site } from './meter.ts';

type Method = (this: unknown, ...given: unknown[]) => unknown;

function requireValid(declared: LongOperations<unknown>): void {
  const keys = ['on', 'toBigInt', 'bitLength', 'free', ...KINDS];
  const stray = Object.keys(declared).find((key) => !keys.includes(key));
  if (stray) throw new Error(`longOperations has no field ${stray}. Choices: ${keys.join(', ')}`);
  if (Object(declared.on) !== declared.on)
    throw new Error('longOperations.on must be the prototype, class or object that has the methods');
  const unlisted = [...KINDS, 'free' as const].find((kind) => !Array.isArray(declared[kind] ?? []));
  if (unlisted) throw new Error(`longOperations.${unlisted} must be an array of names`);
}

export function watchMethods(
  declared: LongOperations<unknown>,
  decode: ((value: unknown) => bigint) | undefined,
  running: Running,
): void {
  requireValid(declared);
  const holder = declared.on as Record<string, unknown>;
  const toBigInt = declared.toBigInt ?? decode;
  if (!toBigInt) throw new Error('longOperations needs toBigInt, since the implementation has no decode');

  function integerOf(operand: unknown): bigint {
    if (typeof operand === 'number') return Number.isInteger(operand) ? BigInt(operand) : 0n;
    if (typeof operand === 'bigint') return operand;
    return typeof operand === 'object' && operand !== null ? (toBigInt?.(operand) ?? 0n) : 0n;
  }

  const bitsOf = (operand: unknown): number =>
    declared.bitLength && typeof operand === 'object' && operand
      ? declared.bitLength(operand)
      : bitLength(integerOf(operand));

  function tally(meter: Meter, site: Site, kind: Kind, given: readonly unknown[]): void {
    const operands = given.slice(0, kind === 'shifts' || kind === 'conversions' ? 1 : 2);
    const lengths = operands.map(bitsOf);
    const [n = 0, m = 0] = lengths;
    const edge = bitLength(meter.base);
    // A decimal word ends between two lengths in bits.
    const isLong = lengths.some((bits, at) => bits > edge || (bits === edge && meter.isLong(integerOf(operands[at]))));
    if (kind !== 'shifts' && kind !== 'conversions') meter.totals.steps++;
    meter.descent?.glimpse(operands.map(integerOf), kind === 'multiplications' || kind === 'divisions');
    if (isLong)
      meter.add(site, kind, LIMB_WORK[kind === 'conversions' ? 'shifts' : kind](limbsOfBits(n), limbsOfBits(m)));
  }

  for (const kind of [...KINDS, 'free' as const]) {
    for (const name of declared[kind] ?? []) {
      const method = holder[name];
      if (typeof method !== 'function')
        throw new Error(`longOperations.${kind} names ${name}, which is no method of "on"`);
      const site: Site = { place: () => ({ text: `${name}()` }) };
      const watched: Method = function (...given) {
        const { meter } = running;
        // Whatever this call does, through other declared methods or on bigints, is part of it.
        running.meter = undefined;
        try {
          const isInstance = this !== holder && Object.prototype.isPrototypeOf.call(holder, this as object);
          if (meter && kind !== 'free') tally(meter, site, kind, isInstance ? [this, ...given] : given);
          return Reflect.apply(method, this, given);
        } finally {
          running.meter = meter;
        }
      };
      if (!Reflect.set(holder, name, watched))
        throw new Error(
          `longOperations cannot watch ${name}: "on" is frozen, or is a module. Call it through an object`,
        );
    }
  }
}
