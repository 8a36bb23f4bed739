/** Any table as CSV. A column of figures gives its unrounded numbers, and beside them whatever more its cells show. */
import type { Cell, Table } from '../../blocks/table.ts';
import { grouped } from '../../text.ts';
import { withMinus } from '../../wording.ts';
import { csvOf, type Field } from './format.ts';

const shown = ({ text, beside, below = [] }: Cell): string =>
  [beside ? `${text} (${beside})` : text, ...below].join('; ');

const isPlain = (cell: Cell): boolean => shown(cell) === '' || shown(cell) === grouped(cell.value ?? Number.NaN);

export function tableCsv({ columns, rows }: Table): string {
  const fields = columns.flatMap(({ title, align }, index): Field[][] => {
    const cells = rows.map((row) => row[index] ?? { text: '' });
    const texts = cells.map((cell) => (align === 'right' ? withMinus(shown(cell)) : shown(cell)));
    if (cells.every(({ value }) => value === undefined)) return [[title, ...texts]];
    const numbers = [title, ...cells.map(({ value }) => value)];
    return cells.every(isPlain) ? [numbers] : [numbers, [`${title} as shown`, ...texts]];
  });
  return csvOf(Array.from({ length: rows.length + 1 }, (_, row) => fields.map((column) => column[row])));
}
