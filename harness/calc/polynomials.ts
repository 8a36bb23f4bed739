import { parsePolynomial } from '../../algorithms/applications/polynomials/parse.ts';
import { formatPolynomial, type Polynomial } from '../../algorithms/applications/polynomials/polynomial.ts';
import { polynomialGcd, polynomialRemainders } from '../../algorithms/applications/polynomials/remainders.ts';
import { quoted, UsageError } from '../usage-error.ts';
import type { CalcResult } from './calculations.ts';

function read(text: string, variable: string): Polynomial {
  try {
    return parsePolynomial(text, variable);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    throw new UsageError(error.message.replace('parsePolynomial', () => quoted(text)));
  }
}

export function calculateOnPolynomials(
  name: 'polynomialGcd' | 'polynomialRemainders',
  args: readonly string[],
): CalcResult {
  // One letter for both, so that the gcd of x + 1 and y + 1 is refused rather than wrong.
  const variable = /(?<!\p{L})\p{L}(?!\p{L})/u.exec(args.join(' '))?.[0] ?? 'x';
  const [a = [], b = []] = args.map((text) => read(text, variable));
  const results = name === 'polynomialGcd' ? [polynomialGcd(a, b)] : polynomialRemainders(a, b);
  return { lines: results.map((polynomial) => formatPolynomial(polynomial, variable)), notes: [] };
}
