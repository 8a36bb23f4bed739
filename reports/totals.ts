import { type MatrixCell, TALLIES } from './schema/check.ts';

export type Totals = Record<(typeof TALLIES)[number], number>;

export function totalsOf(cells: readonly MatrixCell[]): Totals {
  return Object.fromEntries(
    TALLIES.map((tally) => [tally, cells.reduce((sum, cell) => sum + cell[tally], 0)]),
  ) as Totals;
}
