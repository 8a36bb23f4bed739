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
      /known fault is in bn\.js.*40 cases were declined.*5 cases were skipped.*Not installed: gmp-wasm/,
    );
  });

  test('says yes only when there is no finding and everything given was checked', () => {
    const clean = { ...CHECK, findings: [] };
    expect(answer({ check: clean })).toMatch(/^Yes/);
    expect(answer({ check: { ...CHECK, findings: CHECK.findings.slice(0, 1) } })).toMatch(/^All but 1 known fault/);
    expect(answer({ check: { ...clean, matrix: CHECK.matrix.slice(2) } })).toMatch(/^What.*No answer of mine\.ts/);
    expect(answer({ check: clean, incomplete: 'time ran out' })).toMatch(/^What.*incomplete, since time ran out/);
    expect(answer({ check: { ...clean, cases: 0, matrix: [] } })).toMatch(/^Unknown/);
  });
});

describe('from counts alone', () => {
  test('the claim is judged by every measure that applies', () => {
    expect(answer({ count: COUNT })).toMatch(
      /^In part: by 1 of 3 ways.*reached for divisions, but not reached for passes and all operations/,
    );
  });

  test('the best word may still cost more than Euclid', () => {
    expect(answer({ count: COUNT }, 1)).toMatch(/^32 bits, of the 3 words counted.*saves 23%/);
    expect(answer({ count: { ...COUNT, results: COUNT.results.slice(0, 2) } }, 1)).toMatch(/still costs 82% more/);
  });
});

describe('what is fastest', () => {
  test('a tie is never a win, and the gate is told', () => {
    const text = answer({ bench: BENCH });
    expect(text).toMatch(/^euclid and mine\.ts tie at 64 bits; euclid leads at 4,096 bits\./);
    expect(text).toContain('The 10% gate against euclid judged 1 task: 1 slower.');
  });

  test('joins sizes with one leader, and owns up to our own code', () => {
    const text = fastest(timed('fast', 64, 1, 1), timed('euclid', 64, 2, 2), timed('fast', 512, 9, 1));
    expect(text).toMatch(/^“fast” leads from 64 to 512 bits\..*gcdlab’s own code/);
  });

  test('a lead that comes back is two leads', () => {
    const text = fastest(timed('a', 64, 1, 1), timed('b', 128, 2, 1), timed('a', 256, 3, 1));
    expect(text).toMatch(/^a leads at 256 bits; below, it varies\. There, a leads at 64 bits; b leads at 128 bits\./);
  });

  test('one implementation, or none, wins nothing', () => {
    expect(fastest(timed('a', 64, 1, 1))).toMatch(/^Only a was timed/);
    expect(fastest()).toMatch(/^Unknown/);
  });
});
