/** A report as test cases: a suite for each implementation, with a case for each operation and corpus. */

import { absenceOf } from '../../absence.ts';
import { findingNotes, findingTitle } from '../../finding-text.ts';
import type { GateCell } from '../../schema/bench.ts';
import { type Finding, TALLIES } from '../../schema/check.ts';
import type { Report } from '../../schema/report.ts';
import { sameWorkText } from '../../sections/same-work.ts';
import { callText, clipped, counted, duration, ratio, shortenIntegers } from '../../text.ts';
import { verdictOf } from '../../verdict.ts';
import { taskText } from '../../wording.ts';

export interface TestCase {
  readonly suite: string;
  readonly name: string;
  /** Absent when it passed. */
  readonly state?: 'failure' | 'skipped' | 'error';
  readonly message?: string;
  readonly lines?: readonly string[];
}

interface Row {
  readonly implementation: string;
  readonly operation: string;
  readonly corpus: string;
}

const checked = ({ implementation, operation, corpus }: Row): TestCase => ({
  suite: implementation,
  name: `${operation}, ${corpus}`,
});

const measured = (what: string, row: Row & { readonly bits: number }): TestCase => ({
  suite: row.implementation,
  name: `${what} of ${taskText(row)}`,
});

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

/** A finding spans corpora. It is told in full under the one where it is smallest, and the others point there. */
function checkCases({ check }: Report): TestCase[] {
  if (!check) return [];
  const homeOf = (finding: Finding): Row => ({ ...finding, corpus: finding.origin.corpus });
  const keyOf = (row: Row): string => JSON.stringify(checked(row));
  const cells = new Map(check.matrix.map((cell) => [keyOf(cell), cell]));
  const rows = new Map([...check.matrix, ...check.findings.map(homeOf)].map((row) => [keyOf(row), row]));
  return [...rows].map(([key, row]) => {
    const cell = cells.get(key);
    const related = check.findings.filter(
      ({ implementation, operation }) => implementation === row.implementation && operation === row.operation,
    );
    const own = related.filter(({ origin }) => origin.corpus === row.corpus);
    const failures = own.filter(({ known }) => !known);
    const elsewhere = cell?.failed ? related.filter((finding) => !finding.known && !own.includes(finding)) : [];
    const pointers = elsewhere.map((finding) => `See "${checked(homeOf(finding)).name}": ${findingTitle(finding)}`);
    const summary = TALLIES.map((tally) => `${cell?.[tally] ?? 0} ${tally}`).join(', ');
    return {
      ...checked(row),
      state: failures.length > 0 || cell?.failed ? 'failure' : cell?.passed || cell?.known ? undefined : 'skipped',
      message: failures.map(findingTitle).join('; ') || [summary, ...pointers].join('. '),
      lines: [summary, ...own.flatMap(findingLines), ...pointers],
    };
  });
}

function countCases({ count, gate }: Report): TestCase[] {
  if (!count) return [];
  const figures = (counts: Readonly<Record<string, number | null>>): string[] =>
    Object.entries(counts).flatMap(([measure, mean]) => (mean === null ? [] : `${measure} ${Number(mean.toFixed(2))}`));
  return [
    ...count.results.map((row) => ({ ...measured('count', row), message: figures(row.counts).join(', ') })),
    ...(count.sameWork ?? []).map(
      (row): TestCase => ({
        ...measured('count', { ...row, corpus: 'same work' }),
        ...(row.differing && { state: 'failure' }),
        message: sameWorkText(row),
      }),
    ),
    ...count.notCounted.map(
      ({ implementation, reason, operation, corpus, bits, fault }): TestCase => ({
        suite: implementation,
        name: 'count',
        ...(operation && { name: `count of ${operation}` }),
        ...(operation &&
          corpus &&
          bits !== undefined &&
          measured('count', { implementation, operation, corpus, bits })),
        state: fault && !fault.known && implementation !== gate?.base ? 'failure' : 'skipped',
        message: reason,
      }),
    ),
  ];
}

function gateFigures(cell: GateCell): string {
  const figures = [cell.ratio && ratio(cell.ratio), cell.interval?.map(ratio).join(' to ')];
  return [...figures, counted(cell.processes, 'process', 'processes'), cell.verdict.replace('-', ' ')]
    .filter(Boolean)
    .join(', ');
}

function benchCases({ bench }: Report): TestCase[] {
  if (!bench) return [];
  if (bench.gate) {
    const states = {
      slower: 'failure',
      failed: 'failure',
      inconclusive: bench.gate.strict ? 'failure' : 'skipped',
      'not-slower': undefined,
    } as const;
    return bench.gate.cells.map((cell) => ({
      ...measured('time', cell),
      state: states[cell.verdict],
      message: cell.detail ?? gateFigures(cell),
    }));
  }
  return [
    ...bench.results.map((row) => ({ ...measured('time', row), message: duration(row.nsPerOp) })),
    ...bench.dropouts.map(
      (row): TestCase => ({
        ...measured('time', row),
        state: !row.known && (row.reason === 'wrong' || row.reason === 'crashed') ? 'failure' : 'skipped',
        message: row.detail,
      }),
    ),
  ];
}

function gateCases({ gate }: Report): TestCase[] {
  if (!gate) return [];
  return [
    ...gate.lost.map(
      (name): TestCase => ({ suite: gate.head, name, state: 'failure', message: 'the head has lost it' }),
    ),
    ...gate.work.map(
      (cell): TestCase => ({
        ...measured('work', { ...cell, implementation: gate.head }),
        state: cell.rose ? 'failure' : undefined,
        message: `${cell.measure} ${Number(cell.base.toFixed(2))} → ${Number(cell.head.toFixed(2))}`,
      }),
    ),
  ];
}

function papersCases({ papers }: Report): TestCase[] {
  return (papers?.items ?? []).map((item) => ({
    suite: 'papers',
    name: `${item.source}: ${item.claim}`,
    state: item.verdict === 'failed' ? 'failure' : undefined,
    message: `published ${item.published}; measured ${item.measured}`,
  }));
}

/** A viewer shows only the cases, so whatever else keeps a run from being a whole pass must be one too. */
function runCases(report: Report): TestCase[] {
  const { status, reasons } = verdictOf(report);
  const error = (name: string, message: string): TestCase => ({ suite: 'gcdlab', name, state: 'error', message });
  return [
    ...report.implementations
      .filter(({ installed }) => !installed)
      .map(
        (absent): TestCase => ({
          suite: absent.name,
          name: 'installed',
          state: 'skipped',
          message: [absenceOf(absent), absent.unsupported].filter(Boolean).join(': '),
        }),
      ),
    ...(report.incomplete === undefined ? [] : [error('the run was completed', report.incomplete)]),
    ...(status === 'empty' ? [error('something was checked', reasons.join('; '))] : []),
  ];
}

export const testCases = (report: Report): TestCase[] =>
  [checkCases, countCases, benchCases, gateCases, papersCases, runCases].flatMap((casesOf) => casesOf(report));
