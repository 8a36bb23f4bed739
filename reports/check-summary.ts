/** The check's matrix, summed as the terminal, Markdown and JUnit show it. */
import { absenceOf, unsupportedRemarks } from './absence.ts';
import { type CheckSection, type MatrixCell, TALLIES } from './schema/check.ts';
import type { Report } from './schema/report.ts';
import { counted, grouped } from './text.ts';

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

/** Everything that a reader of a green result should still know. */
export function checkRemarks({ implementations }: Report, check: CheckSection): string[] {
  const isIdle = ({ implementation, operation }: CheckSection['accepted'][number]): boolean =>
    !check.matrix.some((cell) => {
      const target = implementations.find(({ name }) => name === cell.implementation)?.source.target;
      const names = [cell.implementation, target, `./${cell.implementation}`, target?.replace(/^\.\//, ''), undefined];
      return cell.operation === operation && names.includes(implementation);
    });
  // One shard sees too few of the cases to call an entry stale.
  const unmatched = check.shard || check.bailed ? [] : check.accepted.filter(({ matched }) => matched === 0);
  const short = check.ladders.filter(({ reachedBits, targetBits }) => reachedBits < targetBits);
  // A misspelt or lost export is not checked, and only this shows it.
  const coverage = implementations.flatMap(({ name, source }) => {
    const checked = new Set(check.matrix.filter((cell) => cell.implementation === name).map((cell) => cell.operation));
    return source.kind === 'built-in' || checked.size === 0 ? [] : `${name} was checked on ${[...checked].join(', ')}.`;
  });
  return [
    ...coverage,
    ...unsupportedRemarks(implementations),
    ...check.notes,
    ...unmatched.map(
      (entry) =>
        `Stale accept entry, which ${isIdle(entry) ? 'names nothing that was checked' : 'no longer matches'} in this run: ` +
        `${entry.implementation ?? 'any implementation'}, ${entry.operation}, ${entry.description}.`,
    ),
    ...check.sharedMistakes.map(
      ({ implementations: [a, b], cases }) => `${a} and ${b} give the same wrong answer on ${counted(cases, 'case')}.`,
    ),
    ...(short.length > 0 && !check.bailed && !check.shard
      ? [
          `Short of the ladder's top, by time (see --budget) or domain: ${[...new Set(short.map((ladder) => ladder.implementation))].join(', ')}.`,
        ]
      : []),
    ...(check.bailed ? ['Stopped at the first finding (--bail).'] : []),
    ...(check.shard ? [`This is shard ${check.shard.index} of ${check.shard.count}; gcdlab report merges them.`] : []),
  ];
}
