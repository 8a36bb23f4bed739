import { describe, expect, it } from 'vitest';
import { Random } from '../../corpora/core/random.ts';
import { Experiment } from './experiment.ts';
import { judgeTasks } from './gate.ts';
import { resultsOf } from './results.ts';
import { Dropped } from './sampler.ts';
import { replicatesOf, SMOKE } from './sampling.ts';
import { estimate, estimateRatio, studentQuantile } from './statistics.ts';
import { noveltyOf, THOROUGH, warmUp } from './warm-up.ts';

/**
 * A machine on a fake clock. Each implementation is a function from bits to nanoseconds; each process has a bias of its
 * own, each sample has noise, and a process is three times slower until it has run a few samples.
 */
function simulate(
  costs,
  { sizes = [1024], seed = 1, processNoise = 0.03, sampleNoise = 0.05, callLimitMs = 1000 } = {},
) {
  const noise = new Random(seed, 'noise');
  const factor = (spread) =>
    Math.exp((spread * (noise.below(1000) + noise.below(1000) + noise.below(1000) - 1498.5)) / 500);
  const machine = { clock: 0, order: [], open: 0 };
  const implementations = Object.keys(costs).map((name) => ({ name }));
  const tasks = sizes.map((bits) => ({
    operation: 'gcd',
    corpus: 'random',
    bits,
    inputs: [[], [], []],
    implementations,
  }));
  const sampler = ({ name }) => {
    let [bits, samples] = [0, 0];
    const bias = factor(processNoise);
    machine.open++;
    return {
      async load(task) {
        bits = task.bits;
      },
      async sample(ms) {
        machine.clock += ms;
        machine.order.push(name);
        return costs[name](bits) * bias * factor(sampleNoise) * (samples++ < 3 ? 3 : 1);
      },
      async verify() {
        if (name === 'wrong') throw new Dropped('wrong', 'a wrong answer');
      },
      async runOn() {},
      stop: async () => void machine.open--,
    };
  };
  const open = async (chosen) => {
    machine.clock += 200;
    return chosen.map(sampler);
  };
  const method = {
    rounds: 8,
    sampleMs: 10,
    warmUp: { sampleMs: 10, leastMs: THOROUGH },
    callLimitMs: () => callLimitMs,
    open,
  };
  return { machine, experiment: new Experiment(tasks, method, new Random(seed)) };
}

async function measure(costs, options, replicates = 8) {
  const { machine, experiment } = simulate(costs, options);
  for (let replicate = 0; replicate < replicates; replicate++) await experiment.replicate();
  return { machine, ...resultsOf(experiment.entries) };
}

describe('statistics', () => {
  it.each([
    [0.95, 1, 12.706],
    [0.95, 2, 4.303],
    [0.95, 5, 2.571],
    [0.99, 10, 3.169],
    [0.999, 30, 3.646],
  ])("give Student's t for %d and %d degrees of freedom", (confidence, freedom, t) =>
    expect(studentQuantile(confidence, freedom)).toBeCloseTo(t, 2),
  );

  it('take their spread from processes, however steady the rounds of each', () => {
    const { value, interval } = estimate([new Array(99).fill(100), new Array(99).fill(121), new Array(99).fill(110)]);
    expect(value).toBeCloseTo(110);
    expect(interval[1] / interval[0]).toBeGreaterThan(1.5);
  });

  it('are not widened by one stray process among many', () => {
    const { value, interval } = estimate([99, 100, 101, 100, 99, 101, 100, 150].map((time) => [time]));
    expect(value).toBeCloseTo((100 ** 3 * 101) ** (1 / 4), 6);
    expect(interval.map(Math.round)).toEqual([99, 102]);
  });

  it('cancel what slows both sides of a round', () => {
    const { value, interval } = estimateRatio(
      [
        [2, 20, 6],
        [80, 4, 4],
      ],
      [
        [1, 10, 3],
        [40, 2, 2],
      ],
    );
    expect([value, ...interval].map((ratio) => ratio.toFixed(9))).toEqual(new Array(3).fill('2.000000000'));
  });

  it('cover the true time about 95 times in 100', async () => {
    let covered = 0;
    for (let seed = 0; seed < 300; seed++) {
      const [{ ci95 }] = (await measure({ a: () => 500 }, { seed }, 4)).results;
      if (ci95[0] < 500 && 500 < ci95[1]) covered++;
    }
    expect(covered / 300).toBeCloseTo(0.95, 1);
  });
});

