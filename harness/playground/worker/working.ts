/** Traces and counts one pair, with the code behind `calc --trace` and `count`. */
import { bigintArithmetic } from '../../../algorithms/arithmetic/bigint.ts';
import type { Word } from '../../../algorithms/arithmetic/word.ts';
import { lehmer } from '../../../algorithms/lehmer/lehmer.ts';
import type { Observer, TrialEvent } from '../../../algorithms/observer.ts';
import { batchWorking, fallbackLine } from '../../calc/trace-tables.ts';
import { allOperations, tallyLongOperations } from '../../count/tally.ts';
import { parseTextbookName, type Recipe } from '../../targets/textbook/names.ts';
import { CHARTED, type Counts, type Round, type Saved, type Savings, type Working } from '../replies.ts';
import { WORDS } from '../words.ts';

type Pair = Working['pair'];

function traced(pair: Pair, word: Word): Pick<Working, 'gcd' | 'rounds'> {
  const rounds: Round[] = [];
  const seen = { batch: 0, division: 0, finish: 0 };
  let trials: TrialEvent[] = [];
  const observer: Observer = {
    trial: (trial) => trials.push(trial),
    batch(batch) {
      const kind = !batch.matrix ? 'finish' : batch.quotients.length > 0 ? 'batch' : 'division';
      const quotients = batch.quotients.map(String);
      rounds.push({ ...batchWorking(batch, trials, false), kind, number: ++seen[kind], quotients });
      trials = [];
    },
    step(step) {
      // A long division only ever follows a batch that settled nothing.
      const round = rounds.pop() as Round;
      rounds.push({
        ...round,
        quotients: step.quotients.map(String),
        outcome: [...round.outcome, ...fallbackLine(step)],
      });
    },
  };
  const algorithm = lehmer(word.size).on(bigintArithmetic, observer);
  return { gcd: algorithm.gcd(...pair), rounds };
}

function countsOf(name: string, input: Pair, word: Word): Counts {
  const recipe = { ...(parseTextbookName(name) as Recipe), word };
  const tally = tallyLongOperations(recipe, bigintArithmetic, { operation: 'gcd', input });
  return { ...tally, operations: allOperations(tally) };
}

function compared(pair: Pair, word: Word): Pick<Working, 'euclid' | 'lehmer' | 'saved'> {
  const [theirs, ours] = [countsOf('euclid', pair, word), countsOf(`lehmer-${word.size}`, pair, word)];
  const shares = CHARTED.map((measure) => [measure, 1 - ours[measure] / theirs[measure]]);
  const saved = theirs.divisions > 0 ? (Object.fromEntries(shares) as Saved) : undefined;
  return { euclid: theirs, lehmer: ours, saved };
}

export function workingOf(pair: Pair, word: Word): Working {
  return { kind: 'working', pair, word, ...traced(pair, word), ...compared(pair, word) };
}

export function savingsOf(pair: Pair, chosen: Word): Savings {
  const points = WORDS.filter(({ radix }) => radix === chosen.radix).flatMap((word) => {
    const { saved } = compared(pair, word);
    return saved ? { word, saved } : [];
  });
  return { kind: 'savings', chosen, points };
}
