/** The examples of the Sage worksheet on Euclid's algorithm, and of Quae's page on its extension. */
import { checkPrimeSync } from 'node:crypto';
import {
  bestApproximation,
  certifiedQuotients,
  chineseRemainder,
  convergents,
  euclid,
  type Fraction,
  formatPolynomial,
  parsePolynomial,
  polynomialGcd,
} from '../../../algorithms/index.ts';
import { piDigits } from '../../../corpora/build/pi-digits.ts';
import { abs } from '../../../corpora/core/bits.ts';
import { take } from '../../../corpora/core/case.ts';
import { random } from '../../../corpora/generators/random.ts';
import type { PaperItem } from '../../../reports/schema/papers.ts';
import { listed, QUAE, SAGE, tuple } from '../items.ts';
import { observe } from '../observe.ts';

const fractionText = (fraction: Fraction): string => fraction.join('/');

function nextPrime(after: bigint): bigint {
  let candidate = (after + 1n) | 1n;
  while (!checkPrimeSync(candidate)) candidate += 2n;
  return candidate;
}

function polynomialItem(a: string, b: string, published: string): PaperItem {
  const measured = formatPolynomial(polynomialGcd(parsePolynomial(a), parsePolynomial(b)));
  return SAGE.judged(
    `monic gcd(${a}, ${b})`,
    published,
    measured,
    measured === formatPolynomial(parsePolynomial(published)),
  );
}

/** The cofactors at each step are, up to sign, the terms of that step's convergent. */
function cofactorItem(seed: number): PaperItem {
  const pairs = take(random.pairs(256, seed), 50).map(({ operands }) => operands as readonly [bigint, bigint]);
  const bounded = pairs.filter(([a, b]) =>
    [...convergents(euclid.continuedFraction(a, b))].every(([y, x]) => y <= a && x <= b),
  );
  const measured = `at every step on ${bounded.length} of ${pairs.length} random 256-bit pairs`;
  return SAGE.judged('the cofactors are bounded', '|x| ≤ b and |y| ≤ a', measured, bounded.length === pairs.length);
}

export function reproduceSage(seed: number): PaperItem[] {
  const a = nextPrime(2n ** 200n);
  const b = nextPrime(2n * a);
  const c = nextPrime(2n * b);
  return [
    SAGE.exact('xgcd(15, 24)', '(3, -3, 2)', tuple(euclid.xgcd(15n, 24n))),
    SAGE.exact(
      'gcd(ab, bc), for the next primes after 2^200, 2a and 2b',
      '3213876088517980551083924184682325205044405987565585670603291',
      String(euclid.gcd(a * b, b * c)),
    ),
    polynomialItem('x^4-x^3-3x^2+x+2', 'x^3-4x^2+x+6', 'x^2 - x - 2'),
    polynomialItem('(x+1)^2(x-1)^5', '(x+1)^5(x-1)^2', '(x+1)^2(x-1)^2'),
    cofactorItem(seed),
  ];
}

function calendarItems(): PaperItem[] {
  const dates = Array.from({ length: 35 }, (_, i) => [BigInt(i % 7), BigInt(Math.floor(i / 7))] as const);
  const solve = (q1: bigint, p1: bigint, q2: bigint, p2: bigint): string =>
    chineseRemainder([
      [q1, p1],
      [q2, p2],
    ])?.join(' mod ') ?? 'none';
  const fitting = dates.filter(([q1, q2]) => solve(q1, 7n, q2, 5n) === `${(15n * q1 - 14n * q2 + 70n) % 35n} mod 35`);
  return [
    QUAE.judged(
      'J ≡ q1 (mod 7) and J ≡ q2 (mod 5)',
      'J = 15·q1 − 14·q2 mod 35',
      `true of ${fitting.length} of the ${dates.length} dates`,
      fitting.length === dates.length,
    ),
    QUAE.exact('the day of the date {1, 3}', '8 mod 35', solve(1n, 7n, 3n, 5n)),
    QUAE.judged(
      'moduli need not be coprime',
      'solvable, modulo the lcm, exactly when the gcd divides q2 − q1',
      `1 mod 4 and 3 mod 6: ${solve(1n, 4n, 3n, 6n)}; 1 mod 4 and 2 mod 6: ${solve(1n, 4n, 2n, 6n)}`,
      solve(1n, 4n, 3n, 6n) === '9 mod 12' && solve(1n, 4n, 2n, 6n) === 'none',
    ),
  ];
}

function indexSlipItem(): PaperItem {
  const [x, y] = [7n, 5n];
  const combinations = [...convergents(euclid.continuedFraction(x, y))].map(([h, k]) => abs(x * k - y * h));
  const [beforeLast, last] = combinations.slice(-2);
  const g = euclid.gcd(x, y);
  return QUAE.slip(
    'where the gcd appears, for (7, 5)',
    '|x·k(m) − y·h(m)| = d(m+1) = gcd',
    `${last} at index m; ${beforeLast} at index m − 1, which is d(m); the gcd is ${g}`,
    { printed: last === g, corrected: beforeLast === g },
  );
}

function piItems(): PaperItem[] {
  const [digits, scale] = [piDigits(40), 10n ** 40n];
  const fractions = take(convergents(certifiedQuotients([digits, scale], [digits + 1n, scale])), 5);
  const [h, k] = fractions.findLast(([, denominator]) => denominator < 30_000n) ?? [0n, 1n];
  const error = Number(abs((h * scale) / k - digits)) / Number(scale);
  const nearest = fractionText(bestApproximation([digits, scale], 29_999n));
  const byConvergent = fractionText([h, k]);
  return [
    QUAE.exact(
      'the convergents of π',
      '3/1, 22/7, 333/106, 355/113, 103993/33102',
      listed(fractions.map(fractionText)),
    ),
    QUAE.slip('the error of 355/113', 'about 3e-6', error.toExponential(1), {
      printed: error.toExponential(0) === '3e-6',
      corrected: error.toExponential(1) === '2.7e-7',
    }),
    QUAE.withVerdict(
      'the best approximation to π with a denominator below 30,000',
      '355/113',
      `${byConvergent} has the least |h − kπ|, which is the page's sense; ${nearest} is the nearest fraction`,
      byConvergent !== '355/113' ? 'failed' : nearest === byConvergent ? 'reproduced' : 'in-part',
    ),
  ];
}

export function reproduceQuae(): PaperItem[] {
  const { steps, gcd } = observe(euclid, [120n, 25n]);
  return [
    QUAE.exact('the remainders of (120, 25)', '20, 5, 0', listed(steps.map(({ after }) => after[1]))),
    QUAE.exact('their gcd and lcm', '5, 600', listed([gcd, euclid.lcm(120n, 25n)])),
    QUAE.exact('xgcd(7, 5)', '(1, -2, 3)', tuple(euclid.xgcd(7n, 5n))),
    ...calendarItems(),
    indexSlipItem(),
    ...piItems(),
  ];
}
