/** Moduli that code treats specially: primes with a path of their own, and composites that pass for primes. */
import type { Case } from './core/case.ts';
import { type BuiltInCorpus, defineCorpus } from './core/define-corpus.ts';
import type { Random } from './core/random.ts';
import { product } from './recipes/arithmetic.ts';

export const SECP256K1 = 2n ** 256n - 2n ** 32n - 977n;
export const SM2 = 2n ** 256n - 2n ** 224n - 2n ** 96n + 2n ** 64n - 1n;

export const NAMED_PRIMES: Readonly<Record<string, bigint>> = {
  'secp256k1, field': SECP256K1,
  'secp256k1, order': 2n ** 256n - 0x14551231950b75fc4402da1732fc9bebfn,
  'Curve25519, field': 2n ** 255n - 19n,
  'Curve25519, order': 2n ** 252n + 27742317777372353535851937790883648493n,
  'P-192, field': 2n ** 192n - 2n ** 64n - 1n,
  'P-224, field': 2n ** 224n - 2n ** 96n + 1n,
  'P-256, field': 2n ** 256n - 2n ** 224n + 2n ** 192n + 2n ** 96n - 1n,
  'P-256, order': 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n,
  'P-384, field': 2n ** 384n - 2n ** 128n - 2n ** 96n + 2n ** 32n - 1n,
  'P-521, field': 2n ** 521n - 1n,
  'Curve448, field': 2n ** 448n - 2n ** 224n - 1n,
  'SM2, field': SM2,
  'BN254, field': 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47n,
  'BN254, order': 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001n,
  'BLS12-381, field':
    0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaabn,
  'BLS12-381, order': 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001n,
  Poly1305: 2n ** 130n - 5n,
  Goldilocks: 2n ** 64n - 2n ** 32n + 1n,
  BabyBear: 15n * 2n ** 27n + 1n,
  'Mersenne, 31 bits': 2n ** 31n - 1n,
  'Mersenne, 61 bits': 2n ** 61n - 1n,
  'Mersenne, 127 bits': 2n ** 127n - 1n,
  'Fermat, 17 bits': 65_537n,
  'ML-KEM': 3329n,
  'ML-DSA': 8_380_417n,
  '10⁹ + 7': 1_000_000_007n,
  '119·2²³ + 1': 998_244_353n,
};

/** By their factors. The strong ones pass Miller and Rabin's test on the first 1 to 13 primes, or on 2, 7 and 61. */
export const PSEUDOPRIMES: readonly (readonly bigint[])[] = [
  [11n, 31n],
  [3n, 11n, 17n],
  [7n, 13n, 19n],
  [1093n, 1093n],
  [641n, 6_700_417n],
  [23n, 89n],
  [829n, 1657n],
  [2251n, 11_251n],
  [151n, 751n, 28_351n],
  [48_781n, 97_561n],
  [6763n, 10_627n, 29_947n],
  [1303n, 16_927n, 157_543n],
  [10_670_053n, 32_010_157n],
  [149_491n, 747_451n, 34_233_211n],
  [399_165_290_221n, 798_330_580_441n],
  [1_287_836_182_261n, 2_575_672_364_521n],
];

/** Every modulus meets one kind of operand before any meets the next, so that a short prefix is a fair sample. */
function* pairs(random: Random): Generator<Case> {
  const moduli = [
    ...Object.entries(NAMED_PRIMES).map(([source, m]) => ({ source, m, factor: m })),
    ...PSEUDOPRIMES.map((factors) => ({ source: 'a pseudoprime', m: product(factors), factor: factors[0] ?? 1n })),
  ];
  const operands: ((m: bigint, factor: bigint) => bigint)[] = [
    (_, factor) => factor,
    (m) => random.bigBelow(m),
    () => 0n,
    () => 1n,
    () => 2n,
    () => -1n,
    (m) => m - 1n,
    (m) => m + 1n,
    (m) => -m,
    (m) => 2n * m,
    (m) => (m + 1n) / 2n,
    (m) => -random.bigBelow(m),
    (m) => random.bigBelow(m * m),
    (m, factor) => factor * random.bigBelow(m),
  ];
  for (const operand of operands) {
    for (const { source, m, factor } of moduli) yield { operands: [operand(m, factor), m], source };
  }
}

export const moduli: BuiltInCorpus = defineCorpus({
  name: 'moduli',
  description: 'well-known primes and pseudoprimes as the modulus, under reduced and unreduced operands',
  sized: false,
  share: {
    portions: ({ scaled, seed }) => [
      { count: Math.min(602, scaled(5000)), bits: 200, cases: () => moduli.pairs(0, seed) },
    ],
  },
  pairs: (_bits, random) => pairs(random),
});
