import type { Corpus, OperationName } from '../../corpora/case.ts';
import { ALL_MEASURES, type CountResult, type CountSection } from '../../reports/schema/count.ts';
import { grouped } from '../../reports/text.ts';
import { resolveTextbook, type Textbook } from '../implementations/textbook/index.ts';
import { largestSize, largestSizeOnWords } from './budget.ts';
import { EuclidComparison } from './comparison.ts';
import { type Sample, sampleAtSize, sampleOfList } from './inputs.ts';

export interface CountOptions {
  implementations: string[];
  operations: OperationName[];
  corpora: Corpus[];
  bits: number[];
  seed: number;
  /** Inputs per corpus and size. Fewer are taken above 4,096 bits; a fixed list is counted whole. */
  samples: number;
  progress?: (done: number, total: number, label: string) => void;
}

/** The inputs that several implementations share, and with them Euclid's baseline. */
interface Group {
  readonly operation: OperationName;
  readonly corpus: Corpus;
  /** Undefined for a fixed list. */
  readonly bits: number | undefined;
  readonly textbooks: readonly Textbook[];
}

const NOT_COUNTABLE = 'its arithmetic does not pass through the counting back end';

async function sortOut(names: readonly string[]): Promise<[Textbook[], CountSection['notCounted']]> {
  const textbooks: Textbook[] = [];
  const notCounted: CountSection['notCounted'] = [];
  for (const implementation of new Set(names)) {
    const textbook = await resolveTextbook(implementation);
    if (textbook) textbooks.push(textbook);
    else notCounted.push({ implementation, reason: NOT_COUNTABLE });
  }
  return [textbooks, notCounted];
}

function groupsAt(bits: number | undefined, options: CountOptions, all: readonly Textbook[]): Group[] {
  const corpora = options.corpora.filter(({ sized }) => sized === (bits !== undefined));
  return options.operations
    .map((operation) => ({ operation, textbooks: all.filter(({ operations }) => operations[operation]) }))
    .filter(({ textbooks }) => textbooks.length > 0)
    .flatMap((shared) => corpora.map((corpus) => ({ ...shared, corpus, bits })));
}

function rowsIn(groups: readonly Group[]): number {
  return groups.reduce((sum, { textbooks }) => sum + textbooks.length, 0);
}

function affordableGroups(options: CountOptions, textbooks: readonly Textbook[], skipped: Set<string>): Group[] {
  const sized = [...new Set(options.bits)].flatMap((bits) => {
    const groups = groupsAt(bits, options, textbooks);
    const largest = largestSize(rowsIn(groups));
    if (bits <= largest || groups.length === 0) return groups;
    const advice =
      bits <= largestSize(1)
        ? 'Name fewer with --impl, --corpus and --op'
        : `No selection goes higher than ${grouped(largestSize(1))}`;
    skipped.add(
      `${grouped(bits)} bits: counted code is quadratic, and this selection stops at ${grouped(largest)}. ${advice}.`,
    );
    return [];
  });
  return [...sized, ...groupsAt(undefined, options, textbooks)];
}

function countRow(
  textbook: Textbook,
  { operation, corpus }: Group,
  { bits, inputs: offered }: Sample,
  comparison: EuclidComparison,
  skipped: Set<string>,
): CountResult | undefined {
  const { name: implementation, recipe, arithmetic: backend } = textbook;
  const inputs = offered.filter((input) => textbook.accepts(operation, input));
  if (inputs.length === 0) {
    skipped.add(`${implementation} declined every input of ${corpus.name} at ${grouped(bits)} bits.`);
    return undefined;
  }
  // The measure leaves out subtractions and shifts, and would credit algorithms made of them with doing nothing.
  const applies = recipe.family !== 'subtraction';
  const largest = largestSizeOnWords(recipe.limb);
  if (applies && bits > largest) {
    skipped.add(
      `wordOperations for the word ${recipe.limb.size} above ${grouped(largest)} bits: too slow to simulate.`,
    );
  }
  return {
    implementation,
    operation,
    corpus: corpus.name,
    bits,
    word: String(recipe.word.size),
    samples: inputs.length,
    declined: offered.length - inputs.length,
    ...comparison.compare(recipe, inputs, { onWords: applies && bits <= largest, backend }),
  };
}

/** Counts real, verified runs, and compares each with classic Euclid on the same input and word. Deterministic. */
export async function countOperations(options: CountOptions): Promise<CountSection> {
  const [textbooks, notCounted] = await sortOut(options.implementations);
  const skipped = new Set<string>();
  const idle = textbooks.filter(({ operations }) => !options.operations.some((operation) => operations[operation]));
  if (idle.length > 0) skipped.add(`${idle.map(({ name }) => name).join(', ')}: gcdMany only; add --op gcdMany.`);

  const groups = affordableGroups(options, textbooks, skipped);
  const total = rowsIn(groups);
  const results: CountResult[] = [];
  let done = 0;
  for (const group of groups) {
    const { corpus, operation, bits } = group;
    const sample =
      bits === undefined
        ? sampleOfList(corpus, operation, options.seed, largestSize(group.textbooks.length))
        : sampleAtSize(corpus, operation, bits, options.seed, options.samples);
    if (sample.shortfall) skipped.add(`${corpus.name}, ${operation}: ${sample.shortfall}.`);
    else if (sample.inputs.length === 0) skipped.add(`${corpus.name} has no input for ${operation}.`);
    const comparison = new EuclidComparison(operation, ALL_MEASURES);
    for (const textbook of group.textbooks) {
      options.progress?.(done++, total, `${textbook.name} ${operation} ${corpus.name} ${sample.bits} bits`);
      // Lets the progress line be drawn, and Ctrl-C be heard.
      await new Promise(setImmediate);
      const row = sample.inputs.length > 0 && countRow(textbook, group, sample, comparison, skipped);
      if (row) results.push(row);
    }
  }
  options.progress?.(total, total, 'counted');
  return { results, notCounted, skipped: [...skipped] };
}
