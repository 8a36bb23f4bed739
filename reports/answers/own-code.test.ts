import { expect, test } from 'vitest';
import { BARE, BENCH, CHECK, COUNT, FINDING, timed } from '../fixtures/sample-report.ts';
import { renderTerminal } from '../media/terminal/index.ts';
import { createStyle } from '../media/terminal/style.ts';
import { ownAnswersOf } from './own-code.ts';
import { ordinal } from './own-rank.ts';

const answer = (sections) => ownAnswersOf({ ...BARE, ...sections })[0].answer;
const CLEAN = { ...CHECK, findings: [], matrix: CHECK.matrix.map((cell) => ({ ...cell, failed: 0, skipped: 0 })) };

test('is it right: by its own findings, not by those of others or by its speed', () => {
  expect(answer({ check: CHECK })).toMatch(/^No: 1 finding\..*gcd\(-4, 6\): expected 2, got -2\./);
  const others = { ...CLEAN, findings: [{ ...FINDING, implementation: 'bn.js' }] };
  expect(answer({ check: others, bench: BENCH })).toMatch(/^Yes, on every case tried\. 1,100 cases of gcd.*4,096 bits/);
  expect(answer({ check: { ...CLEAN, findings: [{ ...FINDING, known: true }] } })).toMatch(
    /^Yes, but it has 1 accepted/,
  );
  expect(answer({ check: { ...CLEAN, matrix: CLEAN.matrix.slice(2) } })).toMatch(/^Unknown: no case of mine\.ts/);
  const differs = { ...CLEAN, findings: [{ ...FINDING, convention: true }] };
  expect(answer({ check: differs })).toMatch(/^Not as it stands: 1 convention/);
  expect(answer({ check: CLEAN, incomplete: 'time ran out' })).toMatch(/^Yes, but the run is incomplete/);
  const fault = { kind: 'wrong', cause: 'negative', input: ['4', '6'], known: false };
  const counting = (implementation) => ({ results: [], notCounted: [{ implementation, reason: 'wrong', fault }] });
  expect(answer({ check: CLEAN, count: counting('other.ts') })).toMatch(/^Yes/);
  expect(answer({ check: CLEAN, count: counting('mine.ts') })).toMatch(/^No: 1 wrong answer/);
  const dropouts = [{ ...BENCH.dropouts[0], implementation: 'mine.ts', reason: 'wrong' }];
  expect(answer({ check: CLEAN, bench: { ...BENCH, dropouts } })).toMatch(/^No: 1 timed task/);
});

test('what it saves: long divisions and operations, with the time beside them, and never a figure for what was not seen', () => {
  const saving = (divisions, operations, bench) => {
    const row = { ...COUNT.results[2], implementation: 'mine.ts', baseline: { divisions: 2400, operations: 2400 } };
    const results = [
      { ...row, bits: 256, saved: { operations: -5 } },
      { ...row, saved: { divisions, operations, limbWork: 0 } },
    ];
    return answer({ count: { results, notCounted: [] }, bench });
  };
  expect(saving(0.99, 0.23, BENCH)).toMatch(
    /^99% fewer long divisions and 23% fewer long operations, at 0\.500× the speed\..*3 long divisions for Euclid’s 2,400/,
  );
  expect(saving(0.001, -1.5)).toMatch(/^As many long divisions and 2\.50× as many long operations\..*not timed/);
  expect(answer({ count: COUNT })).toBe('Unknown: it was not counted. The reason: it does its own arithmetic.');
});

test('where it ranks: over all sizes, and a tie is never a win', () => {
  expect(answer({ bench: BENCH })).toMatch(
    /^1st to 2nd of 3, from 64 to 4,096 bits\..*2\.00× the time of euclid.*1 slower/,
  );
  const ranked = (...results) => answer({ bench: { ...BENCH, gate: undefined, results } });
  expect(ranked(timed('mine.ts', 64, 9, 1), timed('euclid', 64, 10, 1))).toMatch(
    /^1st of 2, with ties.*a tie with euclid/,
  );
  expect(ranked(timed('mine.ts', 64, 5, 1), timed('euclid', 64, 10, 2))).toMatch(
    /^1st of 2, at.*2\.00× as fast as euclid/,
  );
  expect(ranked(timed('mine.ts', 64, 9, 1))).toMatch(/^Nothing else was timed/);
  expect(ranked(timed('euclid', 64, 9, 1))).toMatch(/^Unknown/);
  expect([1, 2, 3, 4, 11, 12, 21].map(ordinal).join()).toBe('1st,2nd,3rd,4th,11th,12th,21st');
});

test('the terminal begins with the answers, keeps the findings, and points to the page', () => {
  const report = { ...BARE, check: CHECK, count: COUNT, bench: BENCH };
  const shown = (whole) => renderTerminal(whole, createStyle(false), 'out/report.json', 'out/index.html');
  expect(shown(report)).toMatch(
    /^Is mine\.ts right\? No.*\nWhat does mine\.ts save.*\nWhere does.*to accept.*out\/index\.html/s,
  );
  const aboutAll = shown({ ...report, implementations: BARE.implementations.slice(1) });
  expect(aboutAll).toMatch(/^Is the code right\? No.*to accept.*out\/index\.html/s);
});
