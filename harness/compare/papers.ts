import type { Difference } from '../../reports/comparison.ts';
import type { Report } from '../../reports/schema/report.ts';
import { type Part, vanished } from './rows.ts';

export function comparePapers({ papers: base }: Report, { papers: head }: Report): Part {
  const subject = ({ source, claim }: { source: string; claim: string }): string => `${source}: ${claim}`;
  const before = new Map(base?.items.map((item) => [subject(item), item.verdict]));
  const after = new Set(head?.items.map(subject));
  const failed = (head?.items ?? []).filter(
    (item) => item.verdict === 'failed' && before.get(subject(item)) !== 'failed',
  );
  return {
    differences: [
      ...failed.map(
        (item): Difference => ({
          effect: 'regression',
          kind: 'papers',
          subject: subject(item),
          detail: `no longer reproduces: ${item.measured}`,
        }),
      ),
      ...[...before.keys()].filter((name) => !after.has(name)).map((name) => vanished('papers', name)),
    ],
    compared: [...before.keys()].filter((name) => after.has(name)).length,
  };
}
