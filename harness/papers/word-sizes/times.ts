/** The times from which the report concludes anything about words: taken by bench's own method, in fresh processes. */
import { random } from '../../../corpora/generators/random.ts';
import { type BenchOptions, runExperiment } from '../../bench/index.ts';
import { resultsOf } from '../../bench/results.ts';
import { type Estimate, estimate, estimateRatio } from '../../bench/statistics.ts';
import type { Series } from '../../bench/task.ts';
import { introduceAll } from '../../exec/implementations.ts';
import { lehmerName } from './lehmer-counts.ts';

export type Timing = Omit<BenchOptions, 'series' | 'named' | 'sizesGiven' | 'accept'>;

/** Algorithm L with one word at one size, beside Euclid. */
export interface WordTime {
  readonly word: string;
  readonly bits: number;
  readonly time: Estimate;
  readonly euclid: Estimate;
  /** From paired rounds. */
  readonly speedup: Estimate;
  /** Whether it is the fastest word, or cannot be told from it. */
  readonly leads: boolean;
}

/** Knuth's word, the usual machine words, and the longest whose products and whose sums fit a JavaScript number. */
export const TIMED_WORDS = ['4d', 16, 26, 32, 53, 64] as const;
/** Too short, or too long for a number: none is the fastest word at any size, so none needs a further process. */
const SLOW_WORDS = ['4d', '16', '64'];

export async function timeWords(sizes: readonly number[], timing: Timing): Promise<WordTime[]> {
  const words = new Map(TIMED_WORDS.map((word) => [lehmerName('brackets', word), String(word)]));
  const sources = ['euclid', ...words.keys()].map((target) => ({ kind: 'built-in', target }) as const);
  const implementations = await introduceAll(sources, timing.limits);
  const prominenceOf: Series['prominenceOf'] = ({ name }) =>
    SLOW_WORDS.includes(words.get(name) ?? '') ? undefined : 'headline';
  const series = [{ operation: 'gcd', corpus: random, sizes, implementations, prominenceOf }] as const;
  const measured = await runExperiment({ ...timing, series, named: [], sizesGiven: true, accept: [] });
  const entries = measured.entries.filter(({ times }) => times.length >= 2);
  const lehmers = entries.filter(({ implementation }) => words.has(implementation.name));
  const leaders = resultsOf(lehmers).results.filter(({ rank }) => rank === 1);
  return lehmers.flatMap(({ task, implementation: { name }, times }) => {
    const euclid = entries.find((entry) => entry.task === task && !lehmers.includes(entry))?.times;
    if (!euclid) return [];
    return {
      word: words.get(name) as string,
      bits: task.bits,
      time: estimate(times),
      euclid: estimate(euclid),
      speedup: estimateRatio(euclid, times),
      leads: leaders.some(({ implementation, bits }) => implementation === name && bits === task.bits),
    };
  });
}
