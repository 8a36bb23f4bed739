/** Timings arranged as tables, for the terminal and Markdown. */
import type { BenchResult, BenchSection, Dropout, GateCell } from '../schema/bench.ts';
import { duration, grouped, percent, ratio } from '../text.ts';

export interface SeriesTable {
  readonly title: string;
  readonly sizes: readonly number[];
  readonly rows: readonly {
    readonly name: string;
    readonly cells: readonly (BenchResult | Dropout | undefined)[];
    readonly exponent: number | undefined;
  }[];
  readonly crossovers: BenchSection['crossovers'];
}

/** One table for each operation and corpus. Those that get furthest, and are fastest there, come first. */
export function seriesTables(bench: BenchSection): SeriesTable[] {
  const titleOf = ({ operation, corpus }: { operation: string; corpus: string }): string => `${operation} on ${corpus}`;
  const all = [...bench.results.toSorted((a, b) => b.bits - a.bits || a.nsPerOp - b.nsPerOp), ...bench.dropouts];
  return [...new Set([...bench.results, ...bench.dropouts].map(titleOf))].map((title) => {
    const members = all.filter((member) => titleOf(member) === title);
    const sizes = [...new Set(members.map(({ bits }) => bits))].sort((a, b) => a - b);
    const rows = [...new Set(members.map(({ implementation }) => implementation))].map((name) => ({
      name,
      cells: sizes.map((bits) => members.find((member) => member.implementation === name && member.bits === bits)),
      exponent: bench.growth.find((fit) => fit.implementation === name && titleOf(fit) === title)?.exponent,
    }));
    return { title, sizes, rows, crossovers: bench.crossovers.filter((crossover) => titleOf(crossover) === title) };
  });
}

export const FASTEST_MARK = '* fastest at that size, or tied with the fastest';

export function cellText(cell: BenchResult | Dropout | undefined): string {
  if (!cell) return '';
  return 'reason' in cell ? cell.reason.replace('-', ' ') : `${cell.rank === 1 ? '*' : ''}${duration(cell.nsPerOp)}`;
}

/** Those that are more than the plain fact of being slow or out of domain. */
export function dropoutRemarks({ dropouts }: BenchSection): string[] {
  const remarks = dropouts
    .filter(({ reason }) => reason !== 'too-slow' && reason !== 'declined')
    .map(({ implementation, operation, bits, reason, detail, known }) =>
      reason === 'untimed'
        ? `${implementation} was not timed, since ${detail}`
        : `${implementation}, ${operation} at ${grouped(bits)} bits earns no time${known ? ' (known)' : ''}: ${detail}`,
    );
  return [...new Set(remarks)];
}

export function gateTitle({ against, threshold }: NonNullable<BenchSection['gate']>): string {
  return `Against ${against}: fails what is more than ${percent(threshold, Number.isInteger(Number((100 * threshold).toFixed(6))) ? 0 : 1)} slower`;
}

export const GATE_TITLES: readonly string[] = [
  'implementation',
  'task',
  'time ratio',
  'interval',
  'processes',
  'verdict',
];

export function gateRow(cell: GateCell): string[] {
  return [
    cell.implementation,
    `${cell.operation}, ${cell.corpus}, ${grouped(cell.bits)} bits`,
    cell.ratio === undefined ? '' : ratio(cell.ratio),
    cell.interval?.map(ratio).join(' to ') ?? '',
    String(cell.processes),
    cell.verdict.replace('-', ' '),
  ];
}

/** More time narrows an interval, but does nothing for a cell in which a contender dropped out. */
export function wantsBudget({ cells }: NonNullable<BenchSection['gate']>): boolean {
  return cells.some(({ verdict, interval }) => verdict === 'inconclusive' && interval !== undefined);
}