describe('an experiment', () => {
  it('ties equals about 95 times in 100', async () => {
    let tied = 0;
    for (let seed = 0; seed < 100; seed++) {
      const { results } = await measure({ a: () => 100, b: () => 100 }, { seed }, 4);
      if (results[1].rank === 1) tied++;
    }
    expect(tied).toBeGreaterThanOrEqual(90);
  });

  it('ranks the slower, and gives a wrong answer no time', async () => {
    const { results, dropouts, machine } = await measure({
      a: () => 100,
      slow: () => 150,
      wrong: () => 1,
    });
    expect(results.map(({ rank }) => rank)).toEqual([1, 2]);
    expect(results[1].ratioCi95.map((end) => end > 1.5)).toEqual([false, true]);
    expect(dropouts).toMatchObject([{ implementation: 'wrong', reason: 'wrong' }]);
    expect(machine.open).toBe(0);
  });

  it('gives a further process to some, and pairs the others with the processes that they ran beside', async () => {
    const costs = { square: (bits) => bits ** 2, line: (bits) => 500 * bits };
    const { experiment, machine } = simulate(costs, { sizes: [64, 4096], processNoise: 0, sampleNoise: 0 });
    for (let replicate = 0; replicate < 3; replicate++) await experiment.replicate();
    await experiment.replicate(experiment.entries.filter(({ implementation }) => implementation.name === 'line'));
    const { results, crossovers } = resultsOf(experiment.entries);
    expect(results).toMatchObject([
      { implementation: 'square', processes: 3, rank: 1 },
      { implementation: 'line', processes: 4, rank: 2, ratioToFastest: expect.closeTo(500 / 64) },
      { implementation: 'line', processes: 4, rank: 1 },
      { implementation: 'square', processes: 3, rank: 2, ratioToFastest: expect.closeTo(4096 / 500) },
    ]);
    expect(crossovers).toMatchObject([{ overtakes: 'line', bits: 500 }]);
    expect(machine.open).toBe(0);
  });

  it('spends processes by prominence, but only in a thin sampling', () => {
    const task = { prominenceOf: ({ prominence }) => prominence };
    const entries = ['headline', undefined, 'minor'].map((prominence) => ({ task, implementation: { prominence } }));
    const [headline, usual] = entries;
    expect(replicatesOf(entries, SMOKE.default)).toEqual([entries, entries, [headline, usual], [headline]]);
    expect(replicatesOf(entries, SMOKE.full)).toEqual(new Array(10).fill(entries));
  });

  it('does not take cold code for warm because it is steady', async () => {
    let calls = 0;
    const { results } = await measure({ late: () => (calls++ < 10 ? 1000 : 100) }, { sampleNoise: 0 }, 2);
    expect(results[0].ci95[1]).toBeLessThan(200);
  });

  it('does not count the time of compiling as warm-up', async () => {
    // Four passes of 60 ms each, and then the true time.
    let calls = 0;
    const task = { inputs: [[], [], []] };
    const sampler = { sample: async () => (calls++ < 4 ? 20e6 : 100) };
    expect(await warmUp(sampler, task, { sampleMs: 10, leastMs: THOROUGH }, 'new code')).toBe(100);
  });

  it.each([
    [64, 0, 'new code'],
    [256, 64, 'new code'],
    [1024, 256, 'new size'],
    [64, 1024, 'familiar'],
  ])('warms up for %d bits after %d as for %s', (bits, warmedBits, novelty) =>
    expect(noveltyOf(bits, warmedBits)).toBe(novelty),
  );

  it('never times the first long pass at a size, which may compile', async () => {
    // Three inputs make a pass of 135 ms. Each process's first pass at 4,096 bits takes five times that.
    const compiling = () => {
      let last = 0;
      return (bits) => {
        const isFirst = bits !== last;
        last = bits;
        return bits < 4096 ? 1000 : 45e6 * (isFirst ? 5 : 1);
      };
    };
    const costs = { a: compiling(), b: compiling(), c: compiling() };
    const { results } = await measure(costs, { sizes: [1024, 4096], processNoise: 0, sampleNoise: 0 }, 3);
    expect(results.slice(3).map(({ nsPerOp, rounds }) => [Math.round(nsPerOp), rounds])).toEqual(
      new Array(3).fill([45e6, 1]),
    );
  });

  it('interleaves in an order that the seed fixes', async () => {
    const orderOf = async (seed) =>
      (await measure({ a: () => 1, b: () => 1 }, { seed }, 1)).machine.order.slice(-16).join('');
    expect(await orderOf(1)).toMatch(/^(ab|ba){8}$/);
    expect(await orderOf(1)).toBe(await orderOf(1));
    expect(await orderOf(1)).not.toBe(await orderOf(2));
  });

  it('fits growth, finds the crossover, and drops the slow from large sizes', async () => {
    const costs = { square: (bits) => bits ** 2, line: (bits) => 500 * bits };
    const { growth, crossovers, dropouts } = await measure(costs, {
      sizes: [64, 256, 1024, 4096, 65_536],
      callLimitMs: 100,
    });
    expect(Object.fromEntries(growth.map((fit) => [fit.implementation, fit.exponent.toFixed(1)]))).toEqual({
      square: '2.0',
      line: '1.0',
    });
    expect(crossovers).toMatchObject([{ overtakes: 'line', overtaken: 'square', bits: expect.closeTo(500, -2) }]);
    expect(dropouts).toMatchObject([{ implementation: 'square', bits: 65_536, reason: 'too-slow' }]);
  });
});

