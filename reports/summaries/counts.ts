/** The rows of the counts that stand for the rest, and who was not counted. */
import { groupsOf } from '../collections.ts';
import type { BenchResult, BenchSection } from '../schema/bench.ts';
import type { CountedLine, CountResult, NotCounted } from '../schema/count.ts';
import { grouped } from '../text.ts';

/** Of each group, the largest size of one corpus: random pairs if they were counted. */
export function headlineRows(results: readonly CountResult[], keyOf: (row: CountResult) => unknown): CountResult[] {
  return groupsOf(results, keyOf).flatMap((rows) => {
    const corpus = rows.some((row) => row.corpus === 'random') ? 'random' : rows[0].corpus;
    const bits = Math.max(...rows.filter((row) => row.corpus === corpus).map((row) => row.bits));
    return rows.filter((row) => row.corpus === corpus && row.bits === bits);
  });
}

export const placeOf = ({ file, line }: Pick<CountedLine, 'file' | 'line'>): string =>
  file === undefined ? 'declared method' : `${file}${line === undefined ? '' : `:${line}`}`;

export const shareOf = ({ limbWork }: CountedLine, { counts }: CountResult): number =>
  limbWork / (counts.limbWork || 1);

/** Those with the same reason together, and with where it holds unless that is everywhere. */
export function refusalsOf(notCounted: readonly NotCounted[]): { names: string[]; reason: string }[] {
  return groupsOf(notCounted, ({ operation, reason }) => [operation, reason]).map((entries) => {
    const { operation, reason } = entries[0];
    const sizes = [...new Set(entries.flatMap(({ bits }) => (bits === undefined ? [] : grouped(bits))))];
    const where = sizes.length > 0 ? `${operation} at ${sizes.join(' and ')} bits` : operation;
    const names = [...new Set(entries.map(({ implementation }) => implementation))];
    return { names, reason: where === undefined ? reason : `${where}: ${reason}` };
  });
}

/** The time that was measured for a counted row, if it was. */
export function timeOf(
  bench: BenchSection | undefined,
  row: Pick<CountResult, 'implementation' | 'operation' | 'corpus' | 'bits'>,
): BenchResult | undefined {
  return bench?.results.find(
    ({ implementation, operation, corpus, bits }) =>
      implementation === row.implementation &&
      operation === row.operation &&
      corpus === row.corpus &&
      bits === row.bits,
  );
}
