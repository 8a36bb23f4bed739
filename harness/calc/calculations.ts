/** What `gcdlab calc` can do. Data only, so that the help loads none of the mathematics. */

export interface Calculation {
  readonly name: string;
  readonly usage: string;
  readonly summary: string;
  /** The arguments after `gcdlab calc`. */
  readonly example: string;
  /** The fewest arguments and the most. */
  readonly arity: readonly [number, number];
  readonly options: readonly ('impl' | 'trace' | 'terms')[];
}

const ANY = Number.POSITIVE_INFINITY;
const TRACEABLE = ['impl', 'trace'] as const;

function define<Name extends string>(
  name: Name,
  parameters: string,
  summary: string,
  example: string,
  arity: Calculation['arity'],
  options: Calculation['options'] = [],
): Calculation & { readonly name: Name } {
  return { name, usage: `${name} ${parameters}`, summary, example: `${name} ${example}`, arity, options };
}

/** A REAL is a decimal, a fraction as `P/Q` or `P Q`, or an expression such as `pi` or `sqrt(2)`. */
export const CALCULATIONS = [
  define('gcd', 'A B...', 'the greatest common divisor', '27182818 10000000', [2, ANY], TRACEABLE),
  define('xgcd', 'A B', 'g x y, with A·x + B·y = g', '15 24', [2, 2], TRACEABLE),
  define('modInverse', 'A M', 'the inverse of A modulo M', '3 7', [2, 2], TRACEABLE),
  define('lcm', 'A B...', 'the least common multiple', '4 6 10', [2, ANY], TRACEABLE),
  define('gcdMany', 'A...', 'the gcd of any number of integers', '1396 7694 8593', [0, ANY], TRACEABLE),
  define(
    'continuedFraction',
    'REAL',
    'the quotients of a decimal, P/Q, or an expression such as pi or sqrt(2)',
    'pi --terms 20',
    [1, 2],
    [...TRACEABLE, 'terms'],
  ),
  define('kronecker', 'A N', 'the Kronecker symbol (A/N): −1, 0 or 1', '1001 9907', [2, 2], TRACEABLE),
  define('convergents', 'REAL', 'each convergent p q, one to a line', '365.2421898', [1, 2], ['impl', 'terms']),
  define('convergent', 'REAL N', 'convergent N alone, counted from 0', 'pi 90', [2, 3], ['impl']),
  define(
    'intermediateConvergents',
    'REAL N',
    'those between convergents N − 2 and N',
    'pi 2',
    [2, 3],
    ['impl', 'terms'],
  ),
  define('bestApproximation', 'REAL MAX', 'the nearest p q with q ≤ MAX', 'pi 1000', [2, 3]),
  define('solveLinear', 'A B C', 'x y dx dy: all solutions of A·x + B·y = C', '15 24 9', [3, 3]),
  define('chineseRemainder', 'R M [R M]...', 'k m, from residues and moduli', '1 7 3 5', [2, ANY]),
  define('polynomialGcd', 'P Q', 'the monic gcd over the rationals', '"x^2-1" "x^3-4x^2+x+6"', [2, 2]),
  define('polynomialRemainders', 'P Q', 'the remainder sequence, made monic', '"x^4+1" "x^3-2x"', [2, 2]),
] as const;

export type CalculationName = (typeof CALCULATIONS)[number]['name'];

export interface CalcOptions {
  impl?: string;
  trace?: boolean;
  terms?: number;
  radix?: 10 | 16;
  /** `asked` is true where a dash asks for it, and false where there are merely no operands. */
  readStandardInput?: (asked: boolean) => Promise<string>;
}

export interface CalcResult {
  /** For stdout: the trace, if any, and then the answer. */
  lines: string[];
  /** For stderr. */
  notes: string[];
}
