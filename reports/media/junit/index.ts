/** JUnit XML, as junit-10.xsd of Jenkins's xUnit plugin defines it. */
import { groupsOf } from '../../collections.ts';
import type { Report } from '../../schema/report.ts';
import { clipped, printable } from '../../text.ts';
import { type TestCase, testCases } from './cases.ts';

const xml = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function testXml({ suite, name, state, message = '', lines = [message] }: TestCase): string {
  const body = lines.map(xml).join('\n');
  const inner = state
    ? `<${state} message="${xml(clipped(message, 1000))}">${body}</${state}>`
    : `<system-out>${body}</system-out>`;
  // Viewers take a dot in a class name for the end of a Java package.
  return `    <testcase classname="${xml(suite.replaceAll('.', '_'))}" name="${xml(name)}">${inner}</testcase>`;
}

const countOf = (tests: readonly TestCase[], wanted: TestCase['state']): number =>
  tests.filter(({ state }) => state === wanted).length;

/** A time that was not measured is left out. The schema allows three decimals. */
function totalsXml(tests: readonly TestCase[], durations: readonly { readonly ms: number }[]): string {
  const seconds = durations.reduce((sum, { ms }) => sum + ms, 0) / 1000;
  const time = durations.length > 0 ? ` time="${seconds.toFixed(3)}"` : '';
  return `tests="${tests.length}" failures="${countOf(tests, 'failure')}" errors="${countOf(tests, 'error')}"${time}`;
}

export function renderJunit(report: Report): string {
  const tests = testCases(report);
  const durations = report.check?.durations ?? [];
  const suites = groupsOf(tests, ({ suite }) => suite).flatMap((own) => {
    const [{ suite }] = own;
    const totals = totalsXml(
      own,
      durations.filter(({ implementation }) => implementation === suite),
    );
    return [
      `  <testsuite name="${xml(suite)}" ${totals} skipped="${countOf(own, 'skipped')}">`,
      ...own.map(testXml),
      '  </testsuite>',
    ];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="gcdlab" ${totalsXml(tests, durations)}>`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
}
