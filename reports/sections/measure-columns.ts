import { type Cell, type ColumnOf, figures } from '../blocks/table.ts';
import type { AnyMeasure } from '../schema/count.ts';
import { MEASURE_WORDS } from '../wording.ts';

/** A column for each way of counting work. */
export function measureColumns<Row>(
  measures: readonly AnyMeasure[],
  cellOf: (row: Row, measure: AnyMeasure) => Cell | string,
): ColumnOf<Row>[] {
  return measures.map((measure) => ({
    ...figures(MEASURE_WORDS[measure].label, (row: Row) => cellOf(row, measure)),
    shortTitle: MEASURE_WORDS[measure].shortLabel,
  }));
}
