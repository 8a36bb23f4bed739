import { type Definition, defineImplementation } from '../define.ts';
import { importPackage } from '../packages.ts';
import type { Library } from './library.ts';

interface BigNumber {
  /** One less than the number of digits. */
  readonly e: number;
  toFixed(): string;
}

interface MathJs {
  create(config: object): MathJs;
  readonly BigNumber: { precision: number };
  bignumber(text: string): BigNumber;
  gcd(a: BigNumber, b: BigNumber): BigNumber;
  lcm(a: BigNumber, b: BigNumber): BigNumber;
  xgcd(a: BigNumber, b: BigNumber): BigNumber[];
  invmod(a: BigNumber, m: BigNumber): BigNumber;
}

/** math.js compares within a tolerance. It is a double, so it tells integers apart only up to about 300 digits. */
const TOLERANCE = 1e-300;
const LIMIT = 10n ** 290n;

/** On BigNumber, the one long type that math.js documents for all four functions. */
async function load(): Promise<Definition<BigNumber>> {
  // The one-file bundle has the same code and loads in a quarter of the time.
  const bundle = await importPackage<MathJs>('mathjs/lib/browser/math.js');
  const math = bundle.create({ relTol: TOLERANCE, absTol: TOLERANCE, matrix: 'Array' });

  /** Every division computes as many digits as are set, so each call gets just enough for an exact product. */
  const fitted =
    <Result>(operation: (a: BigNumber, b: BigNumber) => Result) =>
    (a: BigNumber, b: BigNumber): Result => {
      math.BigNumber.precision = 2 * Math.max(a.e, b.e) + 4;
      return operation(a, b);
    };

  return defineImplementation<BigNumber>({
    encode: (value) => math.bignumber(value.toString()),
    decode: (value) => BigInt(value.toFixed()),
    accepts: (_, input) => input.every((value) => -LIMIT < value && value < LIMIT),
    operations: {
      gcd: fitted(math.gcd),
      lcm: fitted(math.lcm),
      xgcd: fitted(math.xgcd),
      modInverse: fitted((a, m) => {
        // The number NaN means "no inverse".
        const inverse = math.invmod(a, m);
        return Number.isNaN(inverse) ? null : inverse;
      }),
    },
  });
}

export const mathjs: Library = {
  name: 'mathjs',
  description: "math.js's gcd, xgcd, invmod and lcm",
  // Before it, relTol and absTol are ignored.
  oldest: '13.0.0',
  uncountable: 'it divides in decimal floating point, which is no integer operation',
  knownFindings: [
    {
      operation: 'xgcd',
      cause: 'bad-cofactors',
      when: ['b<0'],
      reason: 'xgcd on BigNumber mishandles a negative second operand.',
    },
  ],
  load,
};
