/** Lays any block out within 100 columns. */
import type { Blocks, Field, Section } from '../../blocks/block.ts';
import { type LinearBlock, linear } from '../../blocks/linear.ts';
import type { Cell, Table, Tone } from '../../blocks/table.ts';
import { clipped, printable, shortenIntegers, stderrLines } from '../../text.ts';
import { type Paint, type Style, wrap } from './style.ts';
import { type Cell as GridCell, table as grid } from './table.ts';

/** Up to 1,100 bits an operand is printed whole. */
const LONGEST_LITERAL = 340;
/** With more, the figures continue in another table below. */
const MOST_COLUMNS = 8;
const FIELD_INDENT = ' '.repeat(5);
const STATUS_INDENT = ' '.repeat(14);

const paintOf = (tone: Tone | undefined, style: Style): Paint =>
  tone ? style[tone === 'quiet' ? 'dim' : tone] : String;

function gridLines({ columns, rows }: Table, style: Style): string[] {
  const besideWidths = columns.map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i]?.beside?.length ?? 0), 0),
  );
  const body = rows.flatMap((row): GridCell[][] => [
    row.map(({ text, tone, beside = '' }, i) => ({
      text: besideWidths[i] ? `${text} ${beside.padStart(besideWidths[i])}` : text,
      paint: paintOf(tone, style),
    })),
    ...Array.from({ length: Math.max(...row.map(({ below = [] }) => below.length)) }, (_, line) =>
      row.map(({ below = [] }) => ({ text: below[line] ?? '', paint: style.dim })),
    ),
  ]);
  const titles = columns.map(({ title, shortTitle = title, align }) => ({ title: shortTitle, align }));
  const parts = Math.max(1, Math.ceil((columns.length - 1) / (MOST_COLUMNS - 1)));
  const each = Math.ceil((columns.length - 1) / parts);
  return Array.from({ length: parts }, (_, part) => {
    const isInPart = (_: unknown, i: number): boolean => i === 0 || Math.ceil(i / each) === part + 1;
    return grid(
      titles.filter(isInPart),
      body.map((row) => row.filter(isInPart)),
      style,
    );
  }).flat();
}

/** Long texts do not fit side by side. The first two cells head the row, and the others are listed below. */
function stackedLines({ columns, rows }: Table, style: Style): string[] {
  const wrapped = (text: string, indent: string): string[] =>
    wrap(shortenIntegers(printable(text), 70), indent, ' '.repeat(indent.length));
  return rows.flatMap(([status, head, ...rest]) => {
    const [first = '', ...more] = wrapped(head?.text ?? '', STATUS_INDENT);
    const isEqual = rest.length === 2 && rest[0]?.text === rest[1]?.text;
    const labels = isEqual ? ['both'] : columns.slice(2).map(({ title }) => title);
    return [
      `  ${paintOf(status?.tone, style)(printable(status?.text ?? '').padEnd(11))} ${first.trimStart()}`,
      ...more,
      ...(head?.below ?? []).flatMap((line) => wrapped(line, STATUS_INDENT).map(style.dim)),
      ...labels.flatMap((label, i) => wrapped(rest[i]?.text ?? '', `${STATUS_INDENT}  ${printable(label).padEnd(11)}`)),
    ];
  });
}

/** A line that broke inside a string would not parse when pasted. */
const wordsOfJson = (json: string): string[] => json.match(/("(\\.|[^"\\])*"|[^ "])+/g) ?? [];

function fieldLines({ label, format, lines }: Field, style: Style): string[] {
  const opening = FIELD_INDENT + printable(label).padEnd(10);
  const labelled = (text: string | readonly string[]): string[] => wrap(text, opening, ' '.repeat(opening.length));
  switch (format) {
    case 'text':
      return lines.flatMap((line) => wrap(printable(line), FIELD_INDENT));
    case 'value':
      return lines.flatMap((line) => labelled(printable(clipped(shortenIntegers(line, LONGEST_LITERAL), 1200))));
    case 'output':
      return stderrLines(lines.join('\n'), FIELD_INDENT);
    case 'code':
      return lines.map((line) => style.dim(`${FIELD_INDENT}  ${printable(line)}`));
    case 'json':
      return lines.flatMap((line) => labelled(wordsOfJson(printable(line))).map(style.dim));
    case 'command':
      return lines.map((line) => opening + printable(line));
  }
}

function itemLines({ text, tone, below = [] }: Cell, style: Style): string[] {
  return [text, ...below].flatMap((line) => wrap(printable(line), '  ', '    ')).map(paintOf(tone, style));
}

function linesOf(block: LinearBlock, style: Style): string[] {
  switch (block.kind) {
    case 'table':
      return (block.columns.some(({ format }) => format === 'long') ? stackedLines : gridLines)(block, style);
    case 'paragraph':
      return wrap(printable([block.opening, block.text].filter(Boolean).join(' ')), '  ');
    case 'notes':
    case 'steps':
      return block.items.flatMap((item) => itemLines(item, style));
    case 'fields':
      return block.fields.flatMap((field) => fieldLines(field, style));
    case 'entry':
      return [
        ...wrap(printable(block.title), `${block.number}. `.padStart(5), FIELD_INDENT).map(
          paintOf(block.status.tone, style),
        ),
        ...block.fields.flatMap((field) => fieldLines(field, style)),
      ];
    case 'group':
      return [
        ...wrap(printable(block.title), '  ').map(style.heading),
        ...linear(block.blocks).flatMap((inner) => linesOf(inner, style)),
      ];
  }
}

/** With an empty line between blocks. */
export function blockLines(blocks: Blocks, style: Style): string[] {
  return linear(blocks).flatMap((block, index) => [...(index > 0 ? [''] : []), ...linesOf(block, style)]);
}

export function sectionLines({ title, blocks }: Section, style: Style): string[] {
  return [...wrap(printable(title)).map(style.heading), ...blockLines(blocks, style)];
}
