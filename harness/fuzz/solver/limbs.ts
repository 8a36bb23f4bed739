/** For code that compares limbs: a limb's bits stand somewhere in those of a part, at any offset. */
import { withBits } from '../../../corpora/build/index.ts';
import { abs, allOnes, bitLength, sizeOf } from '../../../corpora/core/bits.ts';
import type { Random } from '../../../corpora/core/random.ts';
import type { Integers } from '../../spec/outcome.ts';
import { PART_KINDS, type Part, type StructuredInput } from '../mutators/structured-input.ts';
import type { Constraint } from './inversion.ts';

/** Fewer bits are found somewhere in a long run by chance. */
const TELLING_BITS = 24;
const LONGEST_SEARCHED = 2200;
const MOST_MATCHES = 16;
const LIMB_WIDTHS = [32, 30, 52, 62];

interface Match {
  readonly part: Part;
  readonly shift: number;
}

/** The bits as code holds them: in two's complement where a part has a sign of its own. */
const bitsOf = ({ value, isSigned }: Part): bigint =>
  isSigned && value < 0n ? BigInt.asUintN(bitLength(value) + 64, value) : abs(value);

export class LimbIndex {
  readonly #structure: StructuredInput;
  #spelt: { parts: Part[]; texts: string[] } | undefined;

  constructor(structure: StructuredInput) {
    this.#structure = structure;
  }

  /** An input in which the limb `from` has become `to`. */
  withLimbChanged(random: Random, { from, to }: Constraint): Integers | undefined {
    if (from < 0n || to < 0n || bitLength(from) > 64 || sizeOf(this.#structure.input) > LONGEST_SEARCHED)
      return undefined;
    if (bitLength(from) <= TELLING_BITS) return bitLength(to) > TELLING_BITS ? this.#inAnyLimb(random, to) : undefined;
    const matches = this.#matchesOf(from);
    const aligned = matches.filter(({ shift }) => LIMB_WIDTHS.some((width) => shift % width === 0));
    const { part, shift = 0 } = random.pick(aligned.length > 0 && !random.oneIn(4) ? aligned : matches) ?? {};
    if (!part) return undefined;
    if (part.isSigned) return part.replace(part.value + ((to - from) << BigInt(shift)));
    return part.replace(withBits(part.value, shift, Math.max(bitLength(from), bitLength(to)), to));
  }

  /** A limb that is empty, as those of a short gcd are, could be any. */
  #inAnyLimb(random: Random, limb: bigint): Integers | undefined {
    const structure = this.#structure;
    const part = structure.anyPart(random.pick(['operand', 'gcd', 'gcd', 'answer', undefined] as const));
    const width = bitLength(limb) > 32 ? 64 : random.pick([32, 64]);
    const shift = width * random.below(Math.ceil(sizeOf(structure.input) / width));
    return part?.replace(withBits(part.value, shift, width, limb));
  }

  /** Looks for the whole hexadecimal digits of the limb at each of the four offsets, and then compares the bits. */
  #matchesOf(limb: bigint): Match[] {
    if (!this.#spelt) {
      const parts = PART_KINDS.flatMap((kind) => this.#structure.parts(kind));
      this.#spelt = { parts, texts: parts.map((part) => bitsOf(part).toString(16)) };
    }
    const { parts, texts } = this.#spelt;
    const mask = allOnes(bitLength(limb));
    const matches: Match[] = [];
    for (const offset of [0, 1, 2, 3]) {
      const needle = (limb << BigInt(offset)).toString(16).slice(1, -1);
      for (const [index, text] of texts.entries()) {
        const at = text.indexOf(needle);
        const shift = 4 * (text.length - at - needle.length - 1) + offset;
        const part = parts[index] as Part;
        if (at < 0 || shift < 0 || ((bitsOf(part) >> BigInt(shift)) & mask) !== limb) continue;
        if (matches.push({ part, shift }) === MOST_MATCHES) return matches;
      }
    }
    return matches;
  }
}
