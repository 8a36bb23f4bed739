import { defineImplementation, type Implementation } from '../define.ts';
import { importPackage } from '../packages.ts';

interface BigNumber {
  toFixed(): string;
}

interface MathJs {
  create(config: object): MathJs;
  bignumber(text: string): BigNumber;
  gcd(a: BigNumber, b: BigNumber): BigNumber;
  lcm(a: BigNumber, b: BigNumber): BigNumber;
  xgcd(a: BigNumber, b: BigNumber): BigNumber[];
  invmod(a: BigNumber, m: BigNumber): BigNumber | number;
}

/** BigNumber rounds to a set number of digits, and every division computes that many. */
const PRECISION = 320;
/** math.js compares within a tolerance, which must suit the precision. */
const TOLERANCE = 10 ** (20 - PRECISION);
/** The product of two such operands is still exact. */
const LIMIT = 10n ** BigInt(PRECISION / 2 - 1);

/** On BigNumber, the one long type that math.js documents for all four functions. */
export async function load(): Promise<Implementation<BigNumber>> {
  // The one-file bundle has the same code and loads in a quarter of the time.
  const math = (await importPackage<MathJs>('mathjs/lib/browser/math.js')).create({
    precision: PRECISION,
 relTol: TOLERANCE,
 absTol: TOLERANCE,
    matrix: 'Array',
  });
  return defineImplementation<BigNumber>({
    encode: (value) => math.bignumber(value.toString()),
    decode: (value) => BigInt(value.toFixed()),
    accepts: (_, input) => input.every((value) => -LIMIT < value && value < LIMIT),
    operations: {
      gcd: (a, b) => math.gcd(a, b),
      lcm: (a, b) => math.lcm(a, b),
      xgcd: (a, b) => math.xgcd(a, b),
      modInverse(a, m) {
        // NaN means "no inverse".
        const inverse = math.invmod(a, m);
        return typeof inverse === 'number' && Number.isNaN(inverse) ? null : inverse;
      },
    },
  });
}
