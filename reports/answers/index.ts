/** The four questions that a report opens with, answered in plain words from whichever sections it has. */

import type { Report } from '../schema/report.ts';
import { savingsOf } from '../summaries/savings.ts';
import { agreement } from './agreement.ts';
import { fastest } from './fastest.ts';
import { bestWordByCount, bestWordByTime, claim } from './lehmer.ts';
import { type Answer, answered } from './reply.ts';

export function answersOf(report: Report): Answer[] {
  const { check, bench, papers } = report;
  const savings = savingsOf(report);
  return [
    ...answered('agreement', 'Did everything agree?', check && agreement(report, check)),
    ...answered('savings', 'Does Lehmer’s claim hold?', savings && claim(savings, papers)),
    ...answered(
      'words',
      'Which word size is best?',
      papers ? bestWordByTime(papers) : savings && bestWordByCount(savings),
    ),
    ...answered('time', 'What is fastest at my size?', bench && fastest(bench)),
  ];
}
