/** The moduli that cryptographic code runs on, and composites that pass for primes. */

import { piDigits } from '../build/pi-digits.ts';
import { powerOfTwo } from '../core/bits.ts';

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

/** Those of the `curves` corpus. */
export const WELL_KNOWN_PRIMES: Readonly<Record<string, bigint>> = {
  ...NAMED_PRIMES,
  'P-192, order': 0xffffffffffffffffffffffff99def836146bc9b1b4d22831n,
  'P-224, order': 0xffffffffffffffffffffffffffff16a2e0b8f03e13dd29455c5c2a3dn,
  'P-384, order': 2n ** 384n - 2n ** 192n + 0xc7634d81f4372ddf581a0db248b0a77aecec196accc52973n,
  'P-521, order': 2n ** 521n - 2n ** 260n + 0xa51868783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386409n,
  'Curve448, order': 2n ** 446n - 13818066809895115352007386748515426880336692474882178609894547503885n,
  'SM2, order': 0xfffffffeffffffffffffffffffffffff7203df6b21c6052b53bbf40939d54123n,
  'secp160r1, field': 2n ** 160n - 2n ** 31n - 1n,
  'secp160r1, order': 0x0100000000000000000001f4c8f927aed3ca752257n,
  'secp192k1, field': 2n ** 192n - 2n ** 32n - 4553n,
  'secp192k1, order': 0xfffffffffffffffffffffffe26f2fc170f69466a74defd8dn,
  'secp224k1, field': 2n ** 224n - 2n ** 32n - 6803n,
  'secp224k1, order': 0x010000000000000000000000000001dce8d2ec6184caf0a971769fb1f7n,
  'brainpoolP256r1, field': 0xa9fb57dba1eea9bc3e660a909d838d726e3bf623d52620282013481d1f6e5377n,
  'brainpoolP256r1, order': 0xa9fb57dba1eea9bc3e660a909d838d718c397aa3b561a6f7901e0e82974856a7n,
  'brainpoolP384r1, field':
    0x8cb91e82a3386d280f5d6f7e50e641df152f7109ed5456b412b1da197fb71123acd3a729901d1a71874700133107ec53n,
  'brainpoolP384r1, order':
    0x8cb91e82a3386d280f5d6f7e50e641df152f7109ed5456b31f166e6cac0425a7cf3ab6af6b7fc3103b883202e9046565n,
  'brainpoolP512r1, field':
    0xaadd9db8dbe9c48b3fd4e6ae33c9fc07cb308db3b3c9d20ed6639cca703308717d4d9b009bc66842aecda12ae6a380e62881ff2f2d82c68528aa6056583a48f3n,
  'brainpoolP512r1, order':
    0xaadd9db8dbe9c48b3fd4e6ae33c9fc07cb308db3b3c9d20ed6639cca70330870553e5c414ca92619418661197fac10471db1d381085ddaddb58796829ca90069n,
  'BLS12-377, field':
    0x1ae3a4617c510eac63b05c06ca1493b1a22d9f300f5138f1ef3622fba094800170b5d44300000008508c00000000001n,
  'BLS12-377, order': 0x12ab655e9a2ca55660b44d1e5c37b00159aa76fed00000010a11800000000001n,
  'Pallas, field': 2n ** 254n + 0x224698fc094cf91b992d30ed00000001n,
  'Vesta, field': 2n ** 254n + 0x224698fc0994a8dd8c46eb2100000001n,
  'Jubjub, order': 0x0e7db4ea6533afa906673b0101343b00a6682093ccc81082d0970e5ed6f72cb7n,
  'Baby Jubjub, order': 2736030358979909402780800718157159386076813972158567259200215660948447373041n,
  'STARK, field': 2n ** 251n + 17n * 2n ** 192n + 1n,
  'STARK, order': 0x0800000000000010ffffffffffffffffb781126dcae7b2321e66a241adc64d2fn,
  KoalaBear: 2n ** 31n - 2n ** 24n + 1n,
  Falcon: 12_289n,
  'Mersenne, 89 bits': 2n ** 89n - 1n,
  'Mersenne, 107 bits': 2n ** 107n - 1n,
  'the largest of 32 bits': 2n ** 32n - 5n,
  'the largest of 63 bits': 2n ** 63n - 25n,
  'the largest of 64 bits': 2n ** 64n - 59n,
  '10⁹ + 9': 1_000_000_009n,
};

/** The curves that most code is written for. */
export const isMuchUsed = (name: string): boolean =>
  /^(secp256k1|P-(256|384|521)|Curve25519|BN254|BLS12-381),/.test(name);

/** By length, what is added to the bits of π to make the Diffie–Hellman groups of RFC 2409 and RFC 3526 prime. */
const MODP_OFFSETS = new Map([
  [1024, 129_093n],
  [1536, 741_804n],
  [2048, 124_476n],
  [3072, 1_690_314n],
  [4096, 240_904n],
]);

export const MODP_BITS = [...MODP_OFFSETS.keys()];

export function modpPrime(bits: number): bigint | undefined {
  const offset = MODP_OFFSETS.get(bits);
  if (offset === undefined) return undefined;
  const places = Math.ceil(bits / 3);
  const pi = (piDigits(places) << BigInt(bits - 130)) / 10n ** BigInt(places);
  return powerOfTwo(bits) - powerOfTwo(bits - 64) - 1n + ((pi + offset) << 64n);
}
