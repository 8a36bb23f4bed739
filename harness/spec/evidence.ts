/** Tells the conditions that set failing inputs apart from passing ones from those that they share by chance. */
import { withImplied, withoutImplied } from './conditions.ts';

/** How many cases passed under each list of conditions, joined by commas. */
export type Passes = Readonly<Record<string, number>>;

const MOST_CHANCE = 0.01;

/** That every failure would meet a condition, were the failures drawn blindly from among all these cases. */
function logChance(failures: number, meeting: number, passes: number): number {
  let sum = 0;
  for (let drawn = 1; drawn <= Math.min(failures, 200); drawn++) sum += Math.log((meeting + drawn) / (passes + drawn));
  return sum;
}

/**
 * Of the conditions that all failures met, takes the one that fewest passes meet, then the next among those passes, for
 * as long as chance cannot explain it. Of two that do equally well, it takes the weaker.
 */
export function supportedConditions(shared: readonly string[], failures: number, passes: Passes): string[] {
  const candidates = withImplied(shared);
  let rivals = Object.entries(passes).map(([list, count]) => ({ met: new Set(withImplied(list.split(','))), count }));
  const total = (cases: typeof rivals): number => cases.reduce((sum, { count }) => sum + count, 0);
  const chosen: string[] = [];
  for (;;) {
    const [best] = candidates
      .map((name) => ({ name, meeting: total(rivals.filter(({ met }) => met.has(name))) }))
      .sort((a, b) => a.meeting - b.meeting || withImplied([a.name]).length - withImplied([b.name]).length);
    if (!best || logChance(failures, best.meeting, total(rivals)) >= Math.log(MOST_CHANCE)) break;
    chosen.push(best.name);
    rivals = rivals.filter(({ met }) => met.has(best.name));
  }
  return withoutImplied(candidates.filter((name) => chosen.includes(name)));
}
