/** The summary of `gcdlab gate`, short enough for a comment: what is wrong, what does more work, what is slower. */
import { type Blocks, group, notes, paragraph, type Section } from '../blocks/block.ts';
import {
  type Cell,
  code,
  figures,
  NOT_APPLICABLE,
  names,
  numeric,
  prose,
  statuses,
  type Table,
  table,
} from '../blocks/table.ts';
import { distinct } from '../collections.ts';
import { type OperationOutcome, outcomesOf, workRatio } from '../gate-outcome.ts';
import type { GateCell } from '../schema/bench.ts';
import type { GateSection, WorkCell } from '../schema/gate.ts';
import type { Report } from '../schema/report.ts';
import { refusalsOf } from '../summaries/counts.ts';
import { callText, clipped, duration, grouped, percent, ratio, shortenIntegers } from '../text.ts';
import { taskText } from '../wording.ts';
import { risenLinesTable } from './comparison.ts';
import { thresholdText } from './gate.ts';

const MOST_FINDINGS = 8;

const brief = (text: string): string => clipped(shortenIntegers(text, 24), 80);
const measureText = ({ measure }: WorkCell): string => (measure === 'limbWork' ? 'limb work' : measure);

function changeText(cell: WorkCell): string {
  const change = workRatio(cell) - 1;
  if (change === 0) return 'same';
  return Number.isFinite(change) ? `${change > 0 ? '+' : ''}${percent(change, 1)}` : 'up from none';
}

function overview(report: Report, gate: GateSection, outcomes: readonly OperationOutcome[]): Blocks {
  function checkCell({ operation, hasFinding, faults }: OperationOutcome): Cell {
    if (hasFinding || faults.length > 0) return { text: 'failed', tone: 'bad' };
    const cells = report.check?.matrix.filter((cell) => cell.operation === operation) ?? [];
    const passed = cells.reduce((sum, cell) => sum + cell.passed, 0);
    return passed > 0 ? { text: `${grouped(passed)} passed`, tone: 'good' } : { text: 'none passed', tone: 'warning' };
  }
  const absent = (operation: string): Cell => ({
    text: gate.added.includes(operation) ? 'new' : 'not compared',
    tone: 'warning',
  });
  function workCell({ operation, work }: OperationOutcome): Cell {
    return work ? { text: changeText(work), tone: work.rose ? 'bad' : 'good' } : absent(operation);
  }
  function timeCell({ operation, time }: OperationOutcome): Cell {
    if (!time) return absent(operation);
    const tone = time.verdict === 'slower' ? 'bad' : time.verdict === 'inconclusive' ? 'warning' : 'good';
    return { text: [time.verdict.replace('-', ' '), time.ratio && ratio(time.ratio)].filter(Boolean).join(', '), tone };
  }
  const none: Cell = { text: NOT_APPLICABLE };
  const rows = [
    ...outcomes.map((one) => ({
      name: one.operation,
      check: checkCell(one),
      work: workCell(one),
      time: timeCell(one),
    })),
    ...gate.lost.map((name) => ({ name, check: { text: 'lost', tone: 'bad' } as Cell, work: none, time: none })),
  ];
  return table('Each operation', rows, [
    names('operation', ({ name }) => name),
    statuses('check', ({ check }) => check),
    statuses('work, at worst', ({ work }) => work),
    statuses('time, at worst', ({ time }) => time),
  ]);
}

function whatIsWrong({ check }: Report, outcomes: readonly OperationOutcome[]): Blocks {
  const fresh = check?.findings.filter(({ known }) => !known) ?? [];
  const more = fresh.length - MOST_FINDINGS;
  return group('What is wrong', [
    table('Findings', fresh.slice(0, MOST_FINDINGS), [
      code('call', ({ operation, input }) => brief(callText(operation, input))),
      code('expected', ({ expected }) => brief(expected)),
      code('actual', ({ actual }) => brief(actual)),
      prose('cause', ({ message }) => message),
    ]),
    notes(
      more > 0 && `The JSON report has ${grouped(more)} more.`,
      ...outcomes.flatMap(({ operation, hasFinding, faults: [first] }) =>
        first === undefined || hasFinding ? [] : `${operation}: ${first}`,
      ),
    ),
  ]);
}

function moreWork(work: WorkCell, { work: all }: GateSection): Blocks {
  const cells = all.filter(({ operation }) => operation === work.operation);
  return [
    paragraph(
      `${measureText(work)} ${grouped(work.base)} → ${grouped(work.head)} (${changeText(work)}). ` +
        `It rose in ${cells.filter(({ rose }) => rose).length} of ${cells.length} rows.`,
      `${taskText(work)}:`,
    ),
    risenLinesTable(work.lines ?? []),
  ];
}

function timesTable({ bench }: Report, gate: GateSection, verdict: GateCell['verdict']): Table | undefined {
  // An inconclusive cell without a ratio was not timed, and has a remark.
  const cells = bench?.gate?.cells.filter((cell) => cell.verdict === verdict && (cell.ratio || verdict === 'slower'));
  function timeOf(name: string | undefined, cell: GateCell): Cell {
    const result = bench?.results.find((row) => row.implementation === name && taskText(row) === taskText(cell));
    return numeric(result?.nsPerOp, duration);
  }
  return table('Times', cells ?? [], [
    prose('task', taskText),
    figures('base', (cell) => timeOf(gate.base, cell)),
    figures('head', (cell) => timeOf(gate.head, cell)),
    figures('ratio', (cell) => numeric(cell.ratio, ratio)),
    figures('interval', ({ interval }) => interval?.map(ratio).join(' to ')),
  ]);
}

/** Why something was not measured, or is not held against the head. */
function remarks({ implementations, check, count, bench }: Report, gate: GateSection): string[] {
  const refusals = count?.notCounted.filter(
    ({ implementation, fault }) => !fault || fault.known || implementation !== gate.head,
  );
  const untimed = bench?.gate?.cells.filter(({ verdict }) => verdict !== 'failed') ?? [];
  return distinct([
    ...gate.notes,
    ...(implementations.find(({ name }) => name === gate.head)?.notes ?? []),
    ...(check?.findings ?? []).flatMap(({ known, build, operation, reason }) =>
      known ? `${build === undefined ? 'Accepted' : 'Warning'} in ${operation}: ${reason}` : [],
    ),
    ...refusalsOf(refusals ?? []).map(({ names, reason }) => `Not counted (${reason}): ${names.join(', ')}`),
    ...(count?.skipped ?? []),
    ...untimed.flatMap(({ operation, detail }) => (detail === undefined ? [] : `Not timed (${operation}): ${detail}`)),
    ...(bench?.notes ?? []),
  ]);
}

export function pullRequestSection(report: Report, gate: GateSection): Section {
  const outcomes = outcomesOf(report, gate);
  const { bench } = report;
  const base = gate.commit === undefined ? gate.base : `${gate.ref} (commit ${gate.commit.slice(0, 12)})`;
  return {
    id: 'pull-request',
    label: 'Summary',
    title: `${gate.head} against ${base}`,
    blocks: [
      overview(report, gate, outcomes),
      whatIsWrong(report, outcomes),
      group(
        `What does over ${thresholdText(gate.tolerance)} more work`,
        outcomes.map(({ work }) => work?.rose && moreWork(work, gate)),
      ),
      bench?.gate &&
        group(`What is over ${thresholdText(bench.gate.threshold)} slower`, timesTable(report, gate, 'slower')),
      group('What is undecided: a larger --budget may settle it', timesTable(report, gate, 'inconclusive')),
      notes(...remarks(report, gate)),
    ],
  };
}
