import { beforeAll, describe, expect, it } from 'vitest';
import { take } from '../../corpora/core/case.ts';
import { jacobiWorst } from '../../corpora/generators/jacobi-worst.ts';
import { sectionLines } from '../../reports/media/terminal/blocks.ts';
import { createStyle } from '../../reports/media/terminal/style.ts';
import { type PaperItem, type PapersSection, papersSection } from '../../reports/schema/papers.ts';
import { papersSection as describePapers } from '../../reports/sections/papers/index.ts';
import { DEFAULT_LIMITS } from '../exec/limits.ts';
import { DEFAULT_ENGINE } from '../exec/worker/engines.ts';
import { reproducePi } from './examples/lehmer-pi.ts';
import { LEHMER_PI } from './examples/lehmer-printed.ts';
import { reproducePapers } from './index.ts';
import { findRecurrence } from './jacobi/recurrence.ts';
import { PERMUTED, PLAIN, StepTable } from './jacobi/step-table.ts';
import { studyWorstCases } from './jacobi/worst-cases.ts';
import { atSizes, PAPERS_PROFILES } from './profiles.ts';
import { measureClaim } from './word-sizes/claim.ts';
import { smallestPassing } from './word-sizes/claim-cells.ts';
import { claimItems, summarise } from './word-sizes/claim-verdict.ts';
import { fitPowerLaw } from './word-sizes/growth.ts';
import { concludeSweep } from './word-sizes/sweep.ts';

const QUICK = {
  profile: 'quick',
  seed: 1,
  limits: DEFAULT_LIMITS,
  engine: DEFAULT_ENGINE,
  signal: new AbortController().signal,
  progress() {},
} as const;

const claimsWith = (verdict: PaperItem['verdict'], items: readonly PaperItem[]): string[] =>
  items.filter((item) => item.verdict === verdict).map(({ claim }) => claim);

describe('the quick profile', () => {
  let section: PapersSection;
  beforeAll(async () => {
    section = await reproducePapers(QUICK);
  }, 120_000);

  it('reproduces every example, and finds the four misprints', () => {
    expect(papersSection.parse(section)).toEqual(section);
    expect(claimsWith('failed', section.items)).toEqual([]);
    expect(claimsWith('misprint', section.items)).toHaveLength(4);
    expect(section.items[0]).toMatchObject({ published: 'more than 90%', verdict: 'in-part' });
  });

  it('writes its summary from the counts', () => {
    expect(section.summary).toMatch(
      /saves more than 90% of long divisions from .* all long operations from .* no word .* single-word operations.* itself multi-precision/,
    );
    const withWord = (binary: string | null, sure = binary): PapersSection['claim'] => ({
      ...section.claim,
      smallestWords: section.claim.smallestWords.map((cell) => ({
        ...cell,
        binary,
        decimal: null,
        ci95: { binary: [binary, sure], decimal: [null, null] },
      })),
    });
    expect(summarise(withWord('7'))).toMatch(/of single-word operations from 7 bits and of limb work from 7 bits\.$/);
    expect(summarise(withWord('7', '9'))).toMatch(/limb work from 7–9 bits\.$/);
    expect(summarise(withWord('7', null))).toMatch(/limb work from perhaps 7 bits\.$/);
    expect(claimItems(withWord('7', null))[1]?.verdict).toBe('in-part');
    expect(summarise(withWord(null))).toMatch(/falls short: with no word/);
    expect([claimItems(withWord('7'))[0]?.verdict, claimItems(withWord(null))[0]?.verdict]).toEqual([
      'reproduced',
      'failed',
    ]);
  });

  it('rests each cell of the claim on 30 inputs where the corpus has them, with an interval', () => {
    for (const { corpus, samples, saved, ci95 } of section.claim.rows) {
      expect(samples).toBeGreaterThanOrEqual(['random', 'primes'].includes(corpus) ? 30 : 2);
      for (const [measure, value] of Object.entries(saved)) {
        expect(value === null ? ci95[measure] === null : ci95[measure][0] <= value && value <= ci95[measure][1]).toBe(
          true,
        );
      }
    }
  });

  it('finds the batches a quotient or two short of the theory', () => {
    const rows = section.sweep.rows.filter(
      ({ rule, bits, wordBits }) => rule === 'brackets' && bits === 1024 && wordBits >= 26 && wordBits <= 64,
    );
    expect(rows).toHaveLength(4);
    for (const { theory, quotientsPerBatch } of rows) {
      expect(Math.abs(theory.quotientsPerBatch - quotientsPerBatch - 1.5)).toBeLessThan(1);
    }
  });

  it('gives intervals for the times of six words, and marks every other time as rough', () => {
    const timed = section.sweep.rows.filter(({ rough }) => !rough);
    expect(timed.map(({ word }) => word)).toEqual(['4d', '16', '26', '32', '53', '64']);
    expect(section.sweep.rows.filter(({ ci95 }) => ci95.nsPerOp)).toEqual(timed);
    expect(timed.map(({ nsPerOp }) => nsPerOp)).toEqual(section.words.tasks[0].rows.map(({ time }) => time.nsPerOp));
  });

  it('chooses the best word among exact times alone, and calls a tie a tie', () => {
    const [row] = section.sweep.rows;
    const rows = [
      { ...row, word: '8', nsPerOp: 1, rough: true },
      ...[
        [5, true],
        [4, true],
        [9, false],
      ].map(([nsPerOp, leads], i) => ({ ...row, word: `${i + 1}d`, nsPerOp, leads, rough: false })),
    ];
    expect(concludeSweep([{ euclid: [], rows }]).bestWords[0].byTime).toMatchObject({ word: '2d', tied: ['1d'] });
  });

  it('finds by search the triples that the jacobi-worst corpus gives by recurrence', () => {
    const [plain, permuted, untilZero] = section.jacobi.worstCases;
    expect([plain, permuted, untilZero].map((variant) => variant?.growth?.toFixed(3))).toEqual([
      '1.466',
      '1.618',
      '1.839',
    ]);
    const corpus = take(jacobiWorst.triples(8), 16).map(({ operands }) => operands.join());
    for (const variant of [plain, untilZero]) {
      expect(corpus).toEqual(
        expect.arrayContaining(variant?.triples.slice(-5).map(({ triple }) => triple.join()) ?? ['']),
      );
    }
  });

  it('puts a crossover only where Lehmer stays ahead', () => {
    const crossoverOf = (speedups: number[]): number | null | undefined => {
      const sizes = speedups.map((speedup, i) => ({
        euclid: [],
        rows: section.sweep.rows
          .filter(({ bits }) => bits === 1024)
          .map((row) => ({
            ...row,
            bits: 100 * (i + 1),
            speedup,
            rough: false,
            ci95: { speedup: [speedup - 0.05, speedup + 0.05] },
          })),
      }));
      return concludeSweep(sizes).crossovers[0]?.byTime;
    };
    expect([crossoverOf([2, 0.9, 1.1, 3]), crossoverOf([2, 2]), crossoverOf([2, 0.5])]).toEqual([300, 100, null]);
    expect(crossoverOf([1.04, 2])).toBe(200);
  });

  it('renders within 100 columns, and shows a failure even in brief', () => {
    const style = createStyle(false);
    expect(sectionLines(describePapers(section, 'standard'), style).filter((line) => line.length > 100)).toEqual([]);
    const failed: PaperItem = { source: 'Someone', claim: 'a sum', published: '5', measured: '4', verdict: 'failed' };
    const brief = sectionLines(describePapers({ ...section, items: [...section.items, failed] }, 'summary'), style);
    expect(brief.join('\n')).toMatch(/FAILED +a sum/);
    expect(brief.length).toBeLessThan(15);
  });
});

