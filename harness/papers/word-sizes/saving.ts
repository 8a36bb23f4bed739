import { type Estimate, mean, studentQuantile } from '../../bench/statistics.ts';

/**
 * 1 − Σours/Σtheirs over paired inputs; undefined where Euclid did no such work. The 95% interval is that of a ratio
 * estimator: Student's, on what each input leaves over from the common ratio. One input has none.
 */
export function savingOf(
  pairs: readonly (readonly [ours: number, theirs: number])[],
): { value: number; interval: Estimate['interval'] | null } | undefined {
  const baseline = mean(pairs.map(([, theirs]) => theirs));
  if (!baseline) return undefined;
  const ratio = mean(pairs.map(([ours]) => ours)) / baseline;
  const [value, freedom] = [1 - ratio, pairs.length - 1];
  if (freedom === 0) return { value, interval: null };
  const spread = mean(pairs.map(([ours, theirs]) => (ours - ratio * theirs) ** 2));
  const margin = (studentQuantile(0.95, freedom) * Math.sqrt(spread / freedom)) / baseline;
  return { value, interval: [value - margin, Math.min(1, value + margin)] };
}
