/** Fits the growth of word operations, which the sources put at n². */
import { take } from '../../../corpora/case.ts';
import { random } from '../../../corpora/random.ts';
import type { PaperItem, PapersSection } from '../../../reports/schema/papers.ts';
import { grouped } from '../../../reports/text.ts';
import { tallyWordOperations } from '../../count/tally.ts';
import { parseTextbookName, type Recipe } from '../../implementations/textbook/names.ts';
import { itemsOf, listed, SOURCES } from '../items.ts';

type Fit = PapersSection['fits'][number];

/** Short limbs make many of them, so that the linear term fades at sizes that are quick to count. */
const EUCLID = 'euclid@words-16';
const LEHMER = 'lehmer-16@words';

/** Wide enough for the linear term and for any seed; far from both n·log n and n³. */
const EXPONENT_MARGIN = 0.2;

/** Least squares for y = coefficient · x^exponent, on logarithms. */
export function fitPowerLaw(
  points: readonly (readonly [x: number, y: number])[],
): Pick<Fit, 'exponent' | 'coefficient'> {
  const mean = (term: (x: number, y: number) => number): number =>
    points.reduce((sum, [x, y]) => sum + term(Math.log(x), Math.log(y)), 0) / points.length;
  const [meanX, meanY] = [mean((x) => x), mean((_, y) => y)];
  const exponent = mean((x, y) => (x - meanX) * (y - meanY)) / mean((x) => (x - meanX) ** 2);
  return { exponent, coefficient: Math.exp(meanY - exponent * meanX) };
}

function fitOf(implementation: string, operation: 'gcd' | 'xgcd', sizes: readonly number[], seed: number): Fit {
  const recipe = parseTextbookName(implementation) as Recipe;
  const points = sizes.map((bits) => {
    const cases = take(random.pairs(bits, seed), Math.ceil(4096 / bits));
    const total = cases.reduce(
      (sum, { operands: input }) => sum + tallyWordOperations(recipe, { operation, input }),
      0,
    );
    return { bits, wordOperations: total / cases.length };
  });
  return {
    implementation,
    operation,
    points,
    ...fitPowerLaw(points.map(({ bits, wordOperations }) => [bits, wordOperations])),
  };
}

export function fitGrowth(sizes: readonly number[], seed: number): Pick<PapersSection, 'items' | 'fits'> {
  const fitsOf = (name: string): Fit[] =>
    (['gcd', 'xgcd'] as const).map((operation) => fitOf(name, operation, sizes, seed));
  const [euclid, lehmer] = [fitsOf(EUCLID), fitsOf(LEHMER)];
  const range = `from ${grouped(Math.min(...sizes))} to ${grouped(Math.max(...sizes))} bits`;
  const itemOf = (claim: string, fits: readonly Fit[]): PaperItem =>
    itemsOf(SOURCES.sage).judged(
      claim,
      'O(n²) word operations',
      `${listed(fits.map(({ operation, exponent }) => `${operation} n^${exponent.toFixed(2)}`))}, ${range}`,
      fits.every(({ exponent }) => Math.abs(exponent - 2) <= EXPONENT_MARGIN),
    );
  const items = [
    itemOf('the cost of Euclid and its extension', euclid),
    itemOf("the same for Lehmer's method", lehmer),
  ];
  return { items, fits: [...euclid, ...lehmer] };
}
