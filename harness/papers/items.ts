import type { PaperItem } from '../../reports/schema/papers.ts';

/** A paper, and the ways in which what it prints is set beside what is measured. */
class Source {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  withVerdict(claim: string, published: string, measured: string, verdict: PaperItem['verdict']): PaperItem {
    return { source: this.name, claim, published, measured, verdict };
  }

  judged(claim: string, published: string, measured: string, holds: boolean): PaperItem {
    return this.withVerdict(claim, published, measured, holds ? 'reproduced' : 'failed');
  }

  /** Reproduced when the two texts are the same. */
  exact(claim: string, published: string, measured: string): PaperItem {
    return this.judged(claim, published, measured, published === measured);
  }

  /** A misprint only while the printed form is wrong and its correction is right; failed when both are wrong. */
  slip(claim: string, published: string, measured: string, holds: { printed: boolean; corrected: boolean }): PaperItem {
    const verdict = holds.printed ? 'reproduced' : holds.corrected ? 'misprint' : 'failed';
    return this.withVerdict(claim, published, measured, verdict);
  }

  /** An answer by experiment to an open question. It fails only when a cross-check behind it does. */
  evidence(question: string, published: string, answer: string, isSound: boolean): PaperItem {
    return this.withVerdict(question, published, answer, isSound ? 'evidence' : 'failed');
  }
}

export const LEHMER = new Source('Lehmer 1938');
export const KNUTH = new Source('Knuth 4.5.2');
export const JOHNSON = new Source('Johnson and Waterman 1976');
export const SAGE = new Source('Sage worksheet');
export const QUAE = new Source('Quae');
/** Values that no paper prints, from a separate computation in Python and PARI/GP. */
export const REFERENCE = new Source('Reference computation');

export function inOrderOfSource(items: readonly PaperItem[]): PaperItem[] {
  const sources = [LEHMER, KNUTH, JOHNSON, SAGE, QUAE, REFERENCE];
  return sources.flatMap(({ name }) => items.filter(({ source }) => source === name));
}

export const listed = (values: readonly unknown[]): string => values.join(', ');
export const tuple = (values: readonly unknown[]): string => `(${listed(values)})`;
