/** What became of each operation in `gcdlab gate`, and what that amounts to. */
import { distinct } from './collections.ts';
import type { GateCell } from './schema/bench.ts';
import type { GateSection, WorkCell } from './schema/gate.ts';
import type { Report } from './schema/report.ts';
import { listText } from './wording.ts';

export interface OperationOutcome {
  readonly operation: string;
  readonly hasFinding: boolean;
  /** What went wrong in the head while it was counted or timed. */
  readonly faults: readonly string[];
  /** The cell that speaks most against the head. Undefined where none was compared. */
  readonly work: WorkCell | undefined;
  readonly time: GateCell | undefined;
}

/** Infinite where the base did no work. */
export const workRatio = ({ base, head }: WorkCell): number => (head === base ? 1 : head / base);

const TIME_ORDER: readonly GateCell['verdict'][] = ['slower', 'inconclusive', 'not-slower'];

export function outcomesOf({ check, count, bench }: Report, gate: GateSection): OperationOutcome[] {
  return [...gate.shared, ...gate.added].map((operation) => {
    const own = <Row extends { implementation?: string; operation?: string }>(rows: readonly Row[] = []): Row[] =>
      rows.filter((row) => row.operation === operation && (row.implementation ?? gate.head) === gate.head);
    const cells = own(bench?.gate?.cells);
    const timed = cells.filter(({ verdict, ratio }) => verdict === 'slower' || ratio !== undefined);
    return {
      operation,
      hasFinding: own(check?.findings).some(({ known }) => !known),
      faults: distinct([
        ...own(count?.notCounted).flatMap(({ fault, reason }) => (fault && !fault.known ? reason : [])),
        ...cells.flatMap(({ verdict, detail = '' }) => (verdict === 'failed' ? detail : [])),
      ]),
      // Of equal ratios, the largest size of the first corpus.
      work: own(gate.work).sort(
        (a, b) => Number(b.rose) - Number(a.rose) || workRatio(b) - workRatio(a) || b.bits - a.bits,
      )[0],
      time: timed.sort(
        (a, b) => TIME_ORDER.indexOf(a.verdict) - TIME_ORDER.indexOf(b.verdict) || (b.ratio ?? 0) - (a.ratio ?? 0),
      )[0],
    };
  });
}

function phrases(...entries: readonly [opening: string, rows: readonly { operation: string }[]][]): string[] {
  return entries.flatMap(([opening, rows]) =>
    rows.length > 0 ? `${opening} ${listText(distinct(rows.map(({ operation }) => operation)))}` : [],
  );
}

/** A fault of the base is none of the head's: the change may be what mends it. */
export function gateFailures(report: Report, gate: GateSection): string[] {
  const outcomes = outcomesOf(report, gate);
  const fresh = report.check?.findings.filter(({ known }) => !known) ?? [];
  const { strict = false, cells = [] } = report.bench?.gate ?? {};
  return phrases(
    ['findings in', fresh.filter(({ convention }) => !convention)],
    ['a convention to declare or accept in', fresh.filter(({ convention }) => convention)],
    ['a fault while measuring', outcomes.filter(({ faults, hasFinding }) => faults.length > 0 && !hasFinding)],
    ['the head has lost', gate.lost.map((operation) => ({ operation }))],
    ['more work in', outcomes.filter(({ work }) => work?.rose)],
    ['more time in', outcomes.filter(({ time }) => time?.verdict === 'slower')],
    ['an inconclusive time for', cells.filter(({ verdict }) => strict && verdict === 'inconclusive')],
  );
}

/** What a pass does not cover. */
export function gateReservations(report: Report, gate: GateSection): string[] {
  const shared = outcomesOf(report, gate).filter(({ operation }) => gate.shared.includes(operation));
  return phrases(
    ['the base has nothing to compare with', gate.added.map((operation) => ({ operation }))],
    ['work was not compared for', shared.filter(({ work }) => !work)],
    ['time was not compared for', shared.filter(({ time }) => !time)],
    ['the time is inconclusive for', shared.filter(({ time }) => time?.verdict === 'inconclusive')],
  );
}
