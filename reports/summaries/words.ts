/** Lehmer's method by word, from whichever part of a report knows most about it. */
import { distinct, groupsOf } from '../collections.ts';
import { MAIN_OPERATION } from '../operations.ts';
import type { BenchResult } from '../schema/bench.ts';
import type { CountResult } from '../schema/count.ts';
import type { PapersSection } from '../schema/papers.ts';
import type { Report } from '../schema/report.ts';
import type { WordRow, WordsSection, WordTask } from '../schema/words.ts';
import { wordBitsOf } from '../wording.ts';

/** A word that holds the whole operand is plain Euclid on a larger machine, and says nothing about batches. */
export function fewestOperationsOf(rows: readonly WordRow[]): string | null {
  const work = ({ counts, saved }: WordRow): number => counts?.operations ?? -(saved?.operations ?? 0);
  const batched = rows.filter(({ saved }) => typeof saved?.operations === 'number');
  return batched.toSorted((a, b) => work(a) - work(b))[0]?.word ?? null;
}

export const rowOf = ({ rows }: WordTask, word: string | null): WordRow | undefined =>
  rows.find((row) => row.word === word);

export const leadersOf = ({ fastest, tied }: WordTask): string[] => (fastest === null ? [] : [fastest, ...tied]);

/** The sizes of gcd on random operands if those were measured, else of the first series. */
export function mainTasks({ tasks }: WordsSection): WordTask[] {
  const all = groupsOf(tasks, ({ operation, corpus }) => [operation, corpus]);
  return all.find(([{ operation, corpus }]) => operation === MAIN_OPERATION && corpus === 'random') ?? all[0] ?? [];
}

function concluded(
  place: Pick<WordTask, 'operation' | 'corpus' | 'bits' | 'euclid'>,
  given: readonly WordRow[],
  isTied: (word: string, fastest: string) => boolean,
): WordTask {
  const timed = given.flatMap(({ word, time }) => (time ? [{ word, ...time }] : []));
  const [best, ...others] = timed.sort((a, b) => a.nsPerOp - b.nsPerOp);
  const rows = given
    .map((row) => ({ ...row, ratioToFastest: row.time && best && { value: row.time.nsPerOp / best.nsPerOp } }))
    .sort((a, b) => a.wordBits - b.wordBits);
  // One word alone has beaten nothing.
  const fastest = best && others.length > 0 ? best.word : null;
  const tied = others.map(({ word }) => word).filter((word) => fastest !== null && isTied(word, fastest));
  return { ...place, rows, fastest, tied, fewestOperations: fewestOperationsOf(rows) };
}

const UNPAIRED = 'These ratios have no intervals of their own: gcdlab words measures them in paired rounds.';
const ONE_PROCESS = 'These times come from one process and have no intervals, so close words may swap places.';

/** Earlier releases kept the times of the words only in the sweep. */
function fromSweep({ rows: all, euclid }: PapersSection['sweep']): WordsSection {
  const rows = all.filter(({ rule, rough }) => rule === 'brackets' && !rough);
  const tasks = groupsOf(rows, ({ bits }) => bits).map((own) => {
    const [{ bits }] = own;
    return concluded(
      { operation: MAIN_OPERATION, corpus: 'random', bits, euclid: euclid.find((found) => found.bits === bits) },
      own.map(({ word, wordBits, samples, saved: { divisions, operations }, nsPerOp, speedup, ci95 }) => ({
        word,
        wordBits,
        samples,
        saved: { divisions, operations },
        time: { nsPerOp, ci95: ci95?.nsPerOp ?? undefined },
        speedup: { value: speedup, ci95: ci95?.speedup ?? undefined },
      })),
      (word) => own.some((row) => row.word === word && row.leads),
    );
  });
  return { tasks, notes: [rows.some(({ ci95 }) => ci95?.nsPerOp) ? UNPAIRED : ONE_PROCESS] };
}

/** Every back end gives the same counts, but only times on bigint can be set side by side. */
const wordOf = (row: CountResult | BenchResult): string | undefined =>
  ('rank' in row ? /^lehmer-([1-9]\d*d?)(?:@bigint)?$/ : /^lehmer-([1-9]\d*d?)(?:@|$)/).exec(row.implementation)?.[1];

function fromCountsAndTimes({ count, bench }: Pick<Report, 'count' | 'bench'>): WordsSection {
  const results = [...(count?.results ?? []), ...(bench?.results ?? [])].toSorted((a, b) => a.bits - b.bits);
  const tasks = groupsOf(results, ({ operation, corpus, bits }) => [operation, corpus, bits]).map((own) => {
    const [{ operation, corpus, bits }] = own;
    const [times, counts] = [own.filter((row) => 'rank' in row), own.filter((row) => 'counts' in row)];
    const timeOf = (word: string): BenchResult | undefined => times.find((row) => wordOf(row) === word);
    const euclid = times.find(({ implementation }) => implementation === 'euclid');
    const rows = distinct(own.flatMap((row) => wordOf(row) ?? [])).map((word): WordRow => {
      const [time, counted] = [timeOf(word), counts.find((row) => wordOf(row) === word)];
      const speedup = time && euclid && { value: euclid.nsPerOp / time.nsPerOp };
      return { word, wordBits: wordBitsOf(word), counts: counted?.counts, saved: counted?.saved, time, speedup };
    });
    // A rank may have been opened by something other than a word, so intervals that meet are a tie as well.
    return concluded({ operation, corpus, bits, euclid }, rows, (word, fastest) => {
      const [one, best] = [timeOf(word), timeOf(fastest)];
      return !!one && !!best && (one.rank === best.rank || one.ci95[0] <= best.ci95[1]);
    });
  });
  const compared = tasks.filter(({ rows }) => rows.length > 1);
  return { tasks: compared, notes: compared.some(({ fastest }) => fastest) ? [UNPAIRED] : [] };
}

export function wordsOf(report: Pick<Report, 'words' | 'papers' | 'count' | 'bench'>): WordsSection | undefined {
  const measured = report.words ?? report.papers?.words;
  if (measured) return measured;
  const gathered = report.papers ? fromSweep(report.papers.sweep) : fromCountsAndTimes(report);
  return gathered.tasks.length > 0 ? gathered : undefined;
}
