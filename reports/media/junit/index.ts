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

function totalsXml(tests: readonly TestCase[]): string {
  const count = (wanted: TestCase['state']): number => tests.filter(({ state }) => state === wanted).length;
  return `tests="${tests.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

export function renderJunit(report: Report): string {
  const tests = testCases(report);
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
