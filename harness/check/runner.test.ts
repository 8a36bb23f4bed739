/** The runner, the timeout policy and the results, on a fake executor. */
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { inverseOf } from '../../corpora/build/index.ts';
import { bitLength, sizeOf } from '../../corpora/core/bits.ts';
import { Deadline } from '../deadline.ts';
import { CRASH, fakeExecutor, HANG, rightGcd } from '../fixtures/fake-executor.ts';
import { domainOf } from '../spec/domains.ts';
import { Dispatcher } from './dispatcher.ts';
import { overflowStages } from './overflow.ts';
import { inBatches } from './plan/stage.ts';
import { Results } from './results.ts';
import { Runner } from './runner.ts';
import { TimeoutPolicy } from './timeout-policy.ts';

const range = (low, high) => Array.from({ length: high - low + 1 }, (_, index) => BigInt(low + index));
const SQUARE = range(-6, 6).flatMap((b) => range(-6, 6).map((a) => [a, b]));

function stageOf(inputs, more = {}, size = 10) {
  const sequences = inputs.map((operands) => [{ corpus: 'test', operands }]);
  return { weight: 1, sequences: sequences.length, batches: () => inBatches(sequences, size), ...more };
}

async function run(
  behave,
  stages,
  { operation = 'gcd', words = [], require = [], acceptances = [], timeoutMs = 5000, ...options } = {},
) {
  const executor = fakeExecutor(behave, timeoutMs);
  const contract = { name: 'fake', domain: domainOf(words), require };
  const results = new Results(contract, acceptances);
  const timeouts = new TimeoutPolicy(executor, { timeoutMs, domain: contract.domain, acceptances });
  const runner = new Runner(new Dispatcher(executor, timeouts, results), {
    ...{ operations: [operation], contract, budgetMs: 10_000, deadline: Deadline.NEVER, shouldStop: () => false },
    ...options,
  });
  await runner.run(stages);
  return { executor, results, runner, tally: results.matrix[0] };
}

/** Gives the function that lets time pass. */
function fakeClock() {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  return (milliseconds) => {
    now += milliseconds;
  };
}

describe('the results', () => {
  it('tally each case once, and group failures by cause with the smallest of each', async () => {
    const behave = ([a, b]) =>
      b === 5n ? 'declined' : a === 6n && b > 2n ? 12n : a < -4n ? 'error no' : rightGcd([a, b]);
    const { results, tally } = await run(behave, [stageOf(SQUARE)]);
    expect(tally).toMatchObject({ passed: 129, failed: 27, declined: 13, skipped: 0, known: 0 });
    expect(
      results.groups.map(({ fault, occurrences, smallest }) => [fault.cause, occurrences, smallest.call.input]),
    ).toEqual([
      ['threw no', 24, [-6n, -6n]],
      ['not-a-divisor', 3, [6n, 3n]],
    ]);
  });

  it('count an accepted failure as known, which fails nothing', async () => {
    const acceptances = [{ operation: 'gcd', cause: 'not-greatest', input: [0n, 0n], reason: 'so defined' }];
    const { results, tally } = await run((input) => rightGcd(input) || 1n, [stageOf(SQUARE)], { acceptances });
    expect([tally.known, tally.failed, results.failed]).toEqual([1, 0, false]);
  });

  it('put errors whose text never repeats into one last group', async () => {
    const letters = (input) => input.map((value) => String.fromCharCode(109 + Number(value))).join('');
    const inputs = SQUARE.filter(([a, b]) => a > 0n && b > 0n);
    const { results } = await run((input) => `error ${letters(input)}`, [stageOf(inputs)]);
    expect(results.groups.map(({ occurrences }) => occurrences)).toEqual([...new Array(10).fill(1), 26]);
  });
});

