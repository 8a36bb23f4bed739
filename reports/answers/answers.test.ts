import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BARE, BENCH, CHECK, COUNT, timed } from '../fixtures/sample-report.ts';
import type { BenchResult } from '../schema/bench.ts';
import type { Report } from '../schema/report.ts';
import { answersOf } from './index.ts';

const answer = (sections: Partial<Report>, index = 0): string =>
  answersOf({ ...BARE, ...sections })[index]?.answer ?? '';
const fastest = (...results: BenchResult[]): string => answer({ bench: { ...BENCH, gate: undefined, results } });

test('only the questions that the sections can answer are asked', () => {
  const topics = (sections: Partial<Report>): string[] => answersOf({ ...BARE, ...sections }).map(({ topic }) => topic);
  expect(topics({})).toEqual([]);
  expect(topics({ check: CHECK, count: COUNT, bench: BENCH })).toEqual(['agreement', 'savings', 'words', 'time']);
  expect(topics({ count: { ...COUNT, results: [] } })).toEqual([]);
});

describe('did everything agree', () => {
  test('names who failed, and keeps what was not verified apart', () => {
    const text = answer({ check: CHECK });
    expect(text).toMatch(/^No: 1 new finding, in mine\.ts\./);
    expect(text).toMatch(
      /The known problems are in bn\.js.*40 cases were declined.*5 cases were skipped.*Not installed: gmp-wasm/,
    );
  });

  test('says yes only when there is no finding and everything given was checked', () => {
    const clean = { ...CHECK, findings: [] };
    expect(answer({ check: clean })).toMatch(/^Yes/);
    expect(answer({ check: { ...CHECK, findings: CHECK.findings.slice(0, 1) } })).toMatch(
      /^Yes for 2 of the 3 implementations\. The other has known problems/,
    );
    expect(answer({ check: { ...clean, matrix: CHECK.matrix.slice(2) } })).toMatch(/^What.*No answer of mine\.ts/);
    expect(answer({ check: clean, incomplete: 'time ran out' })).toMatch(/^What.*incomplete, since time ran out/);
    expect(answer({ check: { ...clean, cases: 0, matrix: [] } })).toMatch(/^Unknown/);
  });
});

describe('from counts alone', () => {
  test('the claim is judged by every measure that applies', () => {
    expect(answer({ count: COUNT })).toMatch(
      /^Yes for long divisions, but not by every count\..*from 4 digits\. It falls short for passes over the operands and all long operations/,
    );
  });

  test('no word is called best', () => {
    expect(answer({ count: COUNT }, 1)).toMatch(/^Unknown: the words were not timed\..*gcdlab words times them/);
  });
});

describe('the word, from merged counts and timings', () => {
  const counted = (word, operations) => ({
    ...COUNT.results[2],
    implementation: `lehmer-${word}`,
    counts: { operations },
  });
  const count = { ...COUNT, results: [counted(32, 1800), counted(53, 1000), counted(128, 400)] };
  const word = (...results) => answer({ count, bench: { ...BENCH, results } }, 1);
  const [w53, w128] = [timed('lehmer-53', 4096, 100, 2), timed('lehmer-128', 4096, 700, 4)];

  test('is the fastest, and not the one with the least work', () => {
    expect(word(timed('fast', 4096, 9, 1), w53, w128)).toMatch(
      /^53 bits: the fastest on 4,096-bit numbers\. A word of 128 bits needs the fewest long operations, but takes 7\.00× the time of 53 bits: above 53 bits/,
    );
  });

  test('comes with its ties, and says where the sizes disagree', () => {
    expect(word(w53, timed('lehmer-32', 4096, 105, 3))).toMatch(
      /^53 bits: the fastest on 4,096-bit numbers, tied with 32 bits\./,
    );
    expect(word(w53, w128, timed('lehmer-32', 64, 1, 1), timed('lehmer-53', 64, 2, 2))).toMatch(
      /^53 bits: .* It varies with the size/,
    );
    expect(word(w53)).toMatch(/^Unknown/);
  });
});

test("the claim begins with Lehmer's own run, as the report has it", () => {
  const { papers } = JSON.parse(
    readFileSync(new URL('../../harness/fixtures/report-v1.json', import.meta.url), 'utf8'),
  );
  expect(answer({ papers })).toMatch(
    /^Yes for his own run on π: he claimed to save over 90%, and saves 90\.1%.*9 long remainders where Euclid forms 91\. On random .* from a word of \d+ bits\. Stricter counts fall short/,
  );
  expect(answer({ papers: { ...papers, piBatches: papers.piBatches.slice(1, 2) } })).not.toMatch(/90\.1%|forms 91/);
  expect(answer({ papers }, 1)).toMatch(/fastest.*come from one process/);
});

describe('what is fastest', () => {
  test('a tie is never a win, and the gate is told', () => {
    const text = answer({ bench: BENCH });
    expect(text).toMatch(/^euclid and mine\.ts tie at 64 bits; euclid leads at 4,096 bits\./);
    expect(text).toContain('The 10% gate against euclid judged 1 task: 1 slower.');
  });

  test('joins sizes with one leader, and owns up to our own code', () => {
    const text = fastest(timed('fast', 64, 1, 1), timed('euclid', 64, 2, 2), timed('fast', 512, 9, 1));
    expect(text).toMatch(/^gcdlab’s own “fast” leads from 64 to 512 bits\./);
  });

  test('a lead that comes back is two leads', () => {
    const text = fastest(timed('a', 64, 1, 1), timed('b', 128, 2, 1), timed('a', 256, 3, 1));
    expect(text).toMatch(
      /^a leads at 256 bits\. On shorter numbers it varies\. On those, a leads at 64 bits; b leads at 128 bits\./,
    );
  });

  test('one implementation, or none, wins nothing', () => {
    expect(fastest(timed('a', 64, 1, 1))).toMatch(/^Only a was timed/);
    expect(fastest()).toMatch(/^Unknown/);
  });
});
