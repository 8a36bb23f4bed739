/** What the terminal and the page both say of the counts. */
import type { CountedLine, CountResult, NotCounted } from '../schema/count.ts';
import { grouped } from '../text.ts';

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** Of each group, the largest size of one corpus: random pairs if they were counted. */
export function headlineRows(results: readonly CountResult[], keyOf: (row: CountResult) => string): CountResult[] {
  return [...groupBy(results, keyOf).values()].flatMap((rows) => {
    const corpus = rows.some((row) => row.corpus === 'random') ? 'random' : rows[0]?.corpus;
    const bits = Math.max(...rows.filter((row) => row.corpus === corpus).map((row) => row.bits));
    return rows.filter((row) => row.corpus === corpus && row.bits === bits);
  });
}

export const cellTitle = ({ operation, corpus, bits }: CountResult): string =>
  `${operation}, ${corpus}, ${grouped(bits)} bits`;

export const placeOf = ({ file, line }: CountedLine): string =>
  file === undefined ? 'declared method' : `${file}${line === undefined ? '' : `:${line}`}`;

export const shareOf = ({ limbWork }: CountedLine, { counts }: CountResult): number =>
  limbWork / (counts.limbWork || 1);

/** Those with the same reason together, and with where it holds unless that is everywhere. */
export function refusalsOf(notCounted: readonly NotCounted[]): { names: string[]; reason: string }[] {
  return [...groupBy(notCounted, ({ operation, reason }) => `${operation} ${reason}`).values()].map((entries) => {
    const { operation, reason } = entries[0] as NotCounted;
    const sizes = [...new Set(entries.flatMap(({ bits }) => (bits === undefined ? [] : grouped(bits))))];
    const where = sizes.length > 0 ? `${operation} at ${sizes.join(' and ')} bits` : operation;
    const names = [...new Set(entries.map(({ implementation }) => implementation))];
    return { names, reason: where === undefined ? reason : `${where}: ${reason}` };
  });
}
