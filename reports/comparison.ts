import type { RisenLine } from './schema/gate.ts';

/** What `gcdlab compare` found between two reports. */
export interface Comparison {
  readonly passed: boolean;
  readonly differences: readonly Difference[];
  /** How many rows of each kind were set side by side. */
  readonly compared: Readonly<Record<'check' | 'count' | 'bench' | 'papers', number>>;
  /** What was not compared, and why. */
  readonly notes: readonly string[];
}

export interface Difference {
  /** Only a regression fails the comparison. */
  readonly effect: 'regression' | 'improvement' | 'change';
  readonly kind: 'finding' | 'count' | 'vanished' | 'time' | 'papers';
  readonly subject: string;
  readonly detail: string;
  /** For a plug-in whose work rose: where it rose most. */
  readonly lines?: readonly RisenLine[];
}

export function comparisonHeadline({ differences, compared }: Comparison): string {
  const regressions = differences.filter(({ effect }) => effect === 'regression').length;
  const rows = Object.entries(compared)
    .filter(([, count]) => count > 0)
    .map(([section, count]) => `${count} ${section}`);
  const verdict = regressions === 0 ? 'No regression' : `${regressions} regression${regressions === 1 ? '' : 's'}`;
  return `${verdict}; rows compared: ${rows.join(', ') || 'none'}.`;
}
