/** Lehmer's claim: savings against the leading word, under every measure. */
import { type Axis, wordAxis } from '../../blocks/axes.ts';
import { type Blocks, type Chart, group, notes, paragraph, type Section, titled } from '../../blocks/block.ts';
import type { KeyEntry, Line, Plot } from '../../blocks/plot.ts';
import { type Cell, figures, NOT_APPLICABLE, names, numeric, type Table, table } from '../../blocks/table.ts';
import { type Group, groupsOf } from '../../collections.ts';
import { ALL_MEASURES, type AnyMeasure } from '../../schema/count.ts';
import type { PapersSection, SmallestWord } from '../../schema/papers.ts';
import { LONG_WORD_CAVEAT, MACHINE_WORD_BITS, shortfallText, smallestWordTexts } from '../../smallest-word.ts';
import { marginText, measuresIn, passes, type Savings, type SavingsRow, savingsOf } from '../../summaries/savings.ts';
import { counted, grouped, percent } from '../../text.ts';
import { bitsText, MEASURE_WORDS, savedText, shortName, withMinus, wordText } from '../../wording.ts';
import { measureColumns } from '../measure-columns.ts';

/** Low enough for Knuth's four digits. Any lower, and the last tenth, where the claim is decided, could not be read. */
const FLOOR = -1.5;

function savingsTable(rows: readonly SavingsRow[], threshold: number): Table | undefined {
  return table('Savings by leading word', rows, [
    figures('leading word', ({ word }) => wordText(word)),
    ...measureColumns(measuresIn(rows), (row: SavingsRow, measure) => ({
      ...numeric(row.saved[measure], savedText),
      tone: passes(row, measure, threshold) ? 'good' : undefined,
      beside: marginText(row, measure),
    })),
  ]);
}

function smallestWordCell(cell: SmallestWord | undefined, spell: typeof wordText): Cell {
  const [text, other] = cell ? smallestWordTexts(cell, spell) : [];
  if (text) return { text, below: other ? [`or ${other}`] : [] };
  return cell?.best
    ? { text: shortfallText(cell), below: [`at best ${savedText(cell.best.saved)}`] }
    : { text: NOT_APPLICABLE };
}

function smallestWordsTable(
  { smallestWords, rows, threshold }: PapersSection['claim'],
  spell = wordText,
): Table | undefined {
  const title = `The smallest word that saves more than ${percent(threshold)}, as exactly as the intervals allow`;
  const operands = groupsOf(smallestWords, ({ corpus, bits }) => [corpus, bits]);
  return table(title, operands, [
    names('corpus', ([{ corpus }]) => corpus),
    figures('bits', ([{ bits }]) => numeric(bits, grouped)),
    ...measureColumns(measuresIn(rows), (cells: readonly SmallestWord[], measure) =>
      smallestWordCell(
        cells.find((found) => found.measure === measure),
        spell,
      ),
    ),
  ]);
}

function savedAxis(least: number): Axis {
  const ticks = [-1.5, -1, -0.5, 0, 0.5, 1].filter((tick) => tick > Math.min(least, 0) - 0.5);
  const format = (tick: number): string => withMinus(percent(tick));
  return { label: 'saved against Euclid', type: 'linear', domain: [ticks[0] ?? FLOOR, 1], ticks, format };
}

function keyEntryOf(measure: AnyMeasure): KeyEntry {
  const { label, meaning } = MEASURE_WORDS[measure];
  // That tone is close to the one before it, so it is dashed.
  return {
    label,
    meaning,
    stroke: `tone-${ALL_MEASURES.indexOf(measure)} dash-${measure === 'wordOperations' ? 1 : 0}`,
  };
}

const THEORY: KeyEntry = {
  label: 'theory',
  stroke: 'theory',
  meaning: 'From Lévy’s constant, with nothing fitted: passes, remainders and all operations.',
};

