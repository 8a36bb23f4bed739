import { requireBigInt } from '../arguments.ts';
import { modulo } from '../arithmetic/arithmetic.ts';
import { bigintArithmetic } from '../arithmetic/bigint.ts';
import { xgcd } from '../fast/index.ts';

/** `line`: exactly the pairs (x + dx·t, y + dy·t) for integers t. `all`: every pair, as for 0·x + 0·y = 0. */
export type LinearSolutions =
  | { readonly kind: 'none' | 'all' }
  | { readonly kind: 'line'; readonly x: bigint; readonly y: bigint; readonly dx: bigint; readonly dy: bigint };

/**
 * All integer solutions of a·x + b·y = c. The one given has 0 ≤ x < dx; when b = 0, it has y = 0 and dy = 1.
 * @example solveLinear(15n, 24n, 9n); // { kind: 'line', x: 7n, y: -4n, dx: 8n, dy: -5n }
 */
export function solveLinear(a: bigint, b: bigint, c: bigint): LinearSolutions {
  requireBigInt('solveLinear', 'a', a);
  requireBigInt('solveLinear', 'b', b);
  requireBigInt('solveLinear', 'c', c);
  const [g, cofactor] = xgcd(a, b);
  if (g === 0n) return { kind: c === 0n ? 'all' : 'none' };
  if (c % g !== 0n) return { kind: 'none' };
  if (b === 0n) return { kind: 'line', x: c / a, y: 0n, dx: 0n, dy: 1n };
  const [dx, dy] = b > 0n ? [b / g, -a / g] : [-b / g, a / g];
  const x = modulo(bigintArithmetic, cofactor * (c / g), dx);
  return { kind: 'line', x, y: (c - a * x) / b, dx, dy };
}
