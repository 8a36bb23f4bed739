/** JUnit XML: a suite for each implementation, with a test for each operation. */
import { gateRow } from './bench-summary.ts';
import { totalsOf } from './check-summary.ts';
import { findingNotes, findingTitle } from './finding-text.ts';
import type { Finding } from './schema/check.ts';
import type { Report } from './schema/report.ts';
import { callText, clipped, printable, shortenIntegers } from './text.ts';
import { verdictOf } from './verdict.ts';

interface Test {
  readonly suite: string;
  readonly name: string;
  readonly state?: 'failure' | 'skipped' | 'error';
  readonly message?: string;
  readonly lines?: readonly string[];
}

const xml = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function findingLines(finding: Finding): string[] {
  const { operation, input, expected, actual, test } = finding;
  const lines = [
    findingTitle(finding),
    callText(operation, input),
    `expected ${expected}`,
    `actual ${actual}`,
    ...findingNotes(finding),
  ];
  return [
    ...lines.map((line) => clipped(shortenIntegers(line, 2000), 10_000)),
    ...(test.length < 10_000 ? test.split('\n') : []),
    '',
  ];
}

function checkTests({ check, implementations }: Report): Test[] {
  if (!check) return [];
  return implementations.flatMap(({ name: suite, installed, operations }): Test[] => {
    if (!installed) return [{ suite, name: 'installed', state: 'skipped', message: 'not installed' }];
    return operations.flatMap((name): Test[] => {
      const isOwn = (row: { implementation: string; operation: string }): boolean =>
        row.implementation === suite && row.operation === name;
      const cells = check.matrix.filter(isOwn);
      if (cells.length === 0) return [];
      const totals = totalsOf(cells);
      const findings = check.findings.filter(isOwn);
      const failures = findings.filter(({ known }) => !known);
      const summary = Object.entries(totals)
        .map(([tally, count]) => `${count} ${tally}`)
        .join(', ');
      const state = failures.length > 0 ? 'failure' : totals.passed + totals.known === 0 ? 'skipped' : undefined;
      return [
        {
          suite,
          name,
          state,
          message: failures.map(findingTitle).join('; ') || summary,
          lines: [summary, ...findings.flatMap(findingLines)],
        },
      ];
    });
  });
}

function otherTests(report: Report): Test[] {
  const { bench, papers } = report;
  const gate = bench?.gate;
  const verdict = verdictOf(report);
  const states = {
    slower: 'failure',
    failed: 'failure',
    inconclusive: gate?.strict ? 'failure' : 'skipped',
    'not-slower': undefined,
  } as const;
  const wrong = gate
    ? []
    : (bench?.dropouts ?? []).filter(({ reason, known }) => !known && (reason === 'wrong' || reason === 'crashed'));
  return [
    ...(gate?.cells ?? []).map((cell): Test => {
      const [suite = '', task, ...figures] = gateRow(cell);
      return {
        suite,
        name: `time of ${task}`,
        state: states[cell.verdict],
        message: cell.detail ?? figures.join(', '),
      };
    }),
    ...wrong.map(
      ({ implementation, operation, bits, detail }): Test => ({
        suite: implementation,
        name: `timed ${operation}, ${bits} bits`,
        state: 'failure',
        message: detail,
      }),
    ),
    ...(papers?.items ?? []).map(
      ({ source, claim, published, measured, verdict: result }): Test => ({
        suite: 'papers',
        name: `${source}: ${claim}`,
        state: result === 'failed' ? 'failure' : undefined,
        message: `published ${published}; measured ${measured}`,
      }),
    ),
    ...(verdict.status === 'empty'
      ? [
          {
            suite: 'gcdlab',
            name: 'something was checked',
            state: 'error' as const,
            message: verdict.reasons.join('; '),
          },
        ]
      : []),
  ];
}

function testXml({ suite, name, state, message = '', lines = [message] }: Test): string {
  const body = lines.map(xml).join('\n');
  const inner = state
    ? `<${state} message="${xml(clipped(message, 1000))}">${body}</${state}>`
    : `<system-out>${body}</system-out>`;
  return `    <testcase classname="${xml(suite)}" name="${xml(name)}">${inner}</testcase>`;
}

function totalsXml(tests: readonly Test[]): string {
  const count = (wanted: Test['state']): number => tests.filter(({ state }) => state === wanted).length;
  return `tests="${tests.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

export function renderJunit(report: Report): string {
  const tests = [...checkTests(report), ...otherTests(report)];
  const suites = [...new Set(tests.map(({ suite }) => suite))].flatMap((name) => {
    const own = tests.filter(({ suite }) => suite === name);
    return [`  <testsuite name="${xml(name)}" ${totalsXml(own)}>`, ...own.map(testXml), '  </testsuite>'];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="gcdlab" ${totalsXml(tests)}>`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
}
