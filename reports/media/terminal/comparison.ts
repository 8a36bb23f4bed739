import { type Comparison, comparisonHeadline } from '../../comparison.ts';
import { printable } from '../../text.ts';
import { type Style, wrap } from './style.ts';
import { table } from './table.ts';

const MOST_ROWS = 60;

export function renderComparison(comparison: Comparison, style: Style): string {
  const { differences, notes, passed } = comparison;
  const paints = { regression: style.bad, improvement: style.good, change: style.warning };
  const rows = differences
    .slice(0, MOST_ROWS)
    .map(({ effect, subject, detail }) => [{ text: effect, paint: paints[effect] }, subject, detail]);
  const more =
    differences.length > MOST_ROWS ? [`${differences.length - MOST_ROWS} more differences; --json lists all.`] : [];
  const lines = [
    ...(rows.length > 0
      ? [...table([{ title: 'effect' }, { title: 'row' }, { title: 'difference' }], rows, style), '']
      : []),
    ...[...more, ...notes].flatMap((note) => wrap(printable(note))),
    (passed ? style.good : style.bad)(comparisonHeadline(comparison)),
  ];
  return `${lines.join('\n')}\n`;
}
