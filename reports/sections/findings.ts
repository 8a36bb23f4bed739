/** Each finding with its input and the ways to act on it. */
import type { Blocks, Entry, Field, Section } from '../blocks/block.ts';
import { type Cell, code, names, prose, type Table, table } from '../blocks/table.ts';
import { acceptEntry, findingNotes, findingTitle, replayCommand } from '../finding-text.ts';
import type { CheckSection, Finding } from '../schema/check.ts';
import type { Report } from '../schema/report.ts';
import { callText, clipped, counted, grouped, shortenIntegers } from '../text.ts';

const MOST_IN_FULL = 12;
const MOST_OPEN = 5;
const MOST_SEPARATE_OPERANDS = 4;
const LONGEST_CALL = 60;
const LONGEST_TEST = 2500;
const LONGEST_HISTORY = 8;

export interface FindingOptions {
  /** Where `gcdlab replay` finds the JSON report. */
  readonly reportPath?: string | undefined;
  /** Leaves out who passed, and what is known. */
  readonly onlyFailures?: boolean;
  /** A reviewer wants to know why a finding is accepted, and has no use for commands. */
  readonly isForReview?: boolean;
}

const value = (label: string, text: string): Field => ({ label, format: 'value', lines: [text] });
const brief = (text: string): string => clipped(shortenIntegers(text, 12), 80);

/** With room, long operands stand apart, so that each can be copied by itself. */
function inputFields({ operation, input }: Finding, hasRoom: boolean): Field[] {
  const call = callText(operation, input);
  return hasRoom && call.length > LONGEST_CALL && input.length <= MOST_SEPARATE_OPERANDS
    ? input.map((operand, index) => value(`operand ${index + 1}`, operand))
    : [value('call', call)];
}

function testField({ test, testLanguage = 'js', history }: Finding, hasRoom: boolean, isSaved: boolean): Field {
  if (hasRoom || (test.length <= LONGEST_TEST && history.length <= LONGEST_HISTORY))
    return { label: 'test', format: 'code', lines: test.split('\n'), language: testLanguage };
  const where = isSaved ? 'it is in the JSON report' : '--json FILE saves it';
  return { label: 'test', format: 'text', lines: [`(the test is too long to print: ${where})`] };
}

function statusOf({ known, convention }: Finding): Cell {
  return known ? { text: 'known', tone: 'warning' } : { text: convention ? 'convention' : 'new', tone: 'bad' };
}

function entryOf(
  report: Report,
  finding: Finding,
  { reportPath, isForReview }: FindingOptions,
  hasRoom = false,
): Entry {
  const { operation, input, kind, cause, expected, actual, timeoutMs, stderr, hint, known } = finding;
  const limit = timeoutMs === undefined ? '' : `, after ${grouped(timeoutMs)} ms`;
  // Where the code was only called wrongly, there is nothing to test or to accept.
  const isActionable = hasRoom || !hint;
  const fields: (Field | false)[] = [
    ...inputFields(finding, hasRoom),
    value('expected', expected),
    value('actual', actual),
    hasRoom && value('cause', `${finding.message} (${kind === cause ? kind : `${kind}, ${cause}`}${limit})`),
    { label: 'seen', format: 'text', lines: findingNotes(finding) },
    // A single line of it is in `actual` already.
    !!stderr && (hasRoom || stderr.includes('\n')) && { label: 'stderr', format: 'output', lines: stderr.split('\n') },
    { label: 'try', format: 'code', lines: hint?.slice(1) ?? [] },
    isActionable && testField(finding, hasRoom, reportPath !== undefined),
    isActionable && !known && !isForReview && { label: 'to accept', format: 'json', lines: [acceptEntry(finding)] },
    reportPath !== undefined && {
      label: 'replay',
      format: 'command',
      lines: [replayCommand(report, finding, reportPath)],
    },
  ];
  return {
    kind: 'entry',
    number: (report.check?.findings.indexOf(finding) ?? 0) + 1,
    title: findingTitle(finding),
    status: statusOf(finding),
    gist: brief(callText(operation, input)),
    isOpen: true,
    fields: fields.flatMap((field) => (field && field.lines.length > 0 ? field : [])),
  };
}

function findingsTable(title: string, findings: readonly Finding[], hasReasons = false): Table | undefined {
  return table(title, findings, [
    names(title, ({ implementation }) => implementation),
    code('call', ({ operation, input }) => brief(callText(operation, input))),
    code('expected', ({ expected }) => brief(expected)),
    code('actual', ({ actual }) => brief(actual)),
    hasReasons && prose('reason', ({ reason }) => reason),
  ]);
}

/** The first new findings in full, and a row for each of the others. */
export function findingsInBrief(report: Report, { findings }: CheckSection, options: FindingOptions): Blocks {
  // A sanitizer's report is of no use without its stack.
  const isInFull = ({ known, build }: Finding): boolean => !known || (build !== undefined && !options.onlyFailures);
  const fresh = findings.filter(isInFull);
  const known = findings.filter((finding) => !isInFull(finding) && !options.onlyFailures);
  const inFull = options.isForReview ? fresh.length : MOST_IN_FULL;
  return [
    findingsTable('known findings', known, options.isForReview),
    fresh.slice(0, inFull).map((finding) => entryOf(report, finding, options)),
    findingsTable('more findings', fresh.slice(inFull)),
  ];
}

const HOW_TO_ACCEPT = 'To accept a finding, give its entry a reason and list it under "accept" in gcdlab.config.json.';

export function findingAdvice({ findings }: CheckSection, { reportPath, isForReview }: FindingOptions): string[] {
  if (isForReview || findings.every(({ known, hint }) => known || hint)) return [];
  return [
    HOW_TO_ACCEPT,
    ...(reportPath === undefined ? ['With --json FILE, gcdlab replay FILE runs the findings again.'] : []),
  ];
}

/** Every finding in full. New ones come first, and the first of them are open. */
export function findingsSection(report: Report, { findings }: CheckSection, reportPath: string): Section | undefined {
  if (findings.length === 0) return undefined;
  const fresh = findings.filter(({ known }) => !known);
  const known = findings.filter((finding) => finding.known);
  return {
    id: 'findings',
    label: 'Findings',
    title: 'Findings',
    lead:
      (fresh.length > 0 ? counted(fresh.length, 'new finding') : 'No new finding') +
      (known.length > 0 ? `, and ${counted(known.length, 'known one')}, accepted with a reason` : '') +
      '. Failures are grouped by cause, and an input is shrunk where that keeps the cause.' +
      (fresh.length > 0 ? ` ${HOW_TO_ACCEPT}` : ''),
    blocks: [...fresh, ...known].map((finding, place) => ({
      ...entryOf(report, finding, { reportPath }, true),
      isOpen: !finding.known && place < MOST_OPEN,
    })),
  };
}
