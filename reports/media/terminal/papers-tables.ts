/** The tables of the experiments. Where a section holds several sizes, the largest is shown; the report has all. */
import { distinct, groupsOf } from '../../collections.ts';
import type { AnyMeasure } from '../../schema/count.ts';
import type { PapersSection } from '../../schema/papers.ts';
import { shortfallText, smallestWordTexts } from '../../smallest-word.ts';
import { marginText, measuresIn, passes } from '../../summaries/savings.ts';
import { counted, duration, grouped, percent, ratio } from '../../text.ts';
import { NOT_APPLICABLE, savedText } from './count.ts';
import { type Style, wrap } from './style.ts';
import { type Cell, type Column, table } from './table.ts';

const right = (...titles: string[]): Column[] => titles.map((title) => ({ title, align: 'right' }));
const titleOf = (measure: AnyMeasure): string => measure.replace('Operations', ' ops').replace('Work', ' work');
const largestSize = (rows: readonly { bits: number }[]): number => Math.max(...rows.map(({ bits }) => bits));

function titled(title: string, columns: readonly Column[], rows: readonly Cell[][], style: Style): string[] {
  return rows.length === 0 ? [] : ['', ...wrap(title, '  ').map(style.heading), ...table(columns, rows, style)];
}

export function savingsTable({ claim }: PapersSection, style: Style): string[] {
  const bits = largestSize(claim.rows);
  const shown = claim.rows.filter((row) => row.corpus === 'random' && row.bits === bits);
  const measures = measuresIn(shown);
  const rows = shown.map((row) => [
    row.word,
    ...measures.map((measure): Cell => {
      const text = `${savedText(row.saved[measure])} ${marginText(row, measure)}`.trim();
      return passes(row, measure, claim.threshold) ? { text, paint: style.good } : text;
    }),
  ]);
  const pairs = counted(shown[0]?.samples ?? 0, `random ${grouped(bits)}-bit pair`);
  const margins = shown[0]?.ci95 ? '; ± is the 95% interval, in points' : '';
  const title = `Saved against Euclid by Algorithm L, on ${pairs} (words in bits, or d for digits${margins})`;
  return titled(title, right('word', ...measures.map(titleOf)), rows, style);
}

export function smallestWordsTable({ claim }: PapersSection, style: Style): string[] {
  const groups = groupsOf(claim.smallestWords, ({ corpus, bits }) => [corpus, bits]);
  const rows = groups.flatMap((cells) => {
    const texts = cells.map((cell) => smallestWordTexts(cell, String));
    const first = cells.map((cell, i) => texts[i]?.[0] ?? `${shortfallText(cell)} (${savedText(cell.best?.saved)})`);
    return [
      [cells[0].corpus, grouped(cells[0].bits), ...first],
      ['', '', ...texts.map(([, other]): Cell => ({ text: other ? `or ${other}` : '', paint: style.dim }))],
    ];
  });
  const title = `The smallest word that saves more than ${percent(claim.threshold)}, as exactly as the intervals allow, or the most that any word saves`;
  const measures = groups[0]?.map(({ measure }) => titleOf(measure)) ?? [];
  return titled(title, [{ title: 'corpus' }, ...right('bits', ...measures)], rows, style);
}

const fromText = (bits: number | null | undefined): string => (bits ? grouped(bits) : 'no size tried');

function sweepTable({ sweep }: PapersSection, rule: string, style: Style): string[] {
  const complete = sweep.rows.filter(({ saved }) => saved.wordOperations !== null);
  const bits = largestSize(complete);
  const rows = complete
    .filter((row) => row.rule === rule && row.bits === bits)
    .map(({ word, quotientsPerBatch, theory, fallbackRate, saved, nsPerOp, speedup, rough }) => [
      word,
      quotientsPerBatch?.toFixed(1) ?? NOT_APPLICABLE,
      theory?.quotientsPerBatch.toFixed(1) ?? NOT_APPLICABLE,
      fallbackRate === null ? NOT_APPLICABLE : percent(fallbackRate, 1),
      savedText(saved.passes),
      savedText(saved.wordOperations),
      fromText(sweep.crossovers.find((found) => found.rule === rule && found.word === word)?.byWordOperations),
      ...[duration(nsPerOp), ratio(speedup)].map((text) => (rough ? `≈ ${text}` : text)),
    ]);
  const columns = right(
    'word',
    'q/batch',
    'theory',
    'fallbacks',
    'passes',
    'word ops',
    'fewer ops from',
    'time',
    'speed-up',
  );
  return titled(
    `Rule ${rule}, on random ${grouped(bits)}-bit pairs (≈: a rough time, from one process)`,
    columns,
    rows,
    style,
  );
}

function timedWordsTable({ sweep }: PapersSection, style: Style): string[] {
  const timed = sweep.rows.filter(({ ci95 }) => ci95?.speedup);
  const sizes = distinct(timed.map(({ bits }) => bits)).slice(-3);
  const rows = groupsOf(timed, ({ word }) => word).map((series) => [
    series[0].word,
    ...sizes.map((bits) => {
      const row = series.find((found) => found.bits === bits);
      const interval = row?.ci95?.speedup?.map((end) => end.toFixed(2)).join(' to ');
      return row ? `${row.leads ? '*' : ''}${ratio(row.speedup)} (${interval})` : NOT_APPLICABLE;
    }),
    fromText(sweep.crossovers.find(({ rule, word }) => rule === series[0].rule && word === series[0].word)?.byTime),
  ]);
  const title =
    'Speed-up over Euclid with two brackets, in fresh processes, with 95% intervals (*: the fastest word, or tied with it)';
  return titled(title, right('word', ...sizes.map((bits) => `${grouped(bits)} bits`), 'faster from'), rows, style);
}

export function sweepTables(section: PapersSection, style: Style): string[] {
  const { bestWords } = section.sweep;
  const rules = distinct(bestWords.map(({ rule }) => rule));
  const best = groupsOf(bestWords, ({ bits }) => bits).map((byRule) => [
    grouped(byRule[0].bits),
    ...byRule.map(({ byWordOperations: byCount }) =>
      byCount ? `${byCount.word}: ${savedText(byCount.saved)}` : NOT_APPLICABLE,
    ),
  ]);
  return [
    ...rules.flatMap((rule) => sweepTable(section, rule, style)),
    ...titled('The word that saves the most word operations', right('bits', ...rules), best, style),
    ...timedWordsTable(section, style),
  ];
}

export function raceTable({ jacobi: { race } }: PapersSection, style: Style): string[] {
  const sizes = distinct(race.map(({ bits }) => bits)).slice(-4);
  const rows = distinct(race.map(({ implementation }) => implementation)).map((name) => [
    name,
    ...sizes.map((bits) => {
      const row = race.find((found) => found.implementation === name && found.bits === bits);
      return row ? `${grouped(row.divisions)} ${duration(row.nsPerOp).padStart(8)}` : NOT_APPLICABLE;
    }),
  ]);
  const columns = [{ title: 'implementation' }, ...right(...sizes.map((bits) => `${grouped(bits)} bits`))];
  return titled('Three random operands: divisions outside batches, and time', columns, rows, style);
}
