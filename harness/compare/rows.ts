/** Pairs the rows of one section of two reports. */
import type { Difference } from '../../reports/comparison.ts';
import { grouped } from '../../reports/text.ts';

interface Row {
  readonly implementation: string;
  readonly operation: string;
  readonly corpus: string;
  readonly bits?: number;
}

export interface Part {
  readonly differences: Difference[];
  readonly compared: number;
  readonly notes?: string[];
}

export const subjectOf = ({ implementation, operation, corpus, bits }: Row): string =>
  `${implementation}, ${operation}, ${corpus}${bits === undefined ? '' : `, ${grouped(bits)} bits`}`;

export const vanished = (section: string, subject: string): Difference => ({
  effect: 'regression',
  kind: 'vanished',
  subject,
  detail: `the ${section} row has vanished`,
});

export function sideBySide<R extends Row>(
  section: string,
  base: readonly R[],
  head: readonly R[],
  compare: (old: R, now: R) => Difference[],
): Part {
  const current = new Map(head.map((row) => [subjectOf(row), row]));
  const differences = base.flatMap((old) => {
    const now = current.get(subjectOf(old));
    return now ? compare(old, now) : [vanished(section, subjectOf(old))];
  });
  return { differences, compared: base.filter((old) => current.has(subjectOf(old))).length };
}
