/** The fuzzer's parts, on code that reports its comparisons by hand. */
import { describe, expect, it } from 'vitest';
import { commonDivisor } from '../../corpora/build/index.ts';
import { parseRequest } from '../exec/protocol.ts';
import { CRASH, fakeExecutor, HANG, rightGcd } from '../fixtures/fake-executor.ts';
import { Observations } from '../instrument/observe/observations.ts';
import { Recorder } from '../instrument/observe/recorder.ts';
import { BELOW, EQUAL, slotOf } from '../instrument/observe/sites.ts';
import { Budget } from './budget.ts';
import { Corpus } from './corpus.ts';
import { Dictionary } from './dictionary.ts';
import { noFeedback } from './feedback/none.ts';
import { Fuzzer } from './fuzzer.ts';
import { inverted } from './solver/inversion.ts';

const SETTINGS = {
  operations: ['gcd'],
  domain: [],
  require: [],
  acceptances: [],
  seed: 1,
  stream: '',
  mostBits: 600,
  mostWorkForCall: 60_000,
};
const MAGIC = 0x9e3779b97f4a7c15n;

/** Euclid's algorithm, which gives 0 once a remainder past the third is `MAGIC`. */
function trapped() {
  const recorder = new Recorder();
  const [isMagic, inTrap] = [
    recorder.add({ kind: 'equality', operator: '===' }),
    recorder.add({ kind: 'branch', operator: '' }),
  ];
  function gcd([a, b]) {
    for (let [u, v, step] = [a, b, 0]; v !== 0n; [u, v, step] = [v, u % v, step + 1]) {
      if (step <= 3 || !recorder.compared(isMagic, recorder.left(v) === recorder.right(MAGIC))) continue;
      recorder.branch(inTrap);
      return 0n;
    }
    return commonDivisor(a, b);
  }
  return {
    observed: recorder,
    mostBits: 600,
    leastFuel: 200_000,
    workOfProbe: () => 0.03,
    call: ({ input }) => ({ kind: 'ok', values: [gcd(input)] }),
  };
}

const step = (feedback, work, settings = {}, seeds = []) =>
  new Fuzzer({ ...SETTINGS, ...settings }, feedback, new Dictionary()).step({ seeds, work, isLast: false });

describe('with feedback', () => {
  it('turns a comparison with a constant that it was never told, the same way every time', async () => {
    const [first, second] = [await step(trapped(), 500_000), await step(trapped(), 500_000)];
    const answers = first.suspects.map(({ line }) => trapped().call(parseRequest(line)).values[0]);
    expect(new Set(answers)).toEqual(new Set([0n]));
    expect(first.missing).toBe('nothing');
    expect(second).toEqual(first);
  });

  it('says that a branch is missing where the domain has no room for the constant', async () => {
    expect(await step(trapped(), 60_000, { domain: ['u32'] })).toMatchObject({ suspects: [], missing: 'branch' });
  });
});

describe('without feedback', () => {
  const blind = (behave) => {
    const executor = fakeExecutor(behave);
    return { executor, feedback: noFeedback(executor, 5000) };
  };

  it('draws and varies inputs, all inside the domain', async () => {
    const { executor, feedback } = blind(rightGcd);
    const { calls, kept, suspects } = await step(feedback, 150_000, { domain: ['u64'] });
    expect([kept, suspects]).toEqual([[], []]);
    expect(new Set(executor.log.map(String)).size).toBeGreaterThan(0.7 * calls);
    expect(calls).toBeGreaterThan(1000);
    expect(executor.log.flat().filter((value) => value < 0n || value >> 64n)).toEqual([]);
  });

  it('goes on from its seeds', async () => {
    const { feedback } = blind(([a, b]) => (a === MAGIC && b !== 6n ? -1n : rightGcd([a, b])));
    expect((await step(feedback, 300_000)).suspects).toEqual([]);
    expect((await step(feedback, 300_000, {}, [`gcd ${MAGIC.toString(16)} 6`])).suspects).not.toEqual([]);
  });

  it.each([HANG, CRASH])('suspects a call that ends the process, and soon avoids its kind: %s', async (ending) => {
    const { executor, feedback } = blind((input) => (input[0] < 0n ? ending : rightGcd(input)));
    const fuzzer = new Fuzzer(SETTINGS, feedback, new Dictionary());
    const suspects = [];
    for (let steps = 0; steps < 80; steps++)
      suspects.push(...(await fuzzer.step({ seeds: [], work: 20_000, isLast: false })).suspects);
    expect(suspects.length).toBeGreaterThan(0);
    expect(suspects.filter(({ line }) => !line.startsWith('gcd -'))).toEqual([]);
    expect(executor.starts).toBeLessThan(executor.log.length / 20);
  });
});

it('keeps an input for a new outcome, a new count or a new size, and remembers the nearest', () => {
  const [corpus, observed] = [new Corpus(), new Observations()];
  const site = observed.add({ kind: 'equality', operator: '===' });
  const add = (outcome, gap, times, bits = 64) => {
    observed.begin(1000, false);
    observed.touch(slotOf(site, outcome), gap, times);
    return corpus.add({ line: `gap ${gap}`, bits, work: 1 }, observed);
  };
  const novelties = [add(BELOW, 90, 1), add(BELOW, 7, 1), add(BELOW, 50, 2), add(BELOW, 60, 1, 900), add(EQUAL, 0, 1)];
  expect(novelties).toEqual(['coverage', 'none', 'feature', 'feature', 'coverage']);
  expect(corpus.features[0].nearest.line).toBe('gap 7');
});

it('holds long inputs to their share of the work', () => {
  const budget = new Budget();
  budget.charge(64, 900);
  budget.charge(10_000, 100);
  expect([budget.affords(2000), budget.affords(10_000)]).toEqual([true, false]);
  budget.isUrgent = true;
  expect(budget.affords(10_000)).toBe(true);
});

it.each([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['&', (a, b) => a & b],
  ['^', (a, b) => a ^ b],
  ['>>', (a, b) => a >> b],
])('undoes %s', (operator, apply) => {
  const [left, right] = [123_456_789_012_345n, 31n];
  const [[{ to }]] = inverted({ operator, left, right }, { from: apply(left, right), to: 21n, modulus: 0n });
  expect(apply(to, right)).toBe(21n);
});
