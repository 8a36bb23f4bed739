/** The branches of each plug-in's own files that no case reached. */

import type { CheckSection } from '../../../schema/check.ts';
import { missedText, reachedText } from '../../../sections/coverage.ts';
import { nameOf, type Section, table } from '../blocks.ts';

const MOST_PLACES = 300;

export function coverageSection({ coverage = [] }: CheckSection): Section | undefined {
  if (coverage.length === 0) return undefined;
  const rows = coverage.map((file) => [
    nameOf(file.implementation),
    nameOf(file.file, 60),
    reachedText(file),
    missedText(file, MOST_PLACES) || 'none',
  ]);
  return {
    id: 'coverage',
    label: 'Coverage',
    title: 'Coverage',
    lead: 'The check says nothing about code that no case reached. This is information, and never fails a run.',
    body: table('Branches reached', ['implementation', 'file', 'reached', 'not reached (line:column)'], rows, {
      prose: [1, 3],
    }),
  };
}
