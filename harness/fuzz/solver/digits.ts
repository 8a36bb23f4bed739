/** For a limb or a character that came by way of a string or a buffer: its digits stand somewhere in those of a part. */

import { withSignOf } from '../../../corpora/build/index.ts';
import { abs, bitLength } from '../../../corpora/core/bits.ts';
import type { Random } from '../../../corpora/core/random.ts';
import type { Integers } from '../../spec/outcome.ts';
import type { StructuredInput } from '../mutators/structured-input.ts';
import type { Constraint } from './inversion.ts';

const LONGEST_SPELT = 8192;
const PREFIXES = { 16: '0x', 10: '', 2: '0b' } as const;

export function withDigitsChanged(
  random: Random,
  structure: StructuredInput,
  { from, to }: Constraint,
): Integers | undefined {
  if (from < 0n || to < 0n) return undefined;
  const parts = (['operand', 'gcd', 'answer'] as const).flatMap((kind) => structure.parts(kind).slice(0, 8));
  // Short digits are found in every radix, and long ones in binary whenever they are in hexadecimal.
  const radixes = random.oneIn(3) ? ([10, 16, 2] as const) : ([16, 10, 2] as const);
  for (const { value, replace } of random.shuffled(parts).filter((part) => bitLength(part.value) <= LONGEST_SPELT)) {
    for (const radix of radixes) {
      const old = from.toString(radix);
      const digits = to.toString(radix).padStart(old.length, '0');
      const text = '0'.repeat(digits.length) + abs(value).toString(radix);
      const found = [old.padStart(digits.length, '0'), old].find((spelt) => text.includes(spelt));
      if (found === undefined) continue;
      const next = text.indexOf(found, random.below(text.length));
      const end = (next < 0 ? text.indexOf(found) : next) + found.length;
      if (end < digits.length) continue;
      const changed = text.slice(0, end - digits.length) + digits + text.slice(end);
      return replace(withSignOf(value, BigInt(PREFIXES[radix] + changed)));
    }
  }
  return undefined;
}
