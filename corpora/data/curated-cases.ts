/** The papers' examples, and inputs that break or once broke real libraries. */

import { piDigits } from '../build/pi-digits.ts';
import type { Case } from '../core/case.ts';
import { SECP256K1, SM2 } from './known-moduli.ts';

/** The next primes after 2²⁰⁰, after twice that prime, and after twice the second. */
const SAGE = { a: 2n ** 200n + 235n, b: 2n ** 201n + 539n, c: 2n ** 202n + 1255n };

const row = (source: string, gcd: bigint | undefined, ...operands: bigint[]): Case =>
  gcd === undefined ? { operands, source } : { operands, gcd, source };

export const publishedPairs = (): Case[] => [
  row('Knuth, TAOCP 4.5.2', 2n, 27182818n, 10000000n),
  row('Johnson and Waterman 1976', 1n, 2953641n, 2718281n),
  row('Lehmer 1938, π rounded to 100 places', undefined, (piDigits(101) + 5n) / 10n, 10n ** 100n),
  row('Lehmer 1938, A₁₈ and B₁₈', 1n, 6167950454n, 1963319607n),
  row('Sage worksheet', 3n, 15n, 24n),
  row('Sage worksheet', SAGE.b, SAGE.a * SAGE.b, SAGE.b * SAGE.c),
  row('Quae', 5n, 120n, 25n),
  row('Quae', 1n, 103993n, 33102n),
];

export const REPORTED_PAIRS: readonly Case[] = [
  row('bn.js: an inverse where none exists', 3n, 3n, 15n),
  row('bn.js: cofactors of a negative operand', 1n, -3n, 7n),
  row(
    'jsbn: an inverse above the modulus',
    1n,
    61755780926568637559237858671300217521743991821674967487710711470884712245123n,
    SECP256K1,
  ),
  row(
    'jsbn: a negative inverse',
    1n,
    18506109802501380149367860917982816833935316655779336003703143134999470532428n,
    SECP256K1,
  ),
  row(
    'libtommath: an inverse above the modulus',
    1n,
    32156918338180914395272698301878219770006248298753900860651413766420734274116n,
    SM2,
  ),
  row('jsbn: modInverse never returns', 1n, -3n, 2n),
  row('jsbn: modInverse never returns', 9n, 0n, 9n),
  row('big-integer: an inverse with the sign of its operand', 1n, -486n, 217n),
  row('big-integer: lcm throws', 0n, 0n, 0n),
  row('mathjs: cofactors of a negative BigNumber', 1n, 1n, -4n),
  row('mathjs: gcd throws on a long bigint', 2n, 2n ** 64n, 6n),
  row('fraction.js: the continued fraction loses its sign', 1n, -7n, 3n),
  row("Boost: an overflow in Lehmer's step", 1n, 2n ** 131n - 1n, 1144561273430837494885949696426n),
  row('.NET: a crash just above 64 bits', 10n, 53106192116790780990n, 34300000000000000000n),
  row('Racket: a negative gcd', 2n ** 62n, -(2n ** 62n), -(2n ** 62n)),
  row('libtommath: the inverse of a negative operand', 1n, -1n, 7n),
  row('libtommath: modInverse never returns', 1n, 1n, 1n),
  row('wide-integer: a wrong gcd within 64 bits', 594n, 6170895419598858564n, 1073014744210933590n),
  row('Math::Prime::Util: an operand that fits 64 bits only without its sign', 1n, -(1589n ** 6n), 646990183449n),
  row('node-biginteger: a modulus that is a power of two just above a word', 1n, 2n ** 33n - 1n, 2n ** 33n),
];

export const CURATED_TRIPLES: readonly Case[] = [
  row('Johnson and Waterman 1976', 1n, 129345n, 37713n, 197645n),
  row('Johnson and Waterman 1976', 1n, 1396n, 7694n, 8593n),
  row('no two are coprime', 1n, 6n, 10n, 15n),
];
