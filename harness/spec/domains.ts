/** The inputs that an implementation's author vouches for, and the nearest such input to a generated one. */
import { abs, bitLength } from '../../corpora/core/bits.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { certifiedGcd } from './certificates.ts';
import { type INVERSE_WORDS, rangeOf } from './domain-words.ts';
import { OPERATIONS } from './operations.ts';
import type { Integers } from './outcome.ts';
import { isPrime, LONGEST_PRIME_BITS, primeLike } from './prime-moduli.ts';

export interface Domain {
  /** Empty when nothing is excluded. */
  readonly words: readonly string[];
  /** The length of `most`; Infinity without one. */
  readonly maxBits: number;
  readonly least: bigint | undefined;
  readonly most: bigint | undefined;
  contains(operation: OperationName, input: Integers): boolean;
  /** Whether the operands are inside, and only the result is not. */
  overflows(operation: OperationName, input: Integers): boolean;
  /** The input itself when it is inside, else one like it; undefined when there is none. */
  fit(operation: OperationName, input: Integers): Integers | undefined;
  /** The longest random operands that are inside, their result included. */
  bitsFor(operation: OperationName): number;
  /** `maxBits`, or less where a word bounds the operands of this operation alone. */
  longestFor(operation: OperationName): number;
}

interface InverseRule {
  holds(a: bigint, m: bigint): boolean;
  /** Never makes an operand longer, but for those of one bit. */
  mend(a: bigint, m: bigint): [a: bigint, m: bigint];
}

function coprimePart(a: bigint, m: bigint): bigint {
  let part = a || 1n;
  for (let g = certifiedGcd([part, m]); g > 1n; g = certifiedGcd([part, g * g])) part /= g;
  return part;
}

/** In the order of mending: each keeps what those before it have brought about. */
const INVERSE_RULES = new Map<(typeof INVERSE_WORDS)[number], InverseRule>([
  ['modulus>1', { holds: (_, m) => m > 1n, mend: (a) => [a, 2n] }],
  ['prime-modulus', { holds: (_, m) => isPrime(m), mend: (a, m) => [a, primeLike(m)] }],
  ['odd-modulus', { holds: (_, m) => (m & 1n) === 1n, mend: (a, m) => [a, m | 1n] }],
  ['reduced', { holds: (a, m) => a >= 0n && a < m, mend: (a, m) => [((a % m) + m) % m || m >> 1n, m] }],
  ['invertible', { holds: (a, m) => certifiedGcd([a, m]) === 1n, mend: (a, m) => [coprimePart(a, m), m] }],
]);

/** Keeps the sign and the leading bits. */
function shortened(value: bigint, bits: number): bigint {
  const magnitude = abs(value) >> BigInt(Math.max(0, bitLength(value) - bits));
  return value < 0n ? -magnitude : magnitude;
}

export function domainOf(words: readonly string[]): Domain {
  let [least, most]: (bigint | undefined)[] = [];
  for (const [low, high] of words.flatMap((word) => [rangeOf(word)].filter((range) => range !== undefined))) {
    if (least === undefined || low > least) least = low;
    if (high !== undefined && (most === undefined || high < most)) most = high;
  }
  const maxBits = most === undefined ? Number.POSITIVE_INFINITY : bitLength(most);
  const inverseRules = [...INVERSE_RULES].filter(([word]) => words.includes(word)).map(([, rule]) => rule);
  const rulesFor = (operation: OperationName): InverseRule[] =>
    OPERATIONS[operation].second === 'modulus' ? inverseRules : [];
  const longestFor = (operation: OperationName): number =>
    OPERATIONS[operation].second === 'modulus' && words.includes('prime-modulus')
      ? Math.min(maxBits, LONGEST_PRIME_BITS)
      : maxBits;
  const inRange = (value: bigint): boolean => value >= (least ?? value) && value <= (most ?? value);

  function resultFits(operation: OperationName, input: Integers): boolean {
    const { overflow } = OPERATIONS[operation];
    if (most === undefined || overflow === 'never') return true;
    if (overflow === 'magnitude') return !input.includes(-most - 1n) || certifiedGcd(input) <= most;
    const [a = 0n, b = 0n] = input;
    return abs(a * b) <= most || abs(a * b) / certifiedGcd(input) <= most;
  }

  function operandsFit(operation: OperationName, input: Integers): boolean {
    const [a = 0n, m = 1n] = input;
    return input.every(inRange) && rulesFor(operation).every(({ holds }) => holds(a, m));
  }

  const contains: Domain['contains'] = (operation, input) =>
    operandsFit(operation, input) && resultFits(operation, input);
  const overflows: Domain['overflows'] = (operation, input) =>
    operandsFit(operation, input) && !resultFits(operation, input);

  function intoRange(value: bigint, bits: number): bigint {
    if (bits === maxBits && inRange(value)) return value;
    if (least === undefined || least < 0n) return shortened(value, bits);
    return shortened(abs(value), bits) || least;
  }

  function fit(operation: OperationName, input: Integers): Integers | undefined {
    if (words.length === 0) return input;
    let fitted = input.map((value) => intoRange(value, longestFor(operation)));
    for (const { holds, mend } of rulesFor(operation)) {
      const [a = 0n, m = 1n] = fitted;
      if (!holds(a, m)) fitted = mend(a, m);
    }
    if (OPERATIONS[operation].overflow === 'product' && !resultFits(operation, fitted)) {
      const share = maxBits / fitted.reduce((sum, value) => sum + bitLength(value), 0);
      fitted = fitted.map((value) => shortened(value, Math.max(1, Math.floor(bitLength(value) * share))));
    }
    if (!contains(operation, fitted)) return undefined;
    return fitted.every((value, index) => value === input[index]) ? input : fitted;
  }

  const bitsFor = (operation: OperationName): number =>
    OPERATIONS[operation].overflow === 'product' ? Math.floor(maxBits / 2) : longestFor(operation);
  return { words, maxBits, least, most, contains, overflows, fit, bitsFor, longestFor };
}

export const UNRESTRICTED: Domain = domainOf([]);
