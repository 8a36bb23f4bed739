import { commonPrefix } from '../../algorithms/applications/certified-quotients.ts';
import type { Fraction } from '../../algorithms/applications/fraction.ts';
import { counted, grouped } from '../../reports/text.ts';
import { quoted, UsageError } from '../usage-error.ts';
import type { Real } from './arguments.ts';
import type { CalcOptions } from './calculations.ts';
import { perform } from './engine.ts';

const MOST_TERMS = 1_000_000;
const DEFAULT_TERMS = 20;

/** A quotient uses up 1.03 places on average (Lochs's theorem). A shortfall costs only a second try. */
const PLACES_PER_TERM = 1.06;

export interface Expansion {
  readonly quotients: readonly bigint[];
  readonly trace: string[];
  readonly notes: string[];
}

type Computed = Extract<Real, { kind: 'computed' }>;

/**
 * Whether to stop adding places, `settled` being how many gave the last progress. No number of them shows that
 * sqrt(2)^2 is exactly 2, so the search must end somewhere.
 */
export function isHopeless(places: number, settled: number): boolean {
  return places > Math.min(4 * settled + 20_000, 5_000_000);
}

export function uncertain({ text }: Computed, what: string): UsageError {
  return new UsageError(`${what} of ${quoted(text)} cannot be certified. If its value is rational, write it as P/Q`);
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

async function expandComputed(real: Computed, terms: number, options: CalcOptions): Promise<Expansion> {
  if (terms > MOST_TERMS) {
    throw new UsageError(`${quoted(real.text)} is expanded to at most ${grouped(MOST_TERMS)} terms`);
  }
  let places = Math.ceil(terms * PLACES_PER_TERM) + 10;
  let [certain, settled] = [0, 0];
  do {
    const interval = real.between(places);
    const expansion = interval && (await expandInterval(...interval, options));
    const found = expansion?.quotients.length ?? 0;
    if (expansion && found >= terms) return { ...expansion, quotients: expansion.quotients.slice(0, terms) };
    if (found > certain) [certain, settled] = [found, places];
    places = Math.ceil(places * (found > 0.85 * terms ? 1.25 : 2));
  } while (!isHopeless(places, settled));
  throw uncertain(real, `${options.impl ? `with ${options.impl}, ` : ''}quotient ${certain}`);
}

/** The certain quotients of `real`, up to `terms` of them. */
export async function expand(real: Real, terms: number | undefined, options: CalcOptions): Promise<Expansion> {
  if (real.kind === 'computed') {
    const expansion = await expandComputed(real, terms ?? DEFAULT_TERMS, options);
    if (terms === undefined) expansion.notes.push(`The first ${DEFAULT_TERMS} terms; --terms gives more.`);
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
