import type { Report } from '../../reports/schema/report.ts';
import { percent } from '../../reports/text.ts';
import { UsageError } from '../usage-error.ts';
import { type Part, sideBySide, subjectOf } from './rows.ts';

/** Ratios of counts, of which more is not worse. */
const NOT_WORK = ['quotientsPerBatch', 'fallbackRate'];

export function compareCounts(base: Report, head: Report, tolerance: number): Part {
  if (base.count && head.count && base.seed !== head.seed) {
    throw new UsageError(`counts compare only on the same inputs, but the seeds are ${base.seed} and ${head.seed}`);
  }
  return sideBySide('count', base.count?.results ?? [], head.count?.results ?? [], (old, now) => {
    const subject = subjectOf(old);
    if (old.samples !== now.samples) {
      return [
        {
          effect: 'regression',
          kind: 'vanished',
          subject,
          detail: `counted on ${now.samples} inputs, not ${old.samples}: use the same --profile`,
        },
      ];
    }
    const changes = Object.entries(old.counts).flatMap(([measure, was]) => {
      const is = now.counts[measure] ?? null;
      if (was === null || is === was || NOT_WORK.includes(measure)) return [];
      const figures = `${measure} ${Number(was.toFixed(2))} → ${is === null ? 'not counted' : Number(is.toFixed(2))}`;
      const text =
        is === null || was === 0 ? figures : `${figures} (${is > was ? '+' : ''}${percent(is / was - 1, 1)})`;
      const effect =
        is === null || is > was * (1 + tolerance + 1e-12) ? 'regression' : is < was ? 'improvement' : 'change';
      return [{ effect, text } as const];
    });
    const effect = (['regression', 'change', 'improvement'] as const).find((worst) =>
      changes.some((change) => change.effect === worst),
    );
    if (!effect) return [];
    return [
      {
        effect,
        kind: 'count',
        subject,
        detail: changes
          .filter((change) => change.effect === effect)
          .map(({ text }) => text)
          .join('; '),
      },
    ];
  });
}