describe('after a hang or a crash', () => {
  it.each([HANG, CRASH])('like inputs are skipped, and the others all run: %s', async (ending) => {
    const inputs = range(1, 40).flatMap((b) => range(-20, 20).map((a) => [a, b]));
    const { tally } = await run((input) => (input[0] < 0n ? ending : rightGcd(input)), [stageOf(inputs)]);
    expect(tally.passed).toBe(40 * 21);
    expect(tally.failed + tally.skipped).toBe(40 * 20);
    expect(tally.failed).toBeLessThan(12);
  });

  it('an operation that answers nothing is given up', async () => {
    const { tally, executor } = await run(() => CRASH, [stageOf(SQUARE)]);
    expect(tally.failed + tally.skipped).toBe(SQUARE.length);
    expect(executor.starts).toBeLessThanOrEqual(10);
  });

  it('a timeout that does not come again is no finding', async () => {
    let isFirst = true;
    const once = (input) => {
      const hangs = isFirst && input[0] === 3n;
      isFirst &&= !hangs;
      return hangs ? HANG : rightGcd(input);
    };
    expect((await run(once, [stageOf(SQUARE)])).tally.passed).toBe(SQUARE.length);
  });

  it('a hang that needs the earlier calls is confirmed after them', async () => {
    const late = (input, { calls }) => (calls === 100 ? HANG : rightGcd(input));
    const { results } = await run(late, [stageOf(SQUARE.slice(0, 120))]);
    expect(results.groups).toMatchObject([{ fault: { kind: 'timeout' }, first: { history: { length: 100 } } }]);
  });

  it('later cases get the short limit', async () => {
    const limits = [];
    const behave = (input, { limitMs }) => (limits.push(limitMs) && input[0] === 0n ? HANG : rightGcd(input));
    await run(behave, [
      stageOf([
        [0n, 5n],
        [3n, 6n],
      ]),
    ]);
    expect(limits).toEqual([5000, 5000, 250]);
  });
});

describe('slow code', () => {
  it.each([
    ['throws', 'error outside the domain'],
    ['declines', 'declined'],
  ])('that %s outside its domain is paced inside it, and passes', async (_, refusal) => {
    const [wait, words] = [fakeClock(), ['odd-modulus', 'reduced', 'invertible']];
    const domain = domainOf(words);
    function invert(input, { limitMs }) {
      if (!domain.contains('modInverse', input)) return refusal;
      const takesMs = 1500 * (sizeOf(input) / 8192) ** 2;
      wait(Math.min(takesMs, limitMs));
      return takesMs > limitMs ? HANG : inverseOf(...input);
    }
    const long = stageOf([[3n ** 5000n, 2n ** 8191n + 3n ** 77n * 2n + 5n]], {
      budget: { name: 'full-length', bits: 8192 },
    });
    const options = { operation: 'modInverse', words, timeoutMs: 1000, budgetMs: 60_000 };
    const { tally, executor } = await run(invert, [long], options);
    expect(tally).toMatchObject({ passed: 1, failed: 0 });
    expect(executor.log.length).toBeGreaterThan(3);
    expect(executor.log.filter((input) => !domain.contains('modInverse', input))).toEqual([]);
  });

  it('stops at its budget, and the cases left out are counted', async () => {
    const wait = fakeClock();
    const sizes = [2000, 4000, 8000].map((bits) =>
      stageOf(
        range(1, 5).map((b) => [1n << BigInt(bits - 1), b]),
        { budget: { name: 'full-length', bits } },
        1,
      ),
    );
    // The answer comes after the runner has begun to wait for it.
    const executor = fakeExecutor((input) => void queueMicrotask(() => wait(100)) ?? rightGcd(input));
    const contract = { name: 'fake', domain: domainOf([]), require: [] };
    const results = new Results(contract, []);
    const timeouts = new TimeoutPolicy(executor, { timeoutMs: 5000, domain: contract.domain, acceptances: [] });
    const options = { operations: ['gcd'], contract, budgetMs: 650, deadline: Deadline.NEVER, shouldStop: () => false };
    const runner = new Runner(new Dispatcher(executor, timeouts, results), options);
    await runner.run(sizes);
    expect([results.matrix[0].passed, runner.budgets.unrun.get('gcd'), runner.reachedBits.get('gcd')]).toEqual([
      7, 8, 4000,
    ]);
  });
});

