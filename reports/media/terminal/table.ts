import { clipped, printable } from '../../text.ts';
import { COLUMNS, type Paint, type Style } from './style.ts';

/** Text is escaped and measured before it is painted. */
export type Cell = string | { readonly text: string; readonly paint: Paint };

export interface Column {
  readonly title: string;
  readonly align?: 'left' | 'right';
}

const GAP = '  ';
/** Eight such columns still fit. */
const NARROWEST = 10;

function foldInto(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = text;
  while (rest.length > width) {
    const space = rest.lastIndexOf(' ', width);
    lines.push(rest.slice(0, space > 0 ? space : width));
    rest = rest.slice(space > 0 ? space + 1 : width);
  }
  return [...lines, rest];
}

/** An aligned table within 100 columns. The widest columns give way, and their cells fold onto more lines. */
export function table(columns: readonly Column[], rows: readonly (readonly Cell[])[], style: Style): string[] {
  const header = columns.map(({ title }): Cell => ({ text: title, paint: style.dim }));
  const cells = [header, ...rows].map((row) =>
    columns.map((_, index) => {
      const cell = row[index] ?? '';
      const { text, paint } = typeof cell === 'string' ? { text: cell, paint: String } : cell;
      return { text: clipped(printable(text), 1000), paint };
    }),
  );
  const widths = columns.map((_, i) => cells.reduce((most, row) => Math.max(most, row[i]?.text.length ?? 0), 1));
  for (let excess = widths.reduce((sum, width) => sum + width + GAP.length, 0) - COLUMNS; excess > 0; excess--) {
    const widest = Math.max(...widths);
    if (widest <= NARROWEST) break;
    widths[widths.indexOf(widest)] = widest - 1;
  }
  return cells.flatMap((row) => {
    const folded = row.map(({ text }, index) => foldInto(text, widths[index] ?? 1));
    return Array.from({ length: Math.max(...folded.map((lines) => lines.length)) }, (_, line) =>
      row
        .map(({ paint }, index) => {
          const text = folded[index]?.[line] ?? '';
          const padding = ' '.repeat((widths[index] ?? 0) - text.length);
          const painted = text === '' ? '' : paint(text);
          return GAP + (columns[index]?.align === 'right' ? padding + painted : painted + padding);
        })
        .join('')
        .trimEnd(),
    );
  });
}
