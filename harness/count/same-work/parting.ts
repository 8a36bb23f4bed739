/**
 * The branch at which two paths part; undefined when they are the same. One path goes into it, and the other on to some
 * later code. Of those two branches it is the one that the paths take unequally often, or else the rarer.
 */
export function partingOf(first: readonly number[], second: readonly number[]): number | undefined {
  let index = 0;
  while (index < first.length && first[index] === second[index]) index++;
  const timesIn = (path: readonly number[], site: number): number => path.filter((other) => other === site).length;
  const ranked = [first[index], second[index]]
    .filter((site) => site !== undefined)
    .map((site) => ({ site, times: [timesIn(first, site), timesIn(second, site)] as const }))
    .map(({ site, times: [a, b] }) => ({ site, isEven: Number(a === b), total: a + b }));
  return ranked.sort((a, b) => a.isEven - b.isEven || a.total - b.total)[0]?.site;
}
