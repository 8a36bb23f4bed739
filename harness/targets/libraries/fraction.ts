import { type Definition, defineImplementation } from '../define.ts';
import { importPackage } from '../packages.ts';
import type { Library } from './library.ts';

interface Fraction {
  /** The sign, numerator and denominator: bigints from release 5, numbers before it. */
  readonly s: bigint | number;
  readonly n: bigint | number;
  readonly d: bigint | number;
  gcd(other: Fraction): Fraction;
  lcm(other: Fraction): Fraction;
  div(other: Fraction): Fraction;
  toContinued(): (bigint | number)[];
}

/** Quotients come back as plain integers. */
type Value = Fraction | bigint | number;

async function load(): Promise<Definition<Value>> {
  const Rational = await importPackage<new (text: string) => Fraction>('fraction.js');
  return defineImplementation<Value>({
    encode: (value) => new Rational(value.toString()),
    decode(value) {
      if (typeof value !== 'object') return BigInt(value);
      if (BigInt(value.d) !== 1n) throw new RangeError(`${value.n}/${value.d} is not an integer`);
      return BigInt(value.s) * BigInt(value.n);
    },
    operations: {
      gcd: (a: Fraction, b: Fraction) => a.gcd(b),
      lcm: (a: Fraction, b: Fraction) => a.lcm(b),
      continuedFraction: (p: Fraction, q: Fraction) => p.div(q).toContinued(),
    },
  });
}

export const fractionJs: Library = {
  name: 'fraction.js',
  description: "Fraction.js's gcd, lcm and toContinued",
  onBigint: true,
  oldest: '5.0.0',
  knownFindings: [
    { operation: 'continuedFraction', cause: 'wrong-quotients', when: ['a<0'], reason: 'toContinued drops the sign.' },
  ],
  load,
};
