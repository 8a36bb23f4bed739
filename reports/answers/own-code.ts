/** The three questions that a report about the user's own code opens with. */

import { pluginNames } from '../plugins.ts';
import type { Report } from '../schema/report.ts';
import { shortName } from '../wording.ts';
import { ranks } from './own-rank.ts';
import { saves } from './own-saving.ts';
import { isRight } from './own-verdict.ts';
import { type Answer, answered } from './reply.ts';

/** Any more are left to the tables. */
const MOST_PLUGINS = 4;

export function ownAnswersOf(report: Report): Answer[] {
  const { check, count, bench } = report;
  // A gate's baseline is only there for comparison.
  return pluginNames(report)
    .filter((name) => name !== bench?.gate?.against)
    .slice(0, MOST_PLUGINS)
    .flatMap((name) => {
      const short = shortName(name);
      return [
        ...answered('agreement', `Is ${short} right?`, check && isRight(report, check, name)),
        ...answered('counts', `What does ${short} save against Euclid?`, count && saves(count, name, bench)),
        ...answered('time', `Where does ${short} rank in speed?`, bench && ranks(bench, name)),
      ].map((answer) => ({ ...answer, implementation: name }));
    });
}
