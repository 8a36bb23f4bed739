import type { PaperItem } from '../../reports/schema/papers.ts';

export const SOURCES = {
  lehmer: 'Lehmer 1938',
  knuth: 'Knuth 4.5.2',
  johnsonWaterman: 'Johnson and Waterman 1976',
  sage: 'Sage worksheet',
  quae: 'Quae',
  /** Values that no paper prints, from a separate computation in Python and PARI/GP. */
  reference: 'Reference computation',
} as const;

export interface ItemMaker {
  /** Reproduced when the two texts are the same. */
  exact(claim: string, published: string, measured: string): PaperItem;
  judged(claim: string, published: string, measured: string, holds: boolean): PaperItem;
  /** A misprint only while the printed form is wrong and its correction is right; failed when both are wrong. */
  slip(claim: string, published: string, measured: string, holds: { printed: boolean; corrected: boolean }): PaperItem;
  /** An answer by experiment to an open question. It fails only when a cross-check behind it does. */
  evidence(question: string, published: string, answer: string, isSound: boolean): PaperItem;
  withVerdict(claim: string, published: string, measured: string, verdict: PaperItem['verdict']): PaperItem;
}

export function itemsOf(source: string): ItemMaker {
  const withVerdict: ItemMaker['withVerdict'] = (claim, published, measured, verdict) => ({
    source,
    claim,
    published,
    measured,
    verdict,
  });
  const judged: ItemMaker['judged'] = (claim, published, measured, holds) =>
    withVerdict(claim, published, measured, holds ? 'reproduced' : 'failed');
  return {
    withVerdict,
    judged,
    evidence: (question, published, answer, isSound) =>
      withVerdict(question, published, answer, isSound ? 'evidence' : 'failed'),
    exact: (claim, published, measured) => judged(claim, published, measured, published === measured),
    slip: (claim, published, measured, { printed, corrected }) =>
      withVerdict(claim, published, measured, printed ? 'reproduced' : corrected ? 'misprint' : 'failed'),
  };
}

export const listed = (values: readonly unknown[]): string => values.join(', ');
export const tuple = (values: readonly unknown[]): string => `(${listed(values)})`;
