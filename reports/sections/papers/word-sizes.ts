/** The papers' sweep: how many quotients a batch finds with each word, under each rule. */
import { countAxis, wordAxis } from '../../blocks/axes.ts';
import { type Blocks, type Chart, group, paragraph, titled } from '../../blocks/block.ts';
import { type Group, groupsOf } from '../../collections.ts';
import type { PapersSection, SweepRow } from '../../schema/papers.ts';
import { bitsText, RULE_WORDS, type Rule } from '../../wording.ts';
import { batchTables, growthTable, leanestWordsTable, wordTimesTable } from './word-size-tables.ts';

const RULES =
  'A rule decides how many of the quotients can be trusted. There are three: Knuth’s two brackets, Lehmer’s Theorem A ' +
  'with a retreat, and Jebelean’s condition.';

type Sweep = PapersSection['sweep'];

const STROKES: Record<Rule, string> = { brackets: 'tone-0', 'theorem-a': 'tone-2', jebelean: 'tone-3' };

function batchChart(rows: Group<SweepRow>, sweep: Sweep): Chart {
  const batched = rows.filter(({ quotientsPerBatch }) => quotientsPerBatch);
  const predicted = rows.flatMap(({ rule, wordBits: x, theory }) =>
    theory && rule === 'brackets' ? [{ x, y: theory.quotientsPerBatch }] : [],
  );
  return {
    kind: 'chart',
    title: `Quotients per batch on random pairs of ${bitsText(rows[0].bits)}`,
    caption: predicted.length > 0 ? 'Dotted: what Lévy’s constant predicts, with nothing fitted.' : '',
    plot: {
      type: 'lines',
      size: 'full',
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

/** For the page, below the times of the usual words. */
export function sweepBlocks(papers: PapersSection): Blocks {
  const { sweep } = papers;
  const ordered = sweep.rows.toSorted((a, b) => a.bits - b.bits || a.wordBits - b.wordBits);
  const tabs = groupsOf(ordered, ({ bits }) => bits).map((rows) => ({
    keys: [bitsText(rows[0].bits)],
    blocks: [batchChart(rows, sweep), wordTimesTable(rows, sweep)],
  }));
  const bySize: Blocks = [paragraph(RULES), { kind: 'tabs', menus: ['Size'], tabs, initial: tabs.length - 1 }];
  return [
    group('More words, and other rules for ending a batch', bySize, 'closed'),
    [leanestWordsTable(sweep), growthTable(papers)].map((found) => titled(found, 'closed')),
  ];
}
