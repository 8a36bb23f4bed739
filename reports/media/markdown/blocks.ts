/** Lays any block out in GitHub's Markdown, as chunks that each stand by themselves. */
import type { Blocks, Field } from '../../blocks/block.ts';
import { type LinearBlock, linear } from '../../blocks/linear.ts';
import type { Cell, Table } from '../../blocks/table.ts';
import { clipped, counted, printable, shortenIntegers } from '../../text.ts';

const MOST_ROWS = 40;

/** No markup, and none of GitHub's own links either: a word joiner breaks up mentions, issue numbers and addresses. */
function escaped(raw: string, most = 400): string {
  return printable(clipped(shortenIntegers(raw), most))
    .replace(/[\\`*_[\]|~!$]|^[#+=-]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/@|#(?=\d)|:(?=[\w/])|www(?=\.)/g, '$&&#8288;');
}

export const heading = (level: number, title: string): string => `${'#'.repeat(level)} ${escaped(title)}`;

function cellText({ text, beside, below = [] }: Cell): string {
  return [beside ? `${text} (${beside})` : text, ...below].map((line) => escaped(line)).join('<br>');
}

function tableText({ columns, rows }: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  return [
    line(columns.map(({ title }) => escaped(title))),
    `|${columns.map(({ align }) => (align === 'right' ? '--:|' : '---|')).join('')}`,
    ...rows.slice(0, MOST_ROWS).map((row) => line(row.map(cellText))),
    ...(rows.length > MOST_ROWS ? ['', `And ${counted(rows.length - MOST_ROWS, 'more row')}.`] : []),
  ].join('\n');
}

function listText(items: readonly Cell[], marker = '-'): string {
  const more = items.length > MOST_ROWS ? [{ text: `And ${items.length - MOST_ROWS} more.` }] : [];
  return [...items.slice(0, MOST_ROWS), ...more].map((item) => `${marker} ${cellText(item)}`).join('\n');
}

function fence({ lines, language = '' }: Field): string {
  const code = lines.map(printable).join('\n').replaceAll('`', "'");
  return `\`\`\`${language.replace(/\W/g, '')}\n${code}\n\`\`\``;
}

/** A list of the facts, then whatever must stay as it was written. */
function fieldChunks(fields: readonly Field[]): string[] {
  const isFact = ({ format }: Field): boolean => format === 'text' || format === 'value';
  const facts = fields.filter(isFact).flatMap(({ label, format, lines }) => {
    const opening = format === 'value' ? `${label.replace(/^./, (letter) => letter.toUpperCase())}: ` : '';
    return lines.map((line) => ({ text: opening + line }));
  });
  return [listText(facts), ...fields.filter((field) => !isFact(field)).map(fence)];
}

function chunksOfOne(block: LinearBlock): string | string[] {
  switch (block.kind) {
    case 'table':
      return tableText(block);
    case 'paragraph':
      return `${block.opening ? `**${escaped(block.opening)}** ` : ''}${escaped(block.text, 2000)}`;
    case 'notes':
      return listText(block.items);
    case 'steps':
      return listText(block.items, '1.');
    case 'fields':
      return fieldChunks(block.fields);
    case 'entry':
      return [heading(4, block.title), ...fieldChunks(block.fields)];
    case 'group':
      return [heading(4, block.title), ...chunksOf(block.blocks)];
  }
}

export const chunksOf = (blocks: Blocks): string[] => linear(blocks).flatMap(chunksOfOne);
