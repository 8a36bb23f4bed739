import type { Report } from '../schema/report.ts';

/** The JSON that github-action-benchmark reads with `tool: customSmallerIsBetter`. */
export function renderBenchmarkHistory({ bench, count, incomplete }: Report): string {
  const nameOf = (row: { implementation: string; operation: string; corpus: string; bits: number }): string =>
    `${row.implementation} ${row.operation} ${row.corpus} ${row.bits} bits`;
  const rounded = (value: number): number => Number(value.toPrecision(6));
  const times = (bench?.results ?? []).map((row) => ({
    name: nameOf(row),
    unit: 'ns/op',
    value: rounded(row.nsPerOp),
    range: `± ${rounded((row.ci95[1] - row.ci95[0]) / 2)}`,
  }));
  const counts = (count?.results ?? []).flatMap((row) => {
    const { operations, instructions } = row.counts;
    const [unit, value] =
      typeof instructions === 'number' ? ['instructions', instructions] : ['long operations', operations];
    return typeof value === 'number' ? [{ name: `${nameOf(row)} (count)`, unit, value }] : [];
  });
  const extra = incomplete && `The run is incomplete, since ${incomplete}.`;
  const rows = [...times, ...counts].map((row) => ({ ...row, extra }));
  return `${JSON.stringify(rows, null, 2)}\n`;
}
