/** The check's matrix, summed as the terminal, Markdown and JUnit show it. */
import { absenceOf, unsupportedRemarks } from '../absence.ts';
import { type CheckSection, type MatrixCell, TALLIES } from '../schema/check.ts';
import type { Report } from '../schema/report.ts';
import { searchRemarks } from '../sections/coverage.ts';
import { counted, grouped, shellWord } from '../text.ts';

export type Totals = Record<(typeof TALLIES)[number], number>;

export function totalsOf(cells: readonly MatrixCell[]): Totals {
  return Object.fromEntries(
    TALLIES.map((tally) => [tally, cells.reduce((sum, cell) => sum + cell[tally], 0)]),
  ) as Totals;
}

export interface ImplementationRow {
  readonly name: string;
  readonly status: 'passed' | 'known' | 'failed' | 'not checked' | ReturnType<typeof absenceOf>;
  /** The tallies in their standard order, then the size reached. */
  readonly figures: readonly string[];
}

export const FIGURE_TITLES: readonly string[] = [...TALLIES, 'bits reached'];

export function implementationRows({ implementations }: Report, check: CheckSection): ImplementationRow[] {
  return implementations.flatMap(({ name, installed, unsupported, source }): ImplementationRow[] => {
    if (!installed) return [{ name, status: absenceOf({ unsupported }), figures: [] }];
    const cells = check.matrix.filter(({ implementation }) => implementation === name);
    if (cells.length === 0 && source.kind === 'built-in') return [];
    const totals = totalsOf(cells);
    const reached = check.ladders
      .filter(({ implementation }) => implementation === name)
      .map(({ reachedBits }) => reachedBits);
    const range = [...new Set([Math.min(...reached), Math.max(...reached)])].map((bits) =>
      bits ? grouped(bits) : 'none',
    );
    const status = totals.failed ? 'failed' : totals.known ? 'known' : totals.passed ? 'passed' : 'not checked';
    const figures = [
      ...TALLIES.map((tally) => (totals[tally] ? grouped(totals[tally]) : '')),
      reached.length > 0 && !check.bailed ? range.join(' to ') : '',
    ];
    return [{ name, status, figures }];
  });
}

/** For each implementation, one flag that settles all its conventions. */
function conventionAdvice(implementations: Report['implementations'], { findings }: CheckSection): string[] {
  return implementations.flatMap(({ name, source }) => {
    const conventions = findings.filter(
      (finding) => finding.implementation === name && finding.convention && !finding.known,
    );
    const words = new Set([...(source.domain ?? []), ...conventions.flatMap(({ domain = [] }) => domain)]);
    if (words.has('positive')) words.delete('non-negative');
    return conventions.length > 0
      ? [`If ${name} is meant to differ on these conventions, say so: --domain ${shellWord([...words].join())}`]
      : [];
  });
}

export const domainText = (words: readonly string[] = []): string => words.join(', ') || 'all integers';

/** Everything that a reader of a green result should still know. */
export function checkRemarks({ implementations, incomplete }: Report, check: CheckSection): string[] {
  const isIdle = ({ implementation, operation }: CheckSection['accepted'][number]): boolean =>
    !check.matrix.some((cell) => {
      const target = implementations.find(({ name }) => name === cell.implementation)?.source.target;
      const names = [cell.implementation, target, `./${cell.implementation}`, target?.replace(/^\.\//, ''), undefined];
      return cell.operation === operation && names.includes(implementation);
    });
  // One shard sees too few of the cases to call an entry stale.
  const unmatched =
    check.shard || check.bailed || incomplete ? [] : check.accepted.filter(({ matched }) => matched === 0);
  const short = check.ladders.filter(({ reachedBits, targetBits }) => reachedBits < targetBits);
  // A misspelt or lost export is not checked, and only this shows it.
  const coverage = implementations.flatMap(({ name, source, domain = [], notes = [] }) => {
    const cells = check.matrix.filter((cell) => cell.implementation === name);
    if (cells.length === 0 || (source.kind === 'built-in' && domain.length === 0)) return [];
    const offered = [...new Set(cells.map((cell) => cell.operation))];
    const checked = offered.filter((operation) =>
      cells.some((cell) => cell.operation === operation && cell.passed + cell.known + cell.failed > 0),
    );
    const left = offered.filter((operation) => !checked.includes(operation));
    return [
      ...(checked.length > 0 ? [`${name} was checked on ${checked.join(', ')}. Domain: ${domainText(domain)}.`] : []),
      ...(left.length > 0
        ? [`${name} was not checked on ${left.join(', ')}: every case was declined or skipped.`]
        : []),
      ...notes.map((note) => `${name}: ${note}`),
    ];
  });
  return [
    ...coverage,
    ...unsupportedRemarks(implementations),
    ...searchRemarks(check),
    ...check.notes,
    ...conventionAdvice(implementations, check),
    ...unmatched.map(
      (entry) =>
        `Stale accept entry, which ${isIdle(entry) ? 'names nothing that was checked' : 'no longer matches'} in this run: ` +
        `${entry.implementation ?? 'any implementation'}, ${entry.operation}, ${entry.description}.`,
    ),
    ...check.sharedMistakes.map(
      ({ implementations: [a, b], cases }) => `${a} and ${b} give the same wrong answer on ${counted(cases, 'case')}.`,
    ),
    ...(short.length > 0 && !check.bailed && !check.shard && !incomplete
      ? [
          `Short of the ladder's top, by time (see --budget) or domain: ${[...new Set(short.map((ladder) => ladder.implementation))].join(', ')}.`,
        ]
      : []),
    ...(check.bailed ? ['Stopped at the first fault (--bail).'] : []),
    ...(check.shard ? [`This is shard ${check.shard.index} of ${check.shard.count}; gcdlab report merges them.`] : []),
  ];
}
