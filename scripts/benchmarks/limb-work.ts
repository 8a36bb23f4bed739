/** How well each measure of work predicts measured time, for gcd on random operands. Usage: npm run bench:limb-work */
import { grouped, percent } from '../../reports/text.ts';
import { gcdlab, printTable } from './workspace.ts';

const ON_BIGINT = [
  ...['euclid', 'euclid-least-remainder', 'binary', 'lehmer-4d', 'lehmer-16', 'lehmer-32', 'lehmer-53'],
  ...['bigint-gcd', 'big-integer', 'fraction.js'],
];
const ON_OWN_LIMBS = ['bn.js', 'jsbn', 'jsbi'];
const SIZES = [256, 1024, 4096, 16_384];
const MEASURES = ['limbWork', 'operations', 'divisions'];

const names = [...ON_BIGINT, ...ON_OWN_LIMBS];
const selection = ['--impl', names.join(), '--corpus', 'random', '--op', 'gcd', '--bits', SIZES.join()];
const counts = gcdlab('count', ...selection).report.count?.results ?? [];
const times = gcdlab('bench', ...selection).report.bench?.results ?? [];

const points = times.flatMap(({ implementation, bits, nsPerOp }) => {
  const row = counts.find((one) => one.implementation === implementation && one.bits === bits);
  return row ? [{ implementation, bits, nsPerOp, work: (measure: string) => row.counts[measure] ?? 0 }] : [];
});

printTable(
  ['ns per unit of limb work', ...SIZES.map(grouped)],
  names.map((name) => [
    name,
    ...SIZES.map((bits) => {
      const point = points.find((one) => one.implementation === name && one.bits === bits);
      return point ? (point.nsPerOp / point.work('limbWork')).toFixed(1) : '–';
    }),
  ]),
);

/** The share of pairs at one size in which the one with less work is the faster. A tie in work is half right. */
function agreement(among: readonly string[], bits: number, measure: string): number {
  const own = points.filter((point) => point.bits === bits && among.includes(point.implementation));
  const scores = own.flatMap((a, index) =>
    own.slice(index + 1).map((b) => (1 + Math.sign((a.work(measure) - b.work(measure)) * (a.nsPerOp - b.nsPerOp))) / 2),
  );
  return scores.reduce((sum, score) => sum + score) / scores.length;
}

for (const [title, among] of [
  ['on bigint', ON_BIGINT],
  ['of all', names],
] as const) {
  printTable(
    [`pairs ${title} put in order`, ...SIZES.map(grouped)],
    MEASURES.map((measure) => [measure, ...SIZES.map((bits) => percent(agreement(among, bits, measure)))]),
  );
}
