/** The figures of the sweep over stopping rules, leading words and sizes. */
import { type Blocks, group, notes, titled } from '../../blocks/block.ts';
import {
  type Cell,
  figures,
  NOT_APPLICABLE,
  names,
  numeric,
  pivoted,
  prose,
  type Table,
  table,
} from '../../blocks/table.ts';
import { distinct, groupsOf } from '../../collections.ts';
import type { PapersSection, SweepRow } from '../../schema/papers.ts';
import { duration, grouped, percent, ratio } from '../../text.ts';
import { bitsText, listText, RULE_WORDS, type Rule, savedText, wordText } from '../../wording.ts';
import { measureColumns } from '../measure-columns.ts';

type Sweep = PapersSection['sweep'];

const ROUGH = '≈ marks a rough time: the best pass in one process, with no interval. Nothing is concluded from those.';

const tenths = (value: number): string => value.toFixed(1);
const ruleTitle = ({ rule }: { rule: Rule }): string => RULE_WORDS[rule];

function aheadFrom({ crossovers }: Sweep, { rule, word }: SweepRow): Cell {
  const bits = crossovers.find((found) => found.rule === rule && found.word === word)?.byWordOperations;
  return bits ? numeric(bits, bitsText) : { text: 'no size tried' };
}

/** One for each rule, from rows of one size. */
export function batchTables(rows: readonly SweepRow[], sweep: Sweep): Blocks {
  return groupsOf(rows, ({ rule }) => rule).map((own) =>
    titled(
      table(`The ${RULE_WORDS[own[0].rule]} rule at ${bitsText(own[0].bits)}: batches, and what they save`, own, [
        figures('word', ({ word }) => wordText(word)),
        figures('q/batch', ({ quotientsPerBatch }) => numeric(quotientsPerBatch, tenths)),
        own.some(({ theory }) => theory) &&
          figures('theory', ({ theory }) => numeric(theory?.quotientsPerBatch, tenths)),
        figures('fallbacks', ({ fallbackRate }) => numeric(fallbackRate, (rate) => percent(rate, 1))),
        ...measureColumns(['passes', 'wordOperations'], ({ saved }: SweepRow, measure) =>
          numeric(saved[measure], savedText),
        ),
        figures('fewer word ops from', (row) => aheadFrom(sweep, row)),
      ]),
    ),
  );
}

/** From rows of one size. */
export function wordTimesTable(rows: readonly SweepRow[], { euclid }: Sweep): Blocks {
  const bits = rows[0]?.bits ?? 0;
  const words = groupsOf(rows, ({ word }) => word);
  const times = table(`Time at ${bitsText(bits)}, and speed-up over Euclid`, words, [
    figures('word', ([{ word }]) => wordText(word)),
    ...pivoted(rows, ruleTitle, ({ nsPerOp, speedup, rough }) => ({
      text: `${rough ? '≈ ' : ''}${duration(nsPerOp)}`,
      value: nsPerOp,
      beside: ratio(speedup),
    })),
  ]);
  const baseline = euclid.filter((row) => row.bits === bits).map(({ nsPerOp }) => `Euclid takes ${duration(nsPerOp)}.`);
  return times && group(times.title, [times, notes(...baseline, rows.some(({ rough }) => rough) && ROUGH)]);
}

export function leanestWordsTable({ bestWords }: Sweep): Table | undefined {
  const sizes = groupsOf(bestWords, ({ bits }) => bits);
  return table('The word that saves the most word operations, which is a count and not a time', sizes, [
    figures('bits', ([{ bits }]) => numeric(bits, grouped)),
    ...pivoted(bestWords, ruleTitle, ({ byWordOperations: byCount }) => ({
      text: byCount ? `${wordText(byCount.word)}: ${savedText(byCount.saved)}` : NOT_APPLICABLE,
    })),
  ]);
}

export function growthTable({ fits }: PapersSection): Table | undefined {
  return table('How word operations grow with size (the sources say n²)', fits, [
    names('implementation', ({ implementation }) => implementation),
    names('operation', ({ operation }) => operation),
    figures('fit', ({ exponent }) => numeric(exponent, (value) => `n^${value.toFixed(2)}`)),
    prose('word operations', ({ points }) =>
      points.map(({ bits, wordOperations }) => `${grouped(wordOperations)} at ${bitsText(bits)}`).join('; '),
    ),
  ]);
}

/** The tables alone, at the largest size at which every measure was counted. */
export function sweepInBrief({ sweep }: PapersSection): Blocks {
  const complete = sweep.rows.filter(({ saved }) => saved.wordOperations !== null);
  const largest = Math.max(...complete.map(({ bits }) => bits));
  const rows = complete.filter(({ bits }) => bits === largest);
  const others = distinct(sweep.rows.map(({ bits }) => bits)).filter((bits) => bits !== largest);
  return [
    batchTables(rows, sweep),
    wordTimesTable(rows, sweep),
    notes(others.length > 0 && `The page also has these tables at ${listText(others.map(grouped))} bits.`),
    titled(leanestWordsTable(sweep)),
  ];
}
