/** Guards the counting itself, against figures from a separately written model of Algorithm L. */
import type { WordSize } from '../../../algorithms/arithmetic/word.ts';
import { random } from '../../../corpora/generators/random.ts';
import type { PaperItem } from '../../../reports/schema/papers.ts';
import { percent } from '../../../reports/text.ts';
import { wordText } from '../../../reports/wording.ts';
import { listed, REFERENCE } from '../items.ts';
import { operandsOf } from '../observe.ts';
import { LehmerCounts } from './lehmer-counts.ts';

type Figures = readonly [quotientsPerBatch: number, divisions: number, passes: number, operations: number];

const MODEL: readonly [WordSize, Figures][] = [
  ['4d', [2.4, 0.95, 0.55, -1.43]],
  [16, [3.3, 0.99, 0.69, -0.82]],
  [32, [7.8, 1, 0.87, 0.23]],
  [53, [14.0, 1, 0.93, 0.57]],
  [64, [17.2, 1, 0.94, 0.65]],
  ['20d', [17.6, 1, 0.94, 0.66]],
];

/** The mean of four pairs varies by under 1% between seeds, so these margins leave a gate that no seed flips. */
const SAMPLES = 4;
const RELATIVE_MARGIN = 0.06;
const ROUNDING_MARGIN = 0.02;

const text = ([perBatch, ...saved]: Figures): string =>
  `${perBatch.toFixed(1)}; ${listed(saved.map((share) => percent(share)))}`;

function areClose([perBatch, ...saved]: Figures, [modelPerBatch, ...modelSaved]: Figures): boolean {
  const near = (share: number, model: number): boolean =>
    Math.abs(share - model) <= Math.max(ROUNDING_MARGIN, RELATIVE_MARGIN * (1 - model));
  return (
    Math.abs(perBatch / modelPerBatch - 1) <= RELATIVE_MARGIN &&
    saved.every((share, i) => near(share, modelSaved[i] as number))
  );
}

export function compareWithModel(seed: number): PaperItem[] {
  const counts = new LehmerCounts(operandsOf(random.pairs(4096, seed), SAMPLES));
  return MODEL.map(([word, model]) => {
    const { quotientsPerBatch, saved } = counts.count(word);
    const measured: Figures = [quotientsPerBatch ?? 0, saved.divisions ?? 0, saved.passes ?? 0, saved.operations ?? 0];
    const claim = `${wordText(String(word))} on 4,096-bit pairs: quotients per batch; divisions, passes, operations saved`;
    return REFERENCE.judged(claim, text(model), text(measured), areClose(measured, model));
  });
}
