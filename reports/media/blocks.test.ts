import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { group, notes, paragraph } from '../blocks/block.ts';
import { code, figures, longText, names, numeric, prose, statuses, table } from '../blocks/table.ts';
import { findingNotes } from '../finding-text.ts';
import { BARE, BENCH, CHECK, COUNT, FINDING } from '../fixtures/sample-report.ts';
import { duration } from '../text.ts';
import { markupOf } from './html/blocks.ts';
import { renderHtml } from './html/index.ts';
import { html } from './html/markup.ts';
import { renderJunit } from './junit/index.ts';
import { chunksOf } from './markdown/blocks.ts';
import { renderMarkdown } from './markdown/index.ts';
import { blockLines } from './terminal/blocks.ts';
import { renderTerminal } from './terminal/index.ts';
import { createStyle } from './terminal/style.ts';

const plain = createStyle(false);
const inHtml = (blocks) => parseHTML(html`<main>${markupOf(blocks)}</main>`.source).document;

describe('one table', () => {
  const rows = [
    { name: 'a', ns: 1234.5 },
    { name: 'longer', ns: null },
  ];
  const times = table('Times', rows, [
    names('who', ({ name }) => name),
    false,
    figures('time', ({ ns }) => numeric(ns, duration)),
  ]);

  it('is plain data, with the unrounded number', () => {
    expect(structuredClone(times).rows).toEqual([
      [{ text: 'a' }, { text: '1.23 µs', value: 1234.5 }],
      [{ text: 'longer' }, { text: '–' }],
    ]);
  });

  it('is laid out by each medium', () => {
    expect(blockLines(times, plain)).toEqual(['  who        time', '  a       1.23 µs', '  longer        –']);
    expect(chunksOf(times)).toEqual(['| who | time |\n|---|--:|\n| a | 1.23 µs |\n| longer | – |']);
    const cells = [...inHtml(times).querySelectorAll('th, td')].map(({ textContent }) => textContent);
    expect(cells).toEqual(['who', 'time', 'a', '1.23 µs', 'longer', '–']);
  });

  it('continues below in the terminal when it has many columns, and loses none', () => {
    const columns = [...'abcdefghi'].map((letter) => figures(letter, () => letter.toUpperCase()));
    const lines = blockLines(table('Wide', [0], [names('n', () => 'N'), ...columns]), plain);
    expect(lines.map((line) => line.replaceAll(' ', ''))).toEqual(['nabcde', 'NABCDE', 'nfghi', 'NFGHI']);
  });
});

it("keeps users' text as text, wherever a block holds it", () => {
  const text = '<img src=x>[a](b)\x1b[2J\u202e\n# title';
  const cell = { text, tone: 'bad', beside: text, below: [text] };
  const fields = ['text', 'value'].map((format) => ({ label: 'label', format, lines: [text] }));
  const blocks = group(text, [
    [names, prose, figures, statuses, code, longText].map((column) =>
      table(
        text,
        [0],
        [0, 1, 2].map(() => column(text, () => cell)),
      ),
    ),
    notes(cell),
    paragraph(text, text),
    { kind: 'entry', number: 1, title: text, status: cell, gist: text, isOpen: true, fields },
    { kind: 'tabs', menus: [text], tabs: ['a', text].map((key) => ({ keys: [key], blocks: notes(text) })) },
  ]);
  expect(blockLines(blocks, plain).join('')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(chunksOf(blocks).join('\n')).not.toMatch(/<img|\[a\]|^# title|\u202e/m);
  expect(inHtml(blocks).querySelector('img')).toBeNull();
});

describe('an operation that no renderer knows', () => {
  const known = { ...BARE, check: CHECK, count: COUNT, bench: BENCH };
  // As long as the old name, so that lines break alike.
  const renamed = (text) => text.replace(/\bgcd\b(?!, divides| when)/g, 'zzz');

  it.each([
    ['the terminal', (report) => renderTerminal(report, plain)],
    ['Markdown', renderMarkdown],
    ['JUnit', renderJunit],
    ['the page', renderHtml],
  ])('is shown in %s as gcd is', (_, render) => {
    expect(render(JSON.parse(renamed(JSON.stringify(known))))).toBe(renamed(render(known)));
  });

  it('is told where a long list of results first differs', () => {
    const finding = { ...FINDING, operation: 'zzz', expected: '1 2 3 4 5 6 7 8 9', actual: '1 2 3 0 5 6 7 8 9' };
    expect(findingNotes(finding)[0]).toBe('The terms first differ at index 3: expected 4, got 0.');
    expect(findingNotes({ ...finding, expected: 'x and y such that a·x + b·y = 2' })[0]).toMatch(/^7 cases failed/);
  });
});
