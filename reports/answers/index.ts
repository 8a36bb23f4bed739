/** The four questions that a report opens with, answered in plain words from whichever sections it has. */

import type { Report } from '../schema/report.ts';
import { savingsOf } from '../summaries/savings.ts';
import { wordsOf } from '../summaries/words.ts';
import { agreement } from './agreement.ts';
import { claim } from './claim.ts';
import { fastest } from './fastest.ts';
import { type Answer, answered } from './reply.ts';
import { bestWord } from './word.ts';

/** The two that are about Lehmer's method, and not about anyone's code. */
export function lehmerAnswersOf(report: Report): Answer[] {
  const [savings, words] = [savingsOf(report), wordsOf(report)];
  return [
    ...answered('savings', 'Does Lehmer’s claim hold?', savings && claim(savings, report.papers)),
    ...answered('words', 'Which word size should I use?', words && bestWord(words)),
  ];
}

export function answersOf(report: Report): Answer[] {
  const { check, bench } = report;
  return [
    ...answered('agreement', 'Is the code right?', check && agreement(report, check)),
    ...lehmerAnswersOf(report),
    ...answered('time', 'What is fastest at my size?', bench && fastest(bench)),
  ];
}