describe('the gate at 10%', () => {
  async function verdicts(ratio, trials, options = {}, cells = 1) {
    const counts = {};
    for (let seed = 0; seed < trials; seed++) {
      const { machine, experiment } = simulate({ new: () => 1000 * ratio, old: () => 1000 }, { seed, ...options });
      const [{ verdict }] = await judgeTasks(experiment, {
        threshold: 0.1,
        cells,
        budgetMs: 12_000,
        timeoutMs: 5000,
        now: () => machine.clock,
      });
      counts[verdict] = (counts[verdict] ?? 0) + 1;
      expect(machine.clock).toBeLessThan(12_300);
    }
    return counts;
  }

  it('passes identical code and fails 20% more', async () => {
    expect(await verdicts(1, 100)).toEqual({ 'not-slower': 100 });
    expect(await verdicts(1.2, 100)).toEqual({ slower: 100 });
  });

  it('seldom decides at the threshold, and more seldom with more cells', async () => {
    expect((await verdicts(1.1, 200)).inconclusive).toBeGreaterThan(194);
    expect((await verdicts(1.1, 200, {}, 20)).inconclusive).toBeGreaterThan(198);
  });

  it('judges each of several tasks by its own baseline, and spends the time on the one that stays open', async () => {
    const ratios = { 64: 1, 256: 1.1, 2048: 1.3 };
    const costs = { new: (bits) => bits * ratios[bits], old: (bits) => bits };
    const { machine, experiment } = simulate(costs, { sizes: [64, 256, 2048] });
    const settings = { threshold: 0.1, cells: 3, budgetMs: 36_000, timeoutMs: 5000, now: () => machine.clock };
    const cells = await judgeTasks(experiment, settings);
    expect(cells.map(({ verdict }) => verdict)).toEqual(['not-slower', 'inconclusive', 'slower']);
    expect(cells[1].processes).toBeGreaterThan(2 * cells[2].processes);
    expect(machine.clock).toBeLessThan(36_300);
  });

  it('is inconclusive, not alarmed, in heavy noise', async () => {
    expect(await verdicts(1, 50, { processNoise: 0.5 })).not.toHaveProperty('slower');
  });

  it.each([
    [{ wrong: () => 1, old: () => 1 }, 'failed'],
    [{ new: () => 1, wrong: () => 1 }, 'inconclusive'],
    [{ new: () => 9e9, old: () => 1 }, 'slower'],
  ])('judges a dropout %#', async (costs, verdict) => {
    const { machine, experiment } = simulate(costs);
    const cells = await judgeTasks(experiment, {
      threshold: 0.1,
      cells: 1,
      budgetMs: 1000,
      timeoutMs: 1000,
      now: () => machine.clock,
    });
    expect(cells).toMatchObject([{ verdict }]);
  });
});
