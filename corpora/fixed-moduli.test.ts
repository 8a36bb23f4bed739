import { expect, it } from 'vitest';
import { areCoprime } from './build/euclid.ts';
import { slowOperands } from './build/slowest/extreme-operands.ts';
import { divstep, divsteps } from './build/step-counts.ts';
import { take } from './core/case.ts';
import { Random } from './core/random.ts';
import { asSequence } from './core/stage.ts';
import { DIVSTEP_RECORDS } from './data/divstep-records.ts';
import { stagesAgainst } from './fixed-moduli.ts';
import { RESIDUES } from './generators/residues.ts';
import { CHECK_ONLY_CORPORA, CORPORA } from './registry.ts';

const ALL = [...CORPORA, ...CHECK_ONLY_CORPORA];

it.each(Object.keys(RESIDUES))('%s builds inside the domain', (name) => {
  const fixed = { moduli: [2n, 3n, 1001n, 2n ** 64n], least: 1n, most: undefined, reduced: true, invertible: true };
  const scope = { bits: 200, seed: 1, fixed, scaled: (count) => count };
  const stages = stagesAgainst(
    ALL.find((corpus) => corpus.name === name),
    scope,
    1000,
  );
  const cases = stages.flatMap((stage) => take(stage.cases(new Random(1)), 100).flatMap(asSequence));
  expect(new Set(cases.map(({ operands }) => operands[1]))).toEqual(new Set(fixed.moduli));
  expect(cases.filter(({ operands: [a, m] }) => a < 1n || a >= m || !areCoprime(a, m))).toEqual([]);
});

it('has records that take the steps which they state', () => {
  for (const [delta, stated, g, f] of DIVSTEP_RECORDS) {
    let steps = 0;
    for (let state = [delta, f, g]; state[2] !== 0n; state = divstep(state)) steps++;
    expect([steps, 0n < g && g < f && f < 2n ** 256n]).toEqual([stated, true]);
  }
  expect(DIVSTEP_RECORDS.slice(0, 2).map(([, steps]) => steps)).toEqual([713, 590]);
});

it('finds slow operands for a modulus that it has never seen', () => {
  const m = new Random(7).exactly(256) | 1n;
  const found = slowOperands(m, 0.1);
  const most = (delta) => Math.max(...found.map((a) => divsteps(a, m, delta)));
  // The slowest of 10,000 random operands take about 565 and 531.
  expect(most(1)).toBeGreaterThan(605);
  expect(most(0.5)).toBeGreaterThan(550);
});
