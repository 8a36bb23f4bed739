import {
  bestApproximation,
  convergent,
  convergents,
  intermediateConvergents,
} from '../../algorithms/applications/convergents.ts';
import type { Fraction } from '../../algorithms/applications/fraction.ts';
import { take } from '../../corpora/core/case.ts';
import { counted, grouped } from '../../reports/text.ts';
import { quoted, UsageError } from '../usage-error.ts';
import { readInteger, readPositive, readReal } from './arguments.ts';
import type { CalcOptions, CalcResult } from './calculations.ts';
import { expand, isHopeless, uncertain } from './expansion.ts';

/** Lists of fractions grow quadratically, or without bound in one quotient. */
const MOST_LISTED_DIGITS = 50_000_000;
const MOST_LISTED_LINES = 100_000;

const spaced = (fraction: Fraction): string => fraction.join(' ');

function listOf(fractions: Iterable<Fraction>): string[] {
  const lines: string[] = [];
  let digits = 0;
  for (const fraction of fractions) {
    const line = spaced(fraction);
    digits += line.length;
    if (lines.push(line) > MOST_LISTED_LINES || digits > MOST_LISTED_DIGITS) {
      const limit = `${grouped(MOST_LISTED_LINES)} lines or ${grouped(MOST_LISTED_DIGITS)} digits`;
      throw new UsageError(`this list would pass ${limit}: shorten it with --terms, or ask for one convergent`);
    }
  }
  return lines;
}

export async function calculateQuotients(args: readonly string[], options: CalcOptions): Promise<CalcResult> {
  const { quotients, trace, notes } = await expand(readReal(args, options), options.terms, options);
  return { lines: quotients.length > 0 ? [...trace, quotients.join(' ')] : trace, notes };
}

export async function calculateConvergents(args: readonly string[], options: CalcOptions): Promise<CalcResult> {
  const { quotients, notes } = await expand(readReal(args, options), options.terms, options);
  return { lines: listOf(convergents(quotients)), notes };
}

/** The quotients up to index N, the last argument. */
async function quotientsThrough(
  least: bigint,
  args: readonly string[],
  options: CalcOptions,
): Promise<readonly bigint[]> {
  const real = readReal(args.slice(0, -1), options);
  const text = args.at(-1) as string;
  const index = readInteger(text, options);
  if (index < least) throw new UsageError(`N must be at least ${least}, not ${quoted(text)}`);
  const { quotients } = await expand(real, Number(index) + 1, options);
  if (quotients.length > index) return quotients;
  const has = real.kind === 'decimal' ? 'these places certify' : 'this fraction has';
  throw new UsageError(`N is counted from 0, and ${has} only ${counted(quotients.length, 'quotient')}`);
}

export async function calculateConvergent(args: readonly string[], options: CalcOptions): Promise<CalcResult> {
  const quotients = await quotientsThrough(0n, args, options);
  return { lines: [spaced(convergent(quotients, quotients.length - 1))], notes: [] };
}

export async function calculateIntermediate(args: readonly string[], options: CalcOptions): Promise<CalcResult> {
  const quotients = await quotientsThrough(1n, args, options);
  const all = intermediateConvergents(quotients, quotients.length - 1);
  const lines = listOf(
    options.terms !== undefined && options.terms <= MOST_LISTED_LINES ? take(all, options.terms) : all,
  );
  return { lines, notes: lines.length === 0 ? ['Quotient N is 1, so no fraction lies between.'] : [] };
}

/** The nearest fraction never falls as the value rises, so where both ends of an interval agree, all of it does. */
export function calculateBest(args: readonly string[], options: CalcOptions): CalcResult {
  const real = readReal(args.slice(0, -1), options);
  const bound = readPositive('the largest denominator', args.at(-1) as string, options);
  const nearestTo = (value: Fraction): string => spaced(bestApproximation(value, bound));
  if (real.kind !== 'computed') {
    const isCertain = real.kind === 'fraction' || nearestTo(real.lower) === nearestTo(real.upper);
    const caveat = 'This is for the decimal exactly as typed: more places could change it.';
    return { lines: [nearestTo(real.value)], notes: isCertain ? [] : [caveat] };
  }
  const first = 2 * String(bound).length + 10;
  let places = first;
  do {
    const [lower, upper] = real.between(places)?.map(nearestTo) ?? [];
    if (lower !== undefined && lower === upper) return { lines: [lower], notes: [] };
    places *= 2;
  } while (!isHopeless(places, first));
  throw uncertain(real, 'the best approximation');
}
