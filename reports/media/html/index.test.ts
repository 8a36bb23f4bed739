import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { pensOf } from '../../blocks/pens.ts';
import { hostile } from '../../fixtures/hostile-report.ts';
import { BARE, BENCH, CHECK, COUNT, FINDING, timed } from '../../fixtures/sample-report.ts';
import { type Report, reportSchema } from '../../schema/report.ts';
import { renderHtml } from './index.ts';

const FULL: Report = { ...BARE, check: CHECK, count: COUNT, bench: BENCH };

const pageOf = (report: Report, reportPath?: string): Document => parseHTML(renderHtml(report, reportPath)).document;
const texts = (root: ParentNode, selector: string): string[] =>
  [...root.querySelectorAll(selector)].map(({ textContent }) => textContent ?? '');

test.each<[string, Partial<Report>, string[]]>([
  ['no section', {}, []],
  ['a check', { check: CHECK }, ['findings', 'agreement']],
  ['counts', { count: COUNT }, ['counts', 'savings', 'words']],
  ['one counted word', { count: { ...COUNT, results: COUNT.results.slice(0, 1) } }, ['counts', 'savings']],
  ['nothing counted', { count: { ...COUNT, results: [] } }, ['counts']],
  ['timings', { bench: BENCH }, ['gate', 'time']],
  ['only dropouts', { bench: { ...BENCH, results: [] } }, ['gate', 'time']],
  ['an empty check', { check: { ...CHECK, cases: 0, matrix: [], findings: [], ladders: [] } }, ['agreement']],
])('a report with %s is complete in itself', (_, sections, ids) => {
  const page = pageOf({ ...BARE, ...sections });
  expect([...page.querySelectorAll('section')].map(({ id }) => id)).toEqual([...ids, 'method']);
  for (const link of page.querySelectorAll('a'))
    expect(page.querySelector(link.getAttribute('href') ?? '')).toBeTruthy();
  for (const figure of page.querySelectorAll('figure')) expect(figure.querySelector('table')).toBeTruthy();
  expect(page.querySelector('main')?.innerHTML).not.toMatch(/undefined|NaN|Infinity|\[object|null/);
});

test('a report about a plug-in opens with its three answers and the two on Lehmer, and folds the study of Lehmer', () => {
  const page = pageOf(FULL);
  expect(texts(page, '.answer h2')).toEqual([
    'Is mine.ts right?',
    'What does mine.ts save against Euclid?',
    'Where does mine.ts rank in speed?',
    'Does Lehmer’s claim hold?',
    'Which word size should I use?',
  ]);
  expect(texts(page, '#savings > details:not([open]) figure')).toHaveLength(1);
  const aboutAll = pageOf({ ...FULL, implementations: FULL.implementations.slice(1) });
  expect(texts(aboutAll, '.answer h2')).toHaveLength(4);
  expect([...aboutAll.querySelectorAll('section')].map(({ id }) => id).join()).toBe(
    'agreement,findings,savings,words,counts,gate,time,method',
  );
});

test('the matrix keeps its states apart', () => {
  const page = pageOf(FULL);
  expect([...page.querySelectorAll('.matrix .cell')].map(({ className }) => className.slice(5))).toEqual([
    ...['failed', 'skipped'],
    ...['known', 'declined'],
    ...['passed', ''],
  ]);
  expect(texts(page, '.matrix td.result')).toEqual(['failed', 'known', 'passed', 'not installed']);
});

test('new findings come first, and replay under their number in the report', () => {
  const replays = texts(pageOf(FULL, 'my out/report.json'), '.finding pre').filter((text) => text.includes('replay'));
  expect(replays).toEqual([2, 1].map((number) => `npx --no gcdlab replay 'my out/report.json' --finding ${number}`));
});

test('a million digits are shortened, and kept whole', () => {
  const operand = '1234567890'.repeat(100_000);
  const page = pageOf({ ...BARE, check: { ...CHECK, findings: [{ ...FINDING, input: [operand, '6'] }] } });
  expect(texts(page, '.copyable > span')).toEqual(['123456789012…901234567890 (1,000,000 digits)']);
  expect(texts(page, '[data-whole]')[0] === operand).toBe(true);
});

test('what was not counted or timed is said, and never shown as 0', () => {
  const page = pageOf(FULL);
  expect(texts(page, '#counts .notes li')).toContain('not counted (it does its own arithmetic): mine.ts');
  expect(texts(page, '#counts tbody th')).not.toContain('mine.ts');
  expect(texts(page, '#time .notes').join()).toContain('bn.js, gcd at 4,096 bits earns no time: no answer in 5 s');
});

test('a saving off the plot is given in its caption', () => {
  expect(texts(pageOf(FULL), '#savings figcaption')[0]).toContain('−190%');
});

test('of many lines, only the plug-in, the landmarks and the winners start labelled', () => {
  const names = ['winner', 'mine.ts', 'euclid', ...'abcdefgh'];
  const results = names.flatMap((name, place) =>
    [64, 512].map((bits) => timed(name, bits, bits * (place + 1), place + 1)),
  );
  const page = pageOf({ ...BARE, bench: { ...BENCH, results } });
  expect(texts(page, '#time .on-desk .labels .line:not(.faint) text')).toEqual(names.slice(0, 3));
});

test('a landmark keeps its pen whoever else ran, and no two implementations share one', () => {
  const names = Array.from({ length: 16 }, (_, index) => `other-${index}`);
  const crowded = pensOf({ ...BARE, bench: { ...BENCH, results: names.map((name) => timed(name, 64, 1, 1)) } });
  expect(crowded('euclid')).toEqual(pensOf({ ...BARE, implementations: [] })('euclid'));
  expect(new Set([...names, 'euclid', 'mine.ts'].map((name) => crowded(name).stroke)).size).toBe(18);
});

test('hostile names and messages stay text', () => {
  const source = renderHtml(reportSchema.parse(hostile(FULL)));
  const { document } = parseHTML(source);
  expect(document.querySelectorAll('img, [onerror]')).toHaveLength(0);
  expect(document.querySelectorAll('script')).toHaveLength(1);
  expect(source.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(texts(document, '.matrix tbody th')).toContain('__proto__');
});

test('one report always gives the same page', () => {
  expect(renderHtml(FULL)).toBe(renderHtml(FULL));
});