function savingsPlot(rows: Group<SavingsRow>, threshold: number, axis: Axis): Plot | undefined {
  const claim = `Lehmer’s ${percent(threshold)}`;
  const linesOf = (source: (row: SavingsRow) => Pick<SavingsRow, 'saved' | 'ci95'> | undefined): Line[] =>
    measuresIn(rows).map((measure) => ({
      ...keyEntryOf(measure),
      points: rows.flatMap((row) => {
        const y = source(row)?.saved[measure];
        return typeof y === 'number'
          ? [{ x: row.wordBits, y, interval: source(row)?.ci95?.[measure] ?? undefined }]
          : [];
      }),
    }));
  const lines = linesOf((row) => row);
  if (rows.length === 1) {
    const bars = lines.flatMap(({ label, stroke, points }) =>
      points.map(({ y }) => ({ label: `${label}: ${withMinus(savedText(y))}`, stroke, value: y })),
    );
    return bars.length > 0 ? { type: 'bars', axis, bars, reference: { value: threshold, label: claim } } : undefined;
  }
  return {
    type: 'lines',
    size: 'full',
    x: wordAxis(rows.map(({ wordBits }) => wordBits)),
    y: axis,
    lines,
    theory: linesOf(({ theory }) => theory).filter(({ points }) => points.length > 0),
    references: [
      { y: threshold, label: claim },
      { y: 0, label: 'Euclid' },
    ],
  };
}

function operandsText({ operation, corpus, bits, samples }: SavingsRow): string {
  const inputs = samples === undefined ? '' : `, ${counted(samples, 'input')}`;
  return `${shortName(operation)} on ${shortName(corpus)} operands of ${bitsText(bits)}${inputs}`;
}

function savingsChart(all: Group<SavingsRow>, threshold: number): Chart {
  // A word that holds the whole operand leaves nothing long to save.
  const [first = all[0], ...rest] = all.filter(({ saved }) => typeof saved.divisions === 'number');
  const rows: Group<SavingsRow> = [first, ...rest];
  const measures = measuresIn(rows);
  const least = Math.min(...rows.flatMap(({ saved }) => measures.map((measure) => saved[measure] ?? 0)));
  const caption = [
    `This is ${operandsText(first)}`,
    rows.length === 1 && `, with a leading word of ${wordText(first.word)}`,
    first.ci95 && ', with 95% intervals',
    '. Below 0%, Lehmer does more work than Euclid.',
    least < FLOOR && ` The worst value, ${withMinus(savedText(least))}, is off the plot.`,
    rows.some(({ wordBits }) => wordBits > MACHINE_WORD_BITS) && ` ${LONG_WORD_CAVEAT}`,
  ];
  return {
    kind: 'chart',
    title: 'Algorithm L against classic Euclid',
    caption: caption.filter(Boolean).join(''),
    plot: savingsPlot(rows, threshold, savedAxis(least)),
    key: [...measures.map(keyEntryOf), ...(rows.some(({ theory }) => theory) ? [THEORY] : [])],
    values: savingsTable(all, threshold),
  };
}

/** The tables alone, for the typical operands. */
export function savingsInBrief(papers: PapersSection): Blocks {
  const savings = savingsOf({ papers });
  if (!savings) return undefined;
  const { typical, threshold } = savings;
  const margins = typical[0].ci95 ? ' (± is the 95% interval, in points)' : '';
  const meanings = measuresIn(typical)
    .map(keyEntryOf)
    .map(({ label, meaning }) => `${label}: ${meaning}`);
  return [
    group(
      `Saved against Euclid by Algorithm L: ${operandsText(typical[0])}${margins}`,
      savingsTable(typical, threshold),
    ),
    titled(smallestWordsTable(papers.claim, String)),
    notes('Words are in bits, or with d in digits. The page has the savings at each of these sizes.', ...meanings),
  ];
}

export function savingsSection({ groups, typical, threshold }: Savings, papers: PapersSection | undefined): Section {
  const tabs = groups.map((rows) => ({
    keys: [rows[0].operation, rows[0].corpus, bitsText(rows[0].bits)],
    blocks: savingsChart(rows, threshold),
  }));
  return {
    id: 'savings',
    label: 'Lehmer’s claim',
    title: 'Lehmer’s claim',
    lead:
      'Lehmer’s method finds several quotients from the leading digits alone, then applies them to the long operands in ' +
      'one batch. What that saves depends on what is counted, and he does not say, so here are several ways. An operation ' +
      'is long when an operand exceeds the word.',
    blocks: [
      papers && paragraph(papers.summary),
      { kind: 'tabs', menus: ['Operation', 'Corpus', 'Size'], tabs, initial: groups.indexOf(typical) },
      papers && titled(smallestWordsTable(papers.claim), 'open'),
    ],
  };
}
