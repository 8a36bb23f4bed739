/** Whether Lehmer's claim holds, and with which word. */

import type { PapersSection } from '../schema/papers.ts';
import { MACHINE_WORD_BITS } from '../smallest-word.ts';
import { measuresIn, passes, type Savings } from '../summaries/savings.ts';
import { counted, grouped, percent, ratio } from '../text.ts';
import { bitsText, fastestWordsText, listText, MEASURE_WORDS, RULE_WORDS, shortName, wordText } from '../wording.ts';
import type { Reply } from './reply.ts';

export function claim({ typical, threshold }: Savings, papers: PapersSection | undefined): Reply {
  const [{ corpus, bits }] = typical;
  const measures = measuresIn(typical).filter((measure) =>
    typical.some(({ saved }) => typeof saved[measure] === 'number'),
  );
  const met = measures.filter((measure) => typical.some((row) => passes(row, measure, threshold)));
  const onMachines = met.filter((measure) =>
    typical.some((row) => row.wordBits <= MACHINE_WORD_BITS && passes(row, measure, threshold)),
  );
  const labels = (list: typeof measures): string => listText(list.map((measure) => MEASURE_WORDS[measure].label));
  const place = `${shortName(corpus)} operands of ${bitsText(bits)}`;
  if (measures.length === 0) return ['These counts cannot say.', `Nothing is longer than the word on ${place}.`];
  const missed = measures.filter((measure) => !met.includes(measure));
  const share = `${met.length} of ${counted(measures.length, 'way')} of counting${onMachines.length < met.length ? `, ${onMachines.length} of them with a machine word` : ''}`;
  const words = typical.map(({ word }) => wordText(word));
  return [
    met.length === 0 ? 'Not with the words counted here.' : `${missed.length === 0 ? 'Yes' : 'In part'}: by ${share}.`,
    `He wrote that more than ${percent(threshold)} of the operations on large numbers can be eliminated.`,
    papers?.summary ??
      `On ${place}, with a leading word of ${listText(words, 6, 'or')}, that is ${[
        ...(met.length > 0 ? [`reached for ${labels(met)}`] : []),
        ...(missed.length > 0 ? [`not reached for ${labels(missed)}`] : []),
      ].join(', but ')}.`,
  ];
}

export function bestWordByTime({ sweep }: PapersSection): Reply | undefined {
  const ordered = sweep.bestWords.toSorted((a, b) => b.bits - a.bits || b.byTime.speedup - a.byTime.speedup);
  const best = ordered.find(({ rough }) => !rough) ?? ordered[0];
  if (!best) return undefined;
  const { word, speedup } = best.byTime;
  const timed = sweep.rows.filter((row) => row.bits === best.bits && row.ci95?.speedup);
  const interval = timed.find((row) => row.word === word)?.ci95?.speedup;
  const [leanest] = ordered
    .flatMap(({ bits, rule, byWordOperations }) => (byWordOperations ? [{ bits, rule, ...byWordOperations }] : []))
    .sort((a, b) => b.bits - a.bits || b.saved - a.saved);
  const from = sweep.crossovers.find((found) => found.rule === best.rule && found.word === word)?.byTime;
  return [
    `${fastestWordsText(best.byTime)}, by time on ${grouped(best.bits)}-bit operands.`,
    `There Lehmer’s method runs at ${ratio(speedup)} the speed of Euclid’s` +
      `${interval ? ` (95% interval ${interval.map(ratio).join(' to ')})` : ''} with the ${RULE_WORDS[best.rule]} rule` +
      `${from && from < best.bits ? `, and it is ahead at every size timed from ${bitsText(from)}` : ''}.`,
    leanest &&
      `By word operations at ${bitsText(leanest.bits)}, the best is ${wordText(leanest.word)} with the ${RULE_WORDS[leanest.rule]} rule, which ` +
        `${leanest.saved < 0 ? `still costs ${percent(-leanest.saved)} more` : `saves ${percent(leanest.saved)}`}.`,
    interval
      ? `Times cover ${counted(timed.length, 'word')}, in fresh processes.`
      : 'Times here come from one process, so close words may swap places.',
  ];
}

export function bestWordByCount({ typical }: Savings): Reply | undefined {
  const [{ corpus, bits }] = typical;
  const measure = typical.every(({ saved }) => typeof saved.wordOperations === 'number')
    ? 'wordOperations'
    : 'operations';
  const [best] = typical.toSorted((a, b) => (b.saved[measure] ?? -Infinity) - (a.saved[measure] ?? -Infinity));
  const saved = best?.saved[measure];
  if (typical.length < 2 || !best || typeof saved !== 'number') return undefined;
  return [
    `${wordText(best.word)}, of the ${typical.length} words counted.`,
    `By ${MEASURE_WORDS[measure].label} on ${shortName(corpus)} operands of ${bitsText(bits)}, it ` +
      `${saved < 0 ? `still costs ${percent(-saved)} more than` : `saves ${percent(saved)} against`} Euclid.`,
    'These are counts, not times: gcdlab papers times the words.',
  ];
}
