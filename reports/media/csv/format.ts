/** CSV as RFC 4180 quotes it. A number is written as one, and a text stays text in a spreadsheet too. */
import { printable } from '../../text.ts';

export type Field = string | number | null | undefined;

/** A spreadsheet runs a field that begins so, even in quotation marks. Some take the full-width signs too. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

function fieldText(field: Field): string {
  if (typeof field !== 'string') return Number.isFinite(field) ? String(field) : '';
  const text = field.split(/\r?\n/).map(printable).join('\n');
  if (FORMULA.test(text)) return `"'${text.replaceAll('"', '""')}"`;
  return /^[\w.]*$|^\w[\w./@-]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

export const csvOf = (rows: readonly (readonly Field[])[]): string =>
  rows.map((row) => `${row.map(fieldText).join(',')}\n`).join('');
