import { commonPrefix } from '../../algorithms/applications/certified-quotients.ts';
import type { Fraction } from '../../algorithms/applications/fraction.ts';
import { piDigits } from '../../corpora/pi.ts';
import { counted, grouped } from '../../reports/text.ts';
import { UsageError } from '../usage-error.ts';
import type { Real } from './arguments.ts';
import type { CalcOptions } from './calculations.ts';
import { perform } from './engine.ts';

const MOST_PI_TERMS = 1_000_000;
const DEFAULT_PI_TERMS = 20;

/** A quotient uses up 1.03 places on average (Lochs's theorem). A shortfall costs only a second try. */
const PLACES_PER_TERM = 1.06;

export interface Expansion {
  readonly quotients: readonly bigint[];
  readonly trace: string[];
  readonly notes: string[];
}

export function piInterval(places: number): [lower: Fraction, upper: Fraction] {
  const [digits, scale] = [piDigits(places), 10n ** BigInt(places)];
  return [
    [digits, scale],
    [digits + 1n, scale],
  ];
}

/** What both ends share. Only the lower is traced, since the upper repeats it as far as it matters. */
async function expandInterval(lower: Fraction, upper: Fraction, options: CalcOptions): Promise<Expansion> {
  const first = await perform('continuedFraction', lower, options);
  const second = await perform('continuedFraction', upper, { ...options, trace: false });
  const notes = options.trace
    ? ['The trace is of the lower end of the interval; its last quotients are not certain.']
    : [];
  return { quotients: commonPrefix(first.answer ?? [], second.answer ?? []), trace: first.trace, notes };
}

async function expandPi(terms: number, options: CalcOptions): Promise<Expansion> {
  if (terms > MOST_PI_TERMS) throw new UsageError(`pi is expanded to at most ${grouped(MOST_PI_TERMS)} terms`);
  for (let places = Math.ceil(terms * PLACES_PER_TERM) + 10; ; places = Math.ceil(places * 1.25)) {
    const expansion = await expandInterval(...piInterval(places), options);
    if (expansion.quotients.length >= terms) return { ...expansion, quotients: expansion.quotients.slice(0, terms) };
    // Twice the expected precision is far beyond any run of large quotients in this range.
    if (places > 2 * terms + 100)
      throw new UsageError(`${options.impl} does not expand pi: its quotients stop agreeing`);
  }
}

/** The certain quotients of `real`, up to `terms` of them. */
export async function expand(real: Real, terms: number | undefined, options: CalcOptions): Promise<Expansion> {
  if (real.kind === 'pi') {
    const expansion = await expandPi(terms ?? DEFAULT_PI_TERMS, options);
    if (terms === undefined) expansion.notes.push(`The first ${DEFAULT_PI_TERMS} terms; --terms gives more.`);
    return expansion;
  }
  if (real.kind === 'fraction') {
    const { answer, trace } = await perform('continuedFraction', real.value, options);
    return { quotients: (answer ?? []).slice(0, terms), trace, notes: [] };
  }
  const { quotients, trace, notes } = await expandInterval(real.lower, real.upper, options);
  if (terms === undefined || quotients.length < terms) {
    notes.push(
      `These places certify ${counted(quotients.length, 'quotient')}. To expand an exact value, write it as P/Q.`,
    );
  }
  return { quotients: quotients.slice(0, terms), trace, notes };
}
