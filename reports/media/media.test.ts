import { readFileSync } from 'node:fs';
import { DOMParser } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { duration, shellWord, shortenIntegers } from '../text.ts';
import { verdictOf } from '../verdict.ts';
import { renderBenchmarkHistory } from './benchmark-history.ts';
import { renderJunit } from './junit/index.ts';
import { renderComparisonMarkdown, renderMarkdown } from './markdown/index.ts';
import { renderTerminal } from './terminal/index.ts';
import { createStyle } from './terminal/style.ts';

const text = readFileSync(new URL('../../harness/fixtures/report-v1.json', import.meta.url), 'utf8');
const report = JSON.parse(text);

describe("a plug-in's text stays text", () => {
  const hostile = '<img src=x>|[a](b) @all ]]> ``` "&" \x1b[2J\u202e\n# title';
  const attacked = JSON.parse(text.replaceAll('faulty.mjs', JSON.stringify(hostile).slice(1, -1)));
  attacked.check.findings[0].actual = hostile;

  it('in the terminal', () => {
    const output = renderTerminal(attacked, createStyle(false), 'report.json');
    expect(output).toContain('\\u001b[2J');
    expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  it('in Markdown', () => {
    const output = renderMarkdown(attacked);
    expect(output).toContain('&lt;img src=x&gt;\\|\\[a\\](b)');
    expect(output).not.toMatch(/<img|@all|^# title| ```/m);
  });

  it('in JUnit', () => {
    const output = renderJunit(attacked);
    expect(output.replaceAll('\n', '')).not.toMatch(/<img|\]\]>|\p{Cc}/u);
    const suites = [...new DOMParser().parseFromString(output, 'text/xml').querySelectorAll('testsuite')];
    expect(suites[0].querySelectorAll('failure')).toHaveLength(Number(suites[0].getAttribute('failures')));
    expect(suites[0].querySelector('failure').textContent).toContain('<img src=x>|[a](b) @all ]]>');
  });

  it('in a command', () => {
    expect(shellWord("a b'$(c).json")).toBe("'a b'\\''$(c).json'");
  });
});

it('prints an entry to accept that parses, however it wraps', () => {
  const when = new Array(30).fill('not coprime');
  const findings = [{ ...report.check.findings[0], known: false, when }];
  const output = renderTerminal({ ...report, check: { ...report.check, findings } }, createStyle(false));
  expect(JSON.parse(/to accept (\{[^}]*\})/.exec(output)[1]).when).toEqual(when);
});

it('keeps a comment within the size that GitHub takes', () => {
  const many = { ...report, check: { ...report.check, findings: new Array(2000).fill(report.check.findings[0]) } };
  expect(renderMarkdown(many).length).toBeLessThan(65_536);
  const difference = { effect: 'regression', kind: 'count', subject: 's'.repeat(300), detail: 'd'.repeat(300) };
  const comment = renderComparisonMarkdown({
    passed: false,
    differences: new Array(5000).fill(difference),
    compared: {},
    notes: [],
  });
  expect(comment).toContain('And 4,960 more rows.');
});

it('exports name, unit and value for history charts', () => {
  const entries = JSON.parse(renderBenchmarkHistory(report));
  expect(new Set(entries.map(({ name }) => name)).size).toBe(report.bench.results.length + report.count.results.length);
  expect(entries[0]).toMatchObject({ unit: 'ns/op', value: expect.closeTo(report.bench.results[0].nsPerOp, 1) });
});

it('fails an inconclusive gate only when it is strict', () => {
  const statusOf = (verdict, strict) =>
    verdictOf({ implementations: [], bench: { ...report.bench, gate: { strict, cells: [{ verdict, ratio: 1 }] } } })
      .status;
  expect([statusOf('inconclusive', false), statusOf('inconclusive', true), statusOf('slower', false)]).toEqual([
    'passed',
    'failed',
    'failed',
  ]);
});

it('shows one interval for a gated ratio, which is the one that decides', () => {
  const results = report.bench.results.slice(0, 1).map((row) => ({ ...row, ratioCi95: [1.02, 1.07] }));
  const cells = [{ ...results[0], ratio: 1.04, interval: [0.98, 1.11], verdict: 'inconclusive' }];
  const rendered = (gate) =>
    renderMarkdown({ implementations: [], bench: { ...report.bench, results, dropouts: [], gate } });
  expect(rendered(undefined)).toContain('1.02× to 1.07×');
  const gated = rendered({ against: 'old', threshold: 0.1, cells });
  expect(gated.match(/[\d.]+× to [\d.]+×|rank/g)).toEqual(['0.980× to 1.11×']);
});

it('writes times to three figures, and shortens long integers', () => {
  expect([12.34, 999.7, 45_678, 2.5e9].map(duration)).toEqual(['12.3 ns', '1.00 µs', '45.7 µs', '2.50 s']);
  expect(shortenIntegers(`gcd(-${'12'.repeat(50)}, 6)`, 12)).toBe('gcd(-121…212 (100 digits), 6)');
});
