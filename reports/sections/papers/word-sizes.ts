/** What the leading word buys: quotients in each batch, and time. */
import { countAxis, timeAxis, wordAxis } from '../../blocks/axes.ts';
import { type Blocks, type Chart, type Section, titled } from '../../blocks/block.ts';
import type { Line } from '../../blocks/plot.ts';
import { type Group, groupsOf } from '../../collections.ts';
import type { PapersSection, SweepRow } from '../../schema/papers.ts';
import type { Savings } from '../../summaries/savings.ts';
import { bitsText, RULE_WORDS, type Rule, shortName } from '../../wording.ts';
import {
  type BatchRow,
  batchTables,
  bestWordsTable,
  growthTable,
  speedUpsTable,
  wordTimesTable,
} from './word-size-tables.ts';

type Sweep = PapersSection['sweep'];

const STROKES: Record<Rule, string> = { brackets: 'tone-0', 'theorem-a': 'tone-2', jebelean: 'tone-3' };

function batchChart(rows: readonly BatchRow[], operands: string, sweep?: Sweep): Chart {
  const batched = rows.filter(({ quotientsPerBatch }) => quotientsPerBatch);
  const predicted = rows.flatMap(({ rule, wordBits: x, theory }) =>
    theory && rule === 'brackets' ? [{ x, y: theory.quotientsPerBatch }] : [],
  );
  return {
    kind: 'chart',
    title: `Quotients per batch on ${operands}`,
    caption: predicted.length > 0 ? 'Dotted: what Lévy’s constant predicts, with nothing fitted.' : '',
    plot: {
      type: 'lines',
      size: 'half',
      x: wordAxis((batched.length > 0 ? batched : rows).map(({ wordBits }) => wordBits)),
      y: countAxis('quotients per batch', [
        ...rows.map((row) => row.quotientsPerBatch ?? 0),
        ...predicted.map(({ y }) => y),
      ]),
      lines: groupsOf(rows, ({ rule }) => rule).map((own) => ({
        label: RULE_WORDS[own[0].rule],
        stroke: STROKES[own[0].rule],
        points: own.flatMap(({ wordBits: x, quotientsPerBatch: y }) => (y ? [{ x, y }] : [])),
      })),
      theory: [{ stroke: '', points: predicted }],
    },
    values: batchTables(rows, sweep),
  };
}

function timeChart(rows: Group<SweepRow>, sweep: Sweep): Chart {
  const baseline = sweep.euclid.filter(({ bits }) => bits === rows[0].bits);
  // The two methods give different times for the same code, so they never share a plot.
  const exact = rows.filter(({ ci95 }) => ci95?.nsPerOp);
  const drawn = exact.length > 0 ? exact : rows;
  // One line through both kinds of word would be a saw, as decimal words are so much slower.
  const lines = groupsOf(drawn, ({ rule, word }) => [rule, word.endsWith('d')]).map((own): Line => {
    const [{ rule, word }] = own;
    return {
      label: `${RULE_WORDS[rule]}${word.endsWith('d') ? ' (d)' : ''}`,
      stroke: `${STROKES[rule]}${word.endsWith('d') ? ' dash-1' : ''}`,
      points: own.map(({ wordBits, nsPerOp, ci95 }) => ({
        x: wordBits,
        y: nsPerOp,
        interval: ci95?.nsPerOp ?? undefined,
      })),
    };
  });
  const method =
    exact.length > 0 ? 'In fresh processes, with 95% intervals' : 'Rough: from one process, with no intervals';
  return {
    kind: 'chart',
    title: 'Time at that size on bigint',
    caption: `${method}. With (d): words of decimal digits.`,
    plot: {
      type: 'lines',
      size: 'half',
      x: wordAxis(drawn.map(({ wordBits }) => wordBits)),
      y: timeAxis(
        [...drawn, ...baseline].map(({ nsPerOp }) => nsPerOp),
        exact.flatMap(({ ci95 }) => ci95?.nsPerOp ?? []),
      ),
      lines,
      references: baseline.map(({ nsPerOp }) => ({ y: nsPerOp, label: 'Euclid' })),
    },
    values: wordTimesTable(rows, sweep),
  };
}

function sweepBlocks(papers: PapersSection): Blocks {
  const { sweep } = papers;
  const ordered = sweep.rows.toSorted((a, b) => a.bits - b.bits || a.wordBits - b.wordBits);
  const sizes = groupsOf(ordered, ({ bits }) => bits);
  const tabs = sizes.map((rows) => {
    const size = bitsText(rows[0].bits);
    const columns = [batchChart(rows, `random pairs of ${size}`, sweep), timeChart(rows, sweep)];
    return { keys: [size], blocks: { kind: 'side-by-side', columns } as const };
  });
  const timed = sizes.findLastIndex((rows) => rows.some(({ ci95 }) => ci95?.nsPerOp));
  return [
    { kind: 'tabs', menus: ['Size'], tabs, initial: timed < 0 ? sizes.length - 1 : timed },
    [bestWordsTable(sweep), speedUpsTable(sweep), growthTable(papers)].map((found) => titled(found, 'closed')),
  ];
}

function countedBlocks({ typical }: Savings): Blocks {
  const [{ corpus, bits }] = typical;
  const rows = typical.map((row): BatchRow => ({ ...row, rule: 'brackets' }));
  const operands = `${shortName(corpus)} operands of ${bitsText(bits)}, with Knuth’s two brackets as the stopping rule`;
  return { kind: 'side-by-side', columns: [batchChart(rows, operands)] };
}

const RULES =
  ' Three rules decide how far the quotients can be trusted: Knuth’s two brackets, Lehmer’s Theorem A with a retreat, ' +
  'and Jebelean’s condition.';

export function wordSizesSection(savings: Savings | undefined, papers: PapersSection | undefined): Section | undefined {
  const blocks = papers ? sweepBlocks(papers) : savings && savings.typical.length > 1 && countedBlocks(savings);
  if (!blocks) return undefined;
  return {
    id: 'words',
    label: 'Word size',
    title: 'The size of the word',
    lead: `A longer leading word yields more quotients in each batch, but beyond 53 bits the inner loop no longer fits in a JavaScript number.${papers ? RULES : ''}`,
    blocks,
  };
}
