/** Fits the growth of word operations, which the sources put at n². */
import { random } from '../../../corpora/generators/random.ts';
import type { PaperItem, PapersSection } from '../../../reports/schema/papers.ts';
import { grouped } from '../../../reports/text.ts';
import { logLogSlope, mean } from '../../bench/statistics.ts';
import { parseTextbookName, type Recipe } from '../../targets/textbook/names.ts';
import { listed, SAGE } from '../items.ts';
import { operandsOf } from '../observe.ts';
import { workOf } from './lehmer-counts.ts';

type Fit = PapersSection['fits'][number];

/** Short limbs make many of them, so that the linear term fades at sizes that are quick to count. */
const CLAIMS = [
  ['the cost of Euclid and its extension', 'euclid@words-16'],
  ["the same for Lehmer's method", 'lehmer-16@words'],
] as const;

/** Wide enough for the linear term and for any seed; far from both n·log n and n³. */
const EXPONENT_MARGIN = 0.2;

/** Least squares for y = coefficient · x^exponent, on logarithms. */
export function fitPowerLaw(points: readonly (readonly [number, number])[]): Pick<Fit, 'exponent' | 'coefficient'> {
  const exponent = logLogSlope(points);
  return { exponent, coefficient: Math.exp(mean(points.map(([x, y]) => Math.log(y / x ** exponent)))) };
}

function fitOf(implementation: string, operation: 'gcd' | 'xgcd', sizes: readonly number[], seed: number): Fit {
  const recipe = parseTextbookName(implementation) as Recipe;
  const points = sizes.map((bits) => {
    const inputs = operandsOf(random.pairs(bits, seed), 4096 / bits);
    return { bits, wordOperations: mean(inputs.map((input) => workOf(recipe, { operation, input }).wordOperations)) };
  });
  const law = fitPowerLaw(points.map(({ bits, wordOperations }) => [bits, wordOperations]));
  return { implementation, operation, points, ...law };
}

export function fitGrowth(sizes: readonly number[], seed: number): Pick<PapersSection, 'items' | 'fits'> {
  const range = `from ${grouped(Math.min(...sizes))} to ${grouped(Math.max(...sizes))} bits`;
  const fits: Fit[] = [];
  const items = CLAIMS.map(([claim, name]): PaperItem => {
    const both = [fitOf(name, 'gcd', sizes, seed), fitOf(name, 'xgcd', sizes, seed)];
    fits.push(...both);
    return SAGE.judged(
      claim,
      'O(n²) word operations',
      `${listed(both.map(({ operation, exponent }) => `${operation} n^${exponent.toFixed(2)}`))}, ${range}`,
      both.every(({ exponent }) => Math.abs(exponent - 2) <= EXPONENT_MARGIN),
    );
  });
  return { items, fits };
}
