/** Coverage and searches, as every renderer words them. Both are information, and never decide a verdict. */
import type { CheckSection, Coverage } from '../schema/check.ts';
import { counted, grouped } from '../text.ts';

/** With the column, since the rest of a line may have run. */
export function missedText({ missed }: Coverage, most = Number.POSITIVE_INFINITY): string {
  const places = missed.slice(0, most).map(({ line, column }) => `${line}:${column}`);
  return [...places, ...(missed.length > most ? [`and ${grouped(missed.length - most)} more`] : [])].join(', ');
}

export const reachedText = ({ reached, branches }: Pick<Coverage, 'reached' | 'branches'>): string =>
  `${grouped(reached)} of ${counted(branches, 'branch', 'branches')}`;

const MOST_FILES = 10;
const MOST_PLACES = 20;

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

export function searchRemarks({ searches = [] }: CheckSection): string[] {
  return searches.map(({ implementation, ms, processes, guided, startedFrom, tried, kept, files }) => {
    const how = `for ${Number((ms / 1000).toPrecision(3))} s in ${counted(processes, 'process', 'processes')}${guided ? '' : ', without feedback'}`;
    const from = startedFrom > 0 ? `, starting from ${counted(startedFrom, 'saved case')}` : '';
    const where = files.length > 0 ? `, in ${files.join(', ')}` : '';
    return `Searched ${implementation} ${how}${from}: ${counted(tried, 'input')} tried and ${grouped(kept)} kept${where}.`;
  });
}
