/** How each implementation fared in the check. */

import { type Blocks, type Matrix, notes, type Section } from '../blocks/block.ts';
import { figures, names, numeric, statuses, type Table, type Tone, table } from '../blocks/table.ts';
import { distinct } from '../collections.ts';
import { pluginNames } from '../plugins.ts';
import { type CheckSection, TALLIES } from '../schema/check.ts';
import type { Report } from '../schema/report.ts';
import { checkRemarks, type ImplementationRow, implementationRows } from '../summaries/check.ts';
import { counted, grouped } from '../text.ts';
import { totalsOf } from '../totals.ts';
import { coverageRemarks } from './coverage.ts';
import { type FindingOptions, findingAdvice, findingsInBrief } from './findings.ts';

const TONES: Record<ImplementationRow['status'], Tone> = {
  passed: 'good',
  known: 'warning',
  failed: 'bad',
  'not checked': 'warning',
  'not installed': 'quiet',
  'unsupported version': 'quiet',
};

function resultsTable(title: string, rows: readonly ImplementationRow[]): Table | undefined {
  return table(title, rows, [
    names('implementation', ({ name }) => name),
    statuses('result', ({ status }) => ({ text: status, tone: TONES[status] })),
    ...TALLIES.map((tally) =>
      figures(tally, ({ totals }: ImplementationRow) =>
        numeric(totals[tally], (count) => (count ? grouped(count) : '')),
      ),
    ),
    figures('bits reached', ({ reached }) => reached),
  ]);
}

/** The user's own code comes first, and what is not installed last. */
function matrixOf(report: Report, check: CheckSection, operation: string | undefined): Matrix | undefined {
  const fits = (row: { operation: string }): boolean => operation === undefined || row.operation === operation;
  const cells = check.matrix.filter(fits);
  const corpora = distinct(cells.map(({ corpus }) => corpus));
  const order = [...pluginNames(report), ...cells.map(({ implementation }) => implementation)];
  const all = implementationRows(report, { ...check, matrix: cells, ladders: check.ladders.filter(fits) });
  const rows = distinct([...order.flatMap((name) => all.filter((row) => row.name === name)), ...all]);
  const marks = rows.map(({ name, status }) => {
    const own = cells.filter(({ implementation }) => implementation === name);
    const finding = check.findings.findIndex(
      (found) => found.implementation === name && fits(found) && found.known === (status === 'known'),
    );
    return {
      totals: corpora.map((corpus) => totalsOf(own.filter((cell) => cell.corpus === corpus))),
      entry: finding < 0 ? undefined : finding + 1,
    };
  });
  const results = resultsTable(`Agreement on ${operation ?? 'all operations'}`, rows);
  return results && { kind: 'matrix', table: results, corpora, marks };
}

const sectionOf = ({ cases }: CheckSection, blocks: Blocks): Section => ({
  id: 'agreement',
  label: 'Agreement',
  title: `Check: ${counted(cases, 'case')}, judged by certificate`,
  lead:
    'No answer is judged by a vote, and all that pass a case agree on it. A declined case lies outside the domain ' +
    'that an implementation states, and is not a pass.',
  blocks,
});

/** By operation and corpus. The findings and the coverage have sections of their own beside it. */
export function checkMatrixSection(report: Report, check: CheckSection): Section {
  const operations = distinct(check.matrix.map(({ operation }) => operation));
  const tabs = (operations.length === 1 ? operations : [undefined, ...operations]).map((operation) => ({
    keys: [operation ?? 'all operations'],
    blocks: matrixOf(report, check, operation),
  }));
  return sectionOf(check, [
    { kind: 'tabs', menus: ['Operation'], tabs },
    notes(
      check.ladders.length > 0 &&
        '“Bits reached” is the largest size checked, or its range over the operations shown. It depends on the time allowed, and the ladder need not be as tall for all: it is no ranking.',
      ...checkRemarks(report, check),
    ),
  ]);
}

/** The totals, the findings and the coverage in one. */
export function checkSection(report: Report, check: CheckSection, options: FindingOptions): Section {
  const rows = implementationRows(report, check).filter(({ status }) => !options.onlyFailures || status === 'failed');
  const remarks = notes(...checkRemarks(report, check), ...coverageRemarks(check), ...findingAdvice(check, options));
  const findings = findingsInBrief(report, check, options);
  // A comment that is too long loses its end, and a terminal its start.
  return sectionOf(check, [
    resultsTable('Results', rows),
    options.isForReview ? [remarks, findings] : [findings, remarks],
  ]);
}
