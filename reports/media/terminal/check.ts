import { acceptEntry, findingNotes, findingTitle, replayCommand } from '../../finding-text.ts';
import type { CheckSection, Finding } from '../../schema/check.ts';
import type { Report } from '../../schema/report.ts';
import { coverageRemarks } from '../../sections/coverage.ts';
import { checkRemarks, FIGURE_TITLES, type ImplementationRow, implementationRows } from '../../summaries/check.ts';
import { callText, clipped, counted, printable, shortenIntegers, stderrLines } from '../../text.ts';
import { type Paint, type Style, wrap } from './style.ts';
import { table } from './table.ts';

const MOST_DETAILED = 12;
/** Up to 1,100 bits an operand is printed whole. */
const LONGEST_LITERAL = 340;
const LONGEST_TEST = 2500;

const shown = (text: string): string => printable(clipped(shortenIntegers(text, LONGEST_LITERAL), 1200));

function labelled(label: string, text: string | readonly string[]): string[] {
  return wrap(text, `     ${label.padEnd(10)}`, ' '.repeat(15));
}

/** A line that broke inside a string would not parse when pasted. */
const wordsOfJson = (json: string): string[] => json.match(/("(\\.|[^"\\])*"|[^ "])+/g) ?? [];

export function findingLines(report: Report, finding: Finding, style: Style, reportPath?: string): string[] {
  const { operation, input, expected, actual, test } = finding;
  const number = `${(report.check?.findings.indexOf(finding) ?? 0) + 1}.`.padStart(4);
  const testLines =
    test.length <= LONGEST_TEST && finding.history.length <= 8
      ? test.split('\n')
      : [
          `(the test is too long to print: ${reportPath === undefined ? '--json FILE saves it' : 'it is in the JSON report'})`,
        ];
  return [
    ...wrap(printable(findingTitle(finding)), `${number} `, '     ').map(style.bad),
    ...labelled('call', shown(callText(operation, input))),
    ...labelled('expected', shown(expected)),
    ...labelled('actual', shown(actual)),
    ...findingNotes(finding).flatMap((note) => wrap(printable(note), '     ')),
    ...(finding.stderr?.includes('\n') ? stderrLines(finding.stderr, '     ') : []),
    // Where the code was only called wrongly, there is nothing to test or to accept.
    ...(finding.hint?.slice(1).map((line) => `       ${printable(line)}`) ?? [
      ...testLines.map((line) => style.dim(`       ${printable(line)}`)),
      ...labelled('to accept', wordsOfJson(printable(acceptEntry(finding)))).map(style.dim),
    ]),
    ...(reportPath === undefined ? [] : [`     replay    ${printable(replayCommand(report, finding, reportPath))}`]),
    '',
  ];
}

function briefTable(title: string, findings: readonly Finding[], style: Style): string[] {
  if (findings.length === 0) return [];
  const brief = (text: string): string => clipped(shortenIntegers(text, 12), 80);
  const rows = findings.map(({ implementation, operation, input, expected, actual }) => [
    implementation,
    brief(callText(operation, input)),
    brief(expected),
    brief(actual),
  ]);
  return [
    ...table(
      [title, 'call', 'expected', 'actual'].map((text) => ({ title: text })),
      rows,
      style,
    ),
    '',
  ];
}

/** `brief` leaves out those who passed, and the known findings. */
export function renderCheck(
  report: Report,
  check: CheckSection,
  style: Style,
  reportPath?: string,
  { brief = false } = {},
): string[] {
  const paints: Record<ImplementationRow['status'], Paint> = {
    passed: style.good,
    known: style.warning,
    failed: style.bad,
    'not checked': style.warning,
    'not installed': style.dim,
    'unsupported version': style.dim,
  };
  const columns = [
    { title: 'implementation' },
    { title: 'result' },
    ...FIGURE_TITLES.map((title) => ({ title, align: 'right' as const })),
  ];
  const rows = implementationRows(report, check)
    .filter(({ status }) => !brief || status === 'failed')
    .map(({ name, status, figures }) => [name, { text: status, paint: paints[status] }, ...figures]);
  const fresh = check.findings.filter(({ known }) => !known);
  const advice = [
    'To accept a finding, give its entry a reason and list it under "accept" in gcdlab.config.json.',
    ...(reportPath === undefined ? ['With --json FILE, gcdlab replay FILE runs the findings again.'] : []),
  ];
  return [
    style.heading(`Check: ${counted(check.cases, 'case')}, judged by certificate`),
    ...(rows.length > 0 ? [...table(columns, rows, style), ''] : []),
    ...briefTable(
      'known findings',
      check.findings.filter(({ known }) => known && !brief),
      style,
    ),
    ...fresh.slice(0, MOST_DETAILED).flatMap((finding) => findingLines(report, finding, style, reportPath)),
    ...briefTable('more findings', fresh.slice(MOST_DETAILED), style),
    ...[
      ...checkRemarks(report, check),
      ...coverageRemarks(check),
      ...(fresh.some(({ hint }) => !hint) ? advice : []),
    ].flatMap((remark) => wrap(printable(remark), '  ', '    ')),
  ];
}