it('splits the cases among shards, each to one', async () => {
  const shards = await Promise.all(
    [1, 2, 3].map((index) => run(rightGcd, [stageOf(SQUARE)], { shard: { index, count: 3 } })),
  );
  expect(shards.flatMap(({ executor }) => executor.log.map(String)).sort()).toEqual(SQUARE.map(String).sort());
});

it('begins a cold stage in a fresh process', async () => {
  const { executor } = await run(rightGcd, [stageOf(SQUARE), stageOf(SQUARE), stageOf(SQUARE, { cold: true })]);
  expect(executor.starts).toBe(2);
});

describe('a head start', () => {
  const LONG = [
    [3n << 30_000n, 6n],
    [5n << 30_000n, 10n],
  ];
  const stages = [stageOf(SQUARE), stageOf(LONG, { cold: true, budget: { name: 'full-length', bits: 30_002 } }, 1)];

  it('answers the cold stage in another process, and counts each case once', async () => {
    const spare = fakeExecutor();
    const { executor, tally } = await run(rightGcd, stages, { spare: { executor: spare, limitMs: 1 } });
    expect([spare.log, executor.log.length, tally.passed]).toEqual([LONG, SQUARE.length, SQUARE.length + 2]);
  });

  it('leaves a crash to the check, which meets it in a fresh process', async () => {
    const cold = (input, { calls }) => (calls === 0 && input[0] > 100n ? CRASH : rightGcd(input));
    const { results } = await run(cold, stages, { spare: { executor: fakeExecutor(cold), limitMs: 1 } });
    expect(results.groups).toMatchObject([{ fault: { kind: 'crashed' }, first: { call: { input: LONG[0] } } }]);
  });
});

describe('checked-overflow', () => {
  const lcmOf = ([a, b]) => (a * b === 0n ? 0n : ((a * b) / rightGcd([a, b])) * (a < 0n === b < 0n ? 1n : -1n));
  const MOST = 2n ** 63n - 1n;
  const checked = async (operation, behave) => {
    const stages = overflowStages(domainOf(['i64']), [operation], 0.2, 1);
    return run(behave, stages, { operation, words: ['i64'], require: ['checked-overflow'] });
  };
  const causesOf = ({ results }) => results.groups.map(({ fault }) => fault.cause);

  it.each(['none', 'error overflow'])('passes code that replies "%s"', async (refusal) => {
    const { tally } = await checked('lcm', (input) => (lcmOf(input) > MOST ? refusal : lcmOf(input)));
    expect(tally.failed).toBe(0);
    expect(Math.min(tally.refused, tally.passed - tally.refused)).toBeGreaterThan(200);
  });

  it.each([
    ['wraps', (multiple) => BigInt.asIntN(64, multiple)],
    [
      'refuses only a negative product',
      (multiple) => (BigInt.asIntN(64, multiple) < 0n ? 'none' : BigInt.asIntN(64, multiple)),
    ],
    [
      'tests against the unsigned limit',
      (multiple) => (bitLength(multiple) > 64 ? 'none' : BigInt.asIntN(64, multiple)),
    ],
    ['is one too lenient', (multiple) => (multiple > MOST + 1n ? 'none' : BigInt.asIntN(64, multiple))],
  ])('fails an lcm that %s', async (_, narrow) => {
    expect(causesOf(await checked('lcm', (input) => narrow(lcmOf(input))))).toEqual(['unchecked-overflow']);
  });

  it('fails an lcm that refuses what fits', async () => {
    const timid = ([a, b]) => (bitLength(a * b) > 63 ? 'error overflow' : lcmOf([a, b]));
    expect(causesOf(await checked('lcm', timid))).toContain('threw overflow');
  });

  it('fails a gcd that gives the least value back', async () => {
    const { results } = await checked('gcd', (input) => BigInt.asIntN(64, rightGcd(input)));
    expect(results.groups).toMatchObject([
      { fault: { cause: 'unchecked-overflow' }, first: { call: { input: [-(2n ** 63n), 0n] } } },
    ]);
  });
});