it('takes the sizes that are asked for, and names those that it leaves out', () => {
  const { profile, notes } = atSizes(PAPERS_PROFILES.quick, [8192, 256, 2 ** 20]);
  expect(profile).toMatchObject({ timedSizes: [256, 8192], sweepSizes: [256, 8192], claimSizes: [100, 256, 1024] });
  expect(notes.join()).toMatch(
    /words up to 16,384 bits, and left out 1,048,576 bits.*claim.*left out 8,192 and 1,048,576/,
  );
});

it('gives nothing once the signal has fired', async () => {
  const stop = new AbortController();
  expect(await reproducePapers({ ...QUICK, signal: stop.signal, progress: () => stop.abort() })).toBeUndefined();
  const counting = measureClaim({ profile: PAPERS_PROFILES.full, seed: 1 }, AbortSignal.timeout(20));
  await expect(counting).rejects.toThrow(/abort/);
});

describe('the checks can fail', () => {
  it.each([
    ['quotients', '3, 7, 16', /q0 to q18/],
    ['multipliers', '1, 2, 3, 4', /B\(18, 0\)/],
    ['remainders', ['4.476e-10', '1.497e-10'], /check \(11\)/],
    ['bound', '3.605e-10', /check \(11\)/],
  ])('on altered %s', (field, value, claim) => {
    const batches = LEHMER_PI.batches.map((batch, i) => (i === 0 ? { ...batch, [field]: value } : batch));
    expect(claimsWith('failed', reproducePi({ ...LEHMER_PI, batches }).items)).toEqual([expect.stringMatching(claim)]);
  });

  it('when the table of steps and the real algorithm differ', () => {
    const mislabelled = Object.assign(new StepTable(PLAIN, 40), { variant: PERMUTED });
    expect(studyWorstCases(mislabelled).item.verdict).toBe('failed');
  });
});

it('narrows the smallest passing word between swept words', () => {
  const from = (least: number): number | undefined =>
    smallestPassing([4, 16, 64], (digits) => (digits >= least ? 1 : -1));
  expect([1, 4, 17, 64, 65].map(from)).toEqual([1, 4, 17, 64, undefined]);
});

it('recovers a power law and a recurrence, and invents none', () => {
  const { exponent, coefficient } = fitPowerLaw([2, 5, 9].map((x) => [x, 7 * x ** 3]));
  expect([exponent, coefficient]).toEqual([expect.closeTo(3), expect.closeTo(7)]);
  expect(findRecurrence([9n, 1n, 2n, 5n, 12n, 29n, 70n].map((term) => [term]))).toEqual([2, 1]);
  expect(findRecurrence([2n, 3n, 5n, 7n, 11n, 13n, 17n].map((term) => [term]))).toBeUndefined();
});
