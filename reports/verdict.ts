/** What a report amounts to: the exit code, and the reason for it in words. */
import type { Report } from './schema/report.ts';
import { counted } from './text.ts';

export interface Verdict {
  /** `empty` is a run that verified or measured nothing of what it was given. */
  readonly status: 'passed' | 'failed' | 'empty';
  readonly reasons: readonly string[];
}

export const EXIT_CODES = { passed: 0, failed: 1, empty: 2 } as const;

function failures({ check, bench, papers }: Report): string[] {
  const gate = bench?.gate;
  const cells = (verdict: string): number => gate?.cells.filter((cell) => cell.verdict === verdict).length ?? 0;
  const wrongWhenTimed = bench?.dropouts.filter(
    ({ reason, known }) => !known && (reason === 'wrong' || reason === 'crashed'),
  );
  const counts: [number, string, string?][] = [
    [check?.findings.filter(({ known }) => !known).length ?? 0, 'finding'],
    [
      gate ? cells('failed') : (wrongWhenTimed?.length ?? 0),
      'timed task with a wrong answer or a crash',
      'timed tasks with a wrong answer or a crash',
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

function omissions({ check, count, bench, papers, implementations }: Report): string[] {
  const plugins = implementations.filter(({ source }) => source.kind !== 'built-in');
  if (check) {
    const verified = new Set(
      check.matrix.filter((cell) => cell.passed + cell.known + cell.failed > 0).map((cell) => cell.implementation),
    );
    if (check.cases === 0) return ['no case was verified: none fitted, or all were declined or too slow'];
    return plugins
      .filter(({ name }) => !verified.has(name) && name !== bench?.gate?.against)
      .map(({ name }) => `no case of ${name} was verified`);
  }
  if (bench?.gate)
    return bench.gate.cells.some(({ ratio }) => ratio !== undefined)
      ? []
      : ['nothing could be compared with the baseline'];
  if (bench) {
    if (bench.results.length === 0) return ['nothing was timed'];
    return plugins
      .filter(({ name }) => !bench.results.some((row) => row.implementation === name))
      .map(({ name }) => `${name} was not timed`);
  }
  if (count) return count.results.length > 0 ? [] : ['nothing was counted'];
  return papers ? [] : ['the report has no section'];
}

export function verdictOf(report: Report): Verdict {
  const failed = failures(report);
  if (failed.length > 0) return { status: 'failed', reasons: failed };
  const empty = omissions(report);
  return { status: empty.length > 0 ? 'empty' : 'passed', reasons: empty };
}

export function verdictText({ status, reasons }: Verdict): string {
  if (status === 'passed') return 'Passed.';
  return `${status === 'failed' ? 'Failed' : 'Nothing to go on'}: ${reasons.join('; ')}.`;
}
