/** The branches of each plug-in's own files that no case reached: in a few sentences, or as a section. */
import type { Section } from '../blocks/block.ts';
import { figures, names, prose, table } from '../blocks/table.ts';
import type { CheckSection, Coverage } from '../schema/check.ts';
import { counted, grouped } from '../text.ts';

/** With the column, since the rest of a line may have run. */
function missedText({ missed }: Coverage, most: number): string {
  const places = missed.slice(0, most).map(({ line, column }) => `${line}:${column}`);
  return [...places, ...(missed.length > most ? [`and ${grouped(missed.length - most)} more`] : [])].join(', ');
}

const reachedText = ({ reached, branches }: Pick<Coverage, 'reached' | 'branches'>): string =>
  `${grouped(reached)} of ${counted(branches, 'branch', 'branches')}`;

const MOST_FILES = 10;
const MOST_PLACES = 20;
const MOST_PLACES_IN_TABLE = 200;

export function coverageRemarks({ coverage = [] }: CheckSection): string[] {
  return [...new Set(coverage.map(({ implementation }) => implementation))].flatMap((name) => {
    const files = coverage.filter(({ implementation }) => implementation === name);
    const sum = (key: 'reached' | 'branches'): number => files.reduce((total, file) => total + file[key], 0);
    const partial = files.filter(({ missed }) => missed.length > 0);
    const more = partial.length - MOST_FILES;
    return [
      `The cases reached ${reachedText({ reached: sum('reached'), branches: sum('branches') })} of ${name}.`,
      ...partial
        .slice(0, MOST_FILES)
        .map((file) => `Not reached in ${file.file} (line:column): ${missedText(file, MOST_PLACES)}.`),
      ...(more > 0 ? [`The JSON report lists what was not reached in ${counted(more, 'more file')}.`] : []),
    ];
  });
}

export function coverageSection({ coverage = [] }: CheckSection): Section | undefined {
  if (coverage.length === 0) return undefined;
  return {
    id: 'coverage',
    label: 'Coverage',
    title: 'Coverage',
    lead: 'The check says nothing about code that no case reached. This is information, and never fails a run.',
    blocks: table('Branches reached', coverage, [
      names('implementation', ({ implementation }) => implementation),
      names('file', ({ file }) => file),
      figures('reached', (file) => ({ text: reachedText(file), value: file.reached })),
      prose('not reached (line:column)', (file) => missedText(file, MOST_PLACES_IN_TABLE) || 'none'),
    ]),
  };
}
