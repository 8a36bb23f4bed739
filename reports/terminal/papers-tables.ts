/** The tables of the experiments. Where a section holds several sizes, the largest is shown; the report has all. */
import { MEASURES } from '../schema/count.ts';
import type { PapersSection } from '../schema/papers.ts';
import { counted, duration, grouped, percent, ratio } from '../text.ts';
import { MEASURE_COLUMNS, NOT_APPLICABLE, savedText } from './count.ts';
import { type Style, wrap } from './style.ts';
import { type Cell, type Column, table } from './table.ts';

const right = (...titles: string[]): Column[] => titles.map((title) => ({ title, align: 'right' }));
const distinct = <T>(values: readonly T[]): T[] => [...new Set(values)];
const largestSize = (rows: readonly { bits: number }[]): number => Math.max(...rows.map(({ bits }) => bits));

function titled(title: string, columns: readonly Column[], rows: readonly Cell[][], style: Style): string[] {
  return rows.length === 0 ? [] : ['', ...wrap(title, '  ').map(style.heading), ...table(columns, rows, style)];
}

export function savingsTable({ claim }: PapersSection, style: Style): string[] {
  const bits = largestSize(claim.rows);
  const shown = claim.rows.filter((row) => row.corpus === 'random' && row.bits === bits);
  const rows = shown.map(({ word, saved }) => [
    word,
    ...MEASURES.map((measure): Cell => {
      const text = savedText(saved[measure]);
      return (saved[measure] ?? 0) > claim.threshold ? { text, paint: style.good } : text;
    }),
  ]);
  const pairs = counted(shown[0]?.samples ?? 0, `random ${grouped(bits)}-bit pair`);
  const title = `Saved against Euclid by Algorithm L, on ${pairs} (words in bits, or d for digits)`;
  return titled(title, [...right('word'), ...MEASURE_COLUMNS], rows, style);
}

export function smallestWordsTable({ claim: { smallestWords, threshold } }: PapersSection, style: Style): string[] {
  const rows = smallestWords
    .filter(({ measure }) => measure === MEASURES[0])
    .map(({ corpus, bits }) => [
      corpus,
      grouped(bits),
      ...MEASURES.map((measure) => {
        const cell = smallestWords.find(
          (found) => found.corpus === corpus && found.bits === bits && found.measure === measure,
        );
        const words = [cell?.binary, cell?.decimal].filter((word) => word);
        return words.length > 0 ? words.join(' or ') : `never (${savedText(cell?.best?.saved)})`;
      }),
    ]);
  const title = `The smallest word that saves more than ${percent(threshold)}, or the most that any word saves`;
  return titled(title, [{ title: 'corpus' }, ...right('bits'), ...MEASURE_COLUMNS], rows, style);
}

function sweepTable({ sweep }: PapersSection, rule: string, style: Style): string[] {
  const complete = sweep.rows.filter(({ saved }) => saved.wordOperations !== null);
  const bits = largestSize(complete);
  const from = (size: number | null | undefined): string => (size ? grouped(size) : 'never');
  const rows = complete
    .filter((row) => row.rule === rule && row.bits === bits)
    .map(({ word, quotientsPerBatch, fallbackRate, saved, nsPerOp, speedup }) => {
      const crossover = sweep.crossovers.find((found) => found.rule === rule && found.word === word);
      return [
        word,
        quotientsPerBatch?.toFixed(1) ?? NOT_APPLICABLE,
        fallbackRate === null ? NOT_APPLICABLE : percent(fallbackRate, 1),
        savedText(saved.passes),
        savedText(saved.wordOperations),
        duration(nsPerOp),
        ratio(speedup),
        from(crossover?.byTime),
        from(crossover?.byWordOperations),
      ];
    });
  const columns = right(
    'word',
    'q/batch',
    'fallbacks',
    'passes',
    'word ops',
    'time',
    'speed-up',
    'faster from',
    'fewer ops from',
  );
  const title = `Rule ${rule}, on random ${grouped(bits)}-bit pairs, and the size in bits from which it stays ahead of Euclid (tried to ${grouped(largestSize(sweep.rows))} in time, ${grouped(bits)} in word ops)`;
  return titled(title, columns, rows, style);
}

export function sweepTables(section: PapersSection, style: Style): string[] {
  const { bestWords } = section.sweep;
  const rules = distinct(bestWords.map(({ rule }) => rule));
  const best = distinct(bestWords.map(({ bits }) => bits)).map((bits) => [
    grouped(bits),
    ...rules.flatMap((rule) => {
      const { byTime, byWordOperations: byCount } =
        bestWords.find((found) => found.bits === bits && found.rule === rule) ?? {};
      return [
        byTime ? `${byTime.word}: ${ratio(byTime.speedup)}` : NOT_APPLICABLE,
        byCount ? `${byCount.word}: ${savedText(byCount.saved)}` : NOT_APPLICABLE,
      ];
    }),
  ]);
  const title = 'The best word for each size and rule: by speed-up over Euclid, and by word operations saved';
  return [
    ...rules.flatMap((rule) => sweepTable(section, rule, style)),
    ...titled(title, right('bits', ...rules.flatMap((rule) => [rule, 'word ops'])), best, style),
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
