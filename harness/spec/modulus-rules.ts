/** What the words about a modulus ask of (a, m), and how a pair is brought to it. */
import { modulo } from '../../corpora/build/arithmetic.ts';
import { abs, bitLength } from '../../corpora/core/bits.ts';
import type { Signature } from '../../corpora/core/signatures.ts';
import { certifiedGcd } from './certificates.ts';
import type { MODULUS_WORDS } from './domain-words.ts';
import type { Limits } from './limits.ts';
import { isPrime, primeLike } from './prime-moduli.ts';

interface ModulusRule {
  holds(a: bigint, m: bigint): boolean;
  /** Never makes an operand longer, but for the shortest, and for a modulus that is fixed. */
  mend(a: bigint, m: bigint): [a: bigint, m: bigint];
}

function coprimePart(a: bigint, m: bigint): bigint {
  let part = a || 1n;
  for (let g = certifiedGcd([part, m]); g > 1n; g = certifiedGcd([part, g * g])) part /= g;
  return part;
}

function reduced(a: bigint, m: bigint): [a: bigint, m: bigint] {
  return [modulo(a, m) || m >> 1n, m];
}

/** In the order of mending: each keeps what those before it have brought about. */
export const MODULUS_RULES = new Map<(typeof MODULUS_WORDS)[number], ModulusRule>([
  ['modulus>1', { holds: (_, m) => m > 1n, mend: (a, m) => [a, m < -1n ? -m : 2n] }],
  ['prime-modulus', { holds: (_, m) => isPrime(m), mend: (a, m) => [a, primeLike(abs(m))] }],
  ['odd-modulus', { holds: (_, m) => m > 0n && (m & 1n) === 1n, mend: (a, m) => [a, abs(m) | 1n] }],
  ['reduced', { holds: (a, m) => a >= 0n && a < m, mend: (a, m) => reduced(a, abs(m) || 1n) }],
  ['invertible', { holds: (a, m) => certifiedGcd([a, m]) === 1n, mend: (a, m) => [coprimePart(a, m), m] }],
]);

/** Another modulus gives way to one that is nearest in length, and its value chooses among those. */
function oneOf(moduli: readonly bigint[]): ModulusRule {
  function nearest(m: bigint): bigint {
    const distances = moduli.map((fixed) => Math.abs(bitLength(fixed) - bitLength(m)));
    const least = Math.min(...distances);
    const near = moduli.filter((_, index) => distances[index] === least);
    return near[Number(abs(m >> 1n) % BigInt(near.length))] as bigint;
  }
  return { holds: (_, m) => moduli.includes(m), mend: (a, m) => [a, nearest(m)] };
}

export function modulusRules({ words, moduli }: Limits, { positiveSecond }: Signature): ModulusRule[] {
  // What takes any modulus is a symbol. For a prime it is Legendre's, which has no value at 2.
  const implied = !positiveSecond && words.includes('prime-modulus') ? ['odd-modulus'] : [];
  const rules = [...MODULUS_RULES].filter(([word]) => [...words, ...implied].includes(word)).map(([, rule]) => rule);
  return moduli.length > 0 ? [oneOf(moduli), ...rules] : rules;
}
