/** Lamé's and Kronecker's theorems, as Johnson and Waterman state them, checked on the real algorithms. */
import { euclid } from '../../algorithms/classics/euclid.ts';
import { euclidLeastRemainder } from '../../algorithms/classics/least-remainder.ts';
import { fibonacci } from '../../corpora/generators/fibonacci.ts';
import { random } from '../../corpora/generators/random.ts';
import type { PaperItem } from '../../reports/schema/papers.ts';
import { grouped } from '../../reports/text.ts';
import { JOHNSON, tuple } from './items.ts';
import { observe, operandsOf } from './observe.ts';

type Pair = readonly [bigint, bigint];

/** fewest[v][r]: the fewest steps left to (v, r), r < v, when each division may round either way. */
function fewestStepsTable(limit: number): number[][] {
  const fewest: number[][] = [];
  const left = (v: number, r: number): number => (r === 0 ? 0 : (fewest[v]?.[r] as number));
  for (let v = 1; v <= limit; v++) {
    fewest[v] = Array.from({ length: v }, (_, r) =>
      r === 0 ? 0 : 1 + Math.min(left(r, v % r), left(r, (r - (v % r)) % r)),
    );
  }
  return fewest;
}

export function checkStepBounds(everyPairTo: number, seed: number): PaperItem[] {
  const small: Pair[] = [];
  for (let u = 2n; u <= everyPairTo; u++) for (let v = 1n; v < u; v++) small.push([u, v]);
  const large = [32, 100, 333, 1024]
    .flatMap((bits) => [...operandsOf(fibonacci.pairs(bits, seed), 4), ...operandsOf(random.pairs(bits, seed), 12)])
    .map(([a = 1n, b = 1n]): Pair => (a < b ? [b, a] : [a, b]));
  const runs = [...small, ...large].map((pair) => {
    const classic = observe(euclid, pair).steps.length;
    return {
      pair,
      classic,
      perDigit: classic / String(pair[1]).length,
      least: observe(euclidLeastRemainder, pair).steps.length,
    };
  });

  const worst = runs.reduce((most, run) => (run.perDigit > most.perDigit ? run : most));
  const fewest = fewestStepsTable(everyPairTo);
  const aboveFewest = runs
    .slice(0, small.length)
    .filter(({ pair: [u, v], least }) => least !== fewest[Number(u)]?.[Number(v)]);
  const aboveClassic = runs.filter(({ least, classic }) => least > classic);
  const scope = `all ${grouped(small.length)} pairs up to ${everyPairTo}`;
  const sampled = `${large.length} Fibonacci and random pairs up to 1,024 bits`;
  return [
    JOHNSON.judged(
      "Lamé's theorem",
      'at most 5 steps per digit of the smaller number',
      `at most ${Number(worst.perDigit.toFixed(3))}, first at ${tuple(worst.pair)}; on ${scope}, and ${sampled}`,
      worst.perDigit <= 5,
    ),
    JOHNSON.judged(
      "Kronecker's theorem",
      'least remainders never take more steps than any other choice',
      `${aboveFewest.length} exceptions against every way of rounding, on ${scope}; ${aboveClassic.length} against ` +
        `classic Euclid, on those and ${sampled}`,
      aboveFewest.length + aboveClassic.length === 0,
    ),
  ];
}
