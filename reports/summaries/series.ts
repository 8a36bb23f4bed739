/** Timings arranged by implementation and size. */
import { distinct, groupsOf } from '../collections.ts';
import type { BenchResult, BenchSection, Dropout } from '../schema/bench.ts';

export interface SeriesRow {
  readonly name: string;
  /** One for each size. */
  readonly cells: readonly (BenchResult | Dropout | undefined)[];
  readonly exponent: number | undefined;
}

export interface Series {
  readonly operation: string;
  readonly corpus: string;
  readonly title: string;
  readonly sizes: readonly number[];
  readonly rows: readonly SeriesRow[];
  readonly dropouts: readonly Dropout[];
  readonly crossovers: BenchSection['crossovers'];
}

export const isResult = (cell: SeriesRow['cells'][number]): cell is BenchResult => cell !== undefined && 'rank' in cell;

/** One for each operation and corpus. Those that get furthest, and are fastest there, come first. */
export function seriesOf({ results, dropouts, growth, crossovers }: BenchSection): Series[] {
  const ordered = [...results.toSorted((a, b) => b.bits - a.bits || a.nsPerOp - b.nsPerOp), ...dropouts];
  return groupsOf([...results, ...dropouts], (row) => [row.operation, row.corpus]).map(([{ operation, corpus }]) => {
    const belongs = (row: { operation: string; corpus: string }): boolean =>
      row.operation === operation && row.corpus === corpus;
    const members = ordered.filter(belongs);
    const sizes = distinct(members.map(({ bits }) => bits)).sort((a, b) => a - b);
    const rows = groupsOf(members, ({ implementation }) => implementation).map((own) => ({
      name: own[0].implementation,
      cells: sizes.map((size) => own.find(({ bits }) => bits === size)),
      exponent: growth.find((fit) => fit.implementation === own[0].implementation && belongs(fit))?.exponent,
    }));
    const title = `${operation} on ${corpus}`;
    return {
      operation,
      corpus,
      title,
      sizes,
      rows,
      dropouts: dropouts.filter(belongs),
      crossovers: crossovers.filter(belongs),
    };
  });
}
