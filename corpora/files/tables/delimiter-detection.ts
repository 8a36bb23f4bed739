/** Finds what separates the cells of a table, from its first lines. */

import { SPACE_GROUPS } from '../columns/free-text.ts';
import { headerLayout, isBracketedCase, isWords, mayBeCase } from '../columns/row-shape.ts';
import { withoutTrailingComment } from '../text/lines.ts';

/** The comma comes last, since it may also group digits between any of the others. */
const DELIMITERS = ['\t', ';', '|', ','];

/** The spaces in a remark, as in `12,18,6,2 is prime`, separate nothing. */
function beforeRemark(text: string): string {
  const cells = text.split(',');
  const remark = cells.findIndex((cell, index) => index >= 3 && isWords(cell));
  return remark < 0 ? text : cells.slice(0, remark).join();
}

/** Undefined for free text, whose lines are each split on their own. */
export function detectDelimiter(lines: readonly string[], extension: string): string | undefined {
  const texts = lines.map((line) => withoutTrailingComment(line.replace(/"[^"]*"/g, '0')));
  const cases = texts.filter((text) => /\d/.test(text) && mayBeCase(text.split(/[\s;|,]+/)));
  const sample = cases.length > 0 ? cases : texts;
  const mostly = (test: (text: string) => boolean): boolean => 2 * sample.filter(test).length > sample.length;
  if (mostly((text) => /^\s*\|/.test(text))) return '|';

  const fromSpreadsheet = extension === '.csv' || extension === '.tsv';
  // In plain text, tabs that vary in number only align the columns.
  const tabsAlign = !fromSpreadsheet && new Set(sample.map((text) => text.split('\t').length)).size > 1;
  const candidates = DELIMITERS.filter((delimiter) => delimiter !== '\t' || !tabsAlign);
  const within = (text: string, delimiter: string): boolean => text.trim().slice(0, -1).includes(delimiter);

  const headed = candidates.find(
    (delimiter) =>
      lines.some((line) => headerLayout(line.split(delimiter)) !== undefined) &&
      lines.filter((line) => line.includes(delimiter)).length > 1,
  );
  const bracketed = texts.filter(isBracketedCase).length;
  if (headed !== undefined && !mostly((text) => /^\s*[([][^\])]*[\])]\W*$/.test(text))) return headed;
  if (bracketed > 0) return undefined;

  // In `1,234 5,678` it is the space that separates, and in a spreadsheet's `1 234,5 678` the comma.
  const spaceSeparates = (text: string): boolean =>
    /\w +[-+−\w]/.test(beforeRemark(text)) &&
    !(fromSpreadsheet && text.split(',').every((cell) => SPACE_GROUPS.test(cell.trim())));
  const separates = (text: string, delimiter: string): boolean =>
    within(text, delimiter) && !/[>→]|=[^"0]/.test(text) && (delimiter !== ',' || !spaceSeparates(text));
  return candidates.find((delimiter) =>
    fromSpreadsheet ? mostly((text) => separates(text, delimiter)) : sample.every((text) => separates(text, delimiter)),
  );
}
