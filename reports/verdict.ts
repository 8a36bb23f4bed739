/** What a report amounts to: the exit code, and the reason for it in words. */

import { gateFailures, gateReservations } from './gate-outcome.ts';
import type { Report } from './schema/report.ts';
import { counted } from './text.ts';
import { budgetCuts, omissionsOf, reservationsOf } from './unchecked.ts';

export interface Verdict {
  /** `empty` is a run that verified or measured nothing of what it was given. */
  readonly status: 'passed' | 'failed' | 'empty';
  /** For a pass, what it does not cover, where that is much. */
  readonly reasons: readonly string[];
}

export const EXIT_CODES = { passed: 0, failed: 1, empty: 2 } as const;

/** Begins the `incomplete` of a run that its user stopped. */
export const INTERRUPTED = 'it was interrupted';
export const isInterrupted = ({ incomplete }: Report): boolean => incomplete?.includes(INTERRUPTED) ?? false;

function failures({ check, count, bench, papers }: Report): string[] {
  const gate = bench?.gate;
  const cells = (verdict: string): number => gate?.cells.filter((cell) => cell.verdict === verdict).length ?? 0;
  const wrongWhenTimed = bench?.dropouts.filter(
    ({ reason, known }) => !known && (reason === 'wrong' || reason === 'crashed'),
  );
  const isCached = gate && bench.dropouts.some(({ reason }) => reason === 'cached');
  const mishaps = isCached ? 'answers from a cache, a wrong answer or a crash' : 'a wrong answer or a crash';
  const fresh = check?.findings.filter(({ known }) => !known) ?? [];
  const counts: [number, string, string?][] = [
    [fresh.filter(({ convention }) => !convention).length, 'finding'],
    [
      fresh.filter(({ convention }) => convention).length,
      'convention to declare or accept',
      'conventions to declare or accept',
    ],
    [
      gate ? cells('failed') : (wrongWhenTimed?.length ?? 0),
      `timed task with ${mishaps}`,
      `timed tasks with ${mishaps}`,
    ],
    [
      count?.notCounted.filter(({ fault }) => fault && !fault.known).length ?? 0,
      'wrong answer or crash while counting',
      'wrong answers or crashes while counting',
    ],
    [
      count?.sameWork?.filter(({ differing }) => differing).length ?? 0,
      'operation whose work depends on its input',
      'operations whose work depends on their input',
    ],
    [cells('slower'), 'slower cell'],
    [gate?.strict ? cells('inconclusive') : 0, 'inconclusive cell'],
    [
      papers?.items.filter(({ verdict }) => verdict === 'failed').length ?? 0,
      'published value not reproduced',
      'published values not reproduced',
    ],
  ];
  return counts.filter(([count]) => count > 0).map(([count, noun, plural]) => counted(count, noun, plural));
}

export function verdictOf(report: Report): Verdict {
  const incomplete = [
    ...budgetCuts(report),
    ...(report.incomplete === undefined ? [] : [`the run is incomplete, since ${report.incomplete}`]),
  ];
  const failed = report.gate ? gateFailures(report, report.gate) : failures(report);
  if (failed.length > 0) return { status: 'failed', reasons: [...failed, ...incomplete] };
  const empty = omissionsOf(report);
  const isBare = !(report.check ?? report.count ?? report.bench ?? report.papers ?? report.words);
  if (empty.length > 0 || isBare || isInterrupted(report))
    return { status: 'empty', reasons: [...empty, ...incomplete] };
  const ofGate = report.gate ? gateReservations(report, report.gate) : [];
  return { status: 'passed', reasons: [...reservationsOf(report), ...ofGate, ...incomplete] };
}

const OPENINGS = { passed: 'Passed, but', failed: 'Failed:', empty: 'Nothing to go on:' } as const;

export function verdictText({ status, reasons }: Verdict): string {
  return reasons.length === 0 ? 'Passed.' : `${OPENINGS[status]} ${reasons.join('; ')}.`;
}
