/** Each finding with its input and the ways to act on it. New ones come first, and the first of them are open. */
import { acceptEntry, findingNotes, replayCommand } from '../../../finding-text.ts';
import type { CheckSection, Finding } from '../../../schema/check.ts';
import type { Report } from '../../../schema/report.ts';
import { callText, clipped, counted, grouped, shortenIntegers } from '../../../text.ts';
import { badge, definitions, nameOf, type Section } from '../blocks.ts';
import { codeBlock, shortened } from '../copyable.ts';
import { type Content, html, type Markup } from '../markup.ts';

const MOST_OPEN = 5;
const MOST_SEPARATE_OPERANDS = 4;
const LONGEST_CALL = 60;

export const findingAnchor = (index: number): string => `finding-${index + 1}`;

const value = (text: string, what: string): Markup => html`<div class="value">${shortened(text, what)}</div>`;

/** Long operands stand apart, so that each can be copied by itself. */
function inputOf({ operation, input }: Finding): [Content, Content][] {
  const call = callText(operation, input);
  if (call.length <= LONGEST_CALL || input.length > MOST_SEPARATE_OPERANDS) return [['call', value(call, 'the call')]];
  return input.map((operand, index) => [`operand ${index + 1}`, value(operand, `operand ${index + 1}`)]);
}

const block = (term: string, text: string | undefined): [Content, Content][] =>
  text ? [[term, codeBlock(text, 'these lines')]] : [];

function detailsOf(report: Report, finding: Finding, reportPath: string): Markup {
  const { kind, cause, message, expected, actual, timeoutMs, known, test } = finding;
  const limit = timeoutMs === undefined ? '' : `, after ${grouped(timeoutMs)} ms`;
  const entries: [Content, Content][] = [
    ...inputOf(finding),
    ['expected', value(expected, 'the expected value')],
    ['actual', value(actual, 'the actual value')],
    ['cause', shortened(`${message} (${kind === cause ? kind : `${kind}, ${cause}`}${limit})`, 'the cause')],
    ['seen', shortened(findingNotes(finding).join(' '), 'the notes')],
    ...block('try', finding.hint?.slice(1).join('\n')),
    ...block('stderr', finding.stderr),
    ['replay', codeBlock(replayCommand(report, finding, reportPath), 'the replay command')],
    ['test', codeBlock(test, 'the test')],
  ];
  return definitions(
    known ? entries : [...entries, ['to accept', codeBlock(acceptEntry(finding), 'the accept entry')]],
  );
}

export function findingsSection(report: Report, { findings }: CheckSection, reportPath: string): Section | undefined {
  if (findings.length === 0) return undefined;
  const fresh = findings.filter(({ known }) => !known);
  const known = findings.filter((finding) => finding.known);
  const items = [...fresh, ...known].map((finding, place) => {
    const { implementation, operation, input, message } = finding;
    const isOpen = !finding.known && place < MOST_OPEN;
    const call = clipped(shortenIntegers(callText(operation, input), 20), 100);
    return html`<details class="finding" id="${findingAnchor(findings.indexOf(finding))}"${isOpen && html` open`}><summary>
      ${finding.known ? badge('warning', 'known') : badge('bad', finding.convention ? 'convention' : 'new')} <b>${nameOf(implementation)}</b>
      <code>${call}</code> <span class="message">${clipped(message, 140)}</span></summary>
      ${detailsOf(report, finding, reportPath)}</details>`;
  });
  const accepting = ' To accept a new one, give its entry a reason and list it under “accept” in gcdlab.config.json.';
  return {
    id: 'findings',
    label: 'Findings',
    title: 'Findings',
    lead: [
      `${fresh.length > 0 ? counted(fresh.length, 'new finding') : 'No new finding'}`,
      known.length > 0 && `, and ${counted(known.length, 'known one')}, accepted with a reason`,
      '. Failures are grouped by cause, and an input is shrunk where that keeps the cause.',
      fresh.length > 0 && accepting,
    ],
    body: html`<div class="list">${items}</div>`,
  };
}
