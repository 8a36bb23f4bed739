/** Knuth's and Lehmer's own examples, as the real algorithm was observed to work them. */
import { type Blocks, group, notes, titled } from '../../blocks/block.ts';
import { type Cell, type ColumnOf, figures, NOT_APPLICABLE, prose, statuses, table } from '../../blocks/table.ts';
import type { PapersSection } from '../../schema/papers.ts';
import { counted } from '../../text.ts';
import { listText, withMinus } from '../../wording.ts';

type Trace = PapersSection['knuthTrace'];
type Step = Trace['rows'][number];

function bracketsTable({ rows }: Trace): Blocks {
  const bracket = (side: 'lower' | 'upper', prime: string): ColumnOf<Step>[] =>
    (['u', 'v', 'q'] as const).map((letter) => figures(letter + prime, (row) => row[side][letter] ?? NOT_APPLICABLE));
  return [
    table('The two brackets', rows, [
      figures('step', (row) => String(rows.indexOf(row) + 1)),
      ...bracket('lower', '′'),
      ...bracket('upper', '″'),
      statuses('quotients', ({ agree }) => (agree ? 'agree' : { text: 'differ', tone: 'warning' })),
    ]),
    notes('′ marks the lower bracket, and ″ the upper.'),
  ];
}

function combination([a = '', b = '']: readonly string[], result: string | undefined): string {
  return `${withMinus(a)}u ${b.startsWith('-') ? '−' : '+'} ${b.replace('-', '')}v = ${result}`;
}

export function knuthExample(trace: Trace): Blocks {
  const { before, rows, matrix, after } = trace;
  const [first] = rows;
  if (!first) return undefined;
  const { lower, upper } = first;
  const agreed = rows.filter(({ agree }) => agree).map((row) => row.lower.q ?? NOT_APPLICABLE);
  const parted = rows.filter(({ agree }) => !agree).slice(0, 1);
  const items: Cell[] = [
    {
      text: `Take u = ${before[0]} and v = ${before[1]}. Their leading digits put u/v between ${lower.u}/${lower.v} and ${upper.u}/${upper.v}.`,
    },
    {
      text: `Run Euclid’s algorithm on both brackets, in single words. While their quotients agree, they are the true ones: ${listText(agreed)}.`,
    },
    ...parted.map((row) => ({
      text: `Then one bracket gives ${row.lower.q ?? 'none'} and the other ${row.upper.q ?? 'none'}, so the batch ends.`,
    })),
    {
      text: `One pass over the long pair now does the work of ${counted(agreed.length, 'long division')}:`,
      below: matrix.map((row, index) => combination(row, after[index])),
    },
  ];
  return group('Knuth’s example, step by step', {
    kind: 'side-by-side',
    columns: [{ kind: 'steps', items }, bracketsTable(trace)],
  });
}

export function piBatches(batches: PapersSection['piBatches']): Blocks {
  const stacked = ([text = '', ...below]: readonly string[]): Cell => ({ text, below });
  const expansion = table('Lehmer’s own expansion of π, in his batches', batches, [
    figures('indices', ({ first, last }) => `${first} to ${last}`),
    prose('partial quotients', ({ quotients }) => quotients.join(', ')),
    figures('A', ({ A }) => stacked(A)),
    figures('B', ({ B }) => stacked(B)),
    figures('remainders', ({ remainders }) => stacked(remainders)),
    figures('bound', ({ bound }) => bound),
  ]);
  return titled(expansion, 'closed');
}
