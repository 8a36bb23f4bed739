/** The check's matrix summed for each implementation, and the remarks on it. */
import { absenceOf, unsupportedRemarks } from '../absence.ts';
import { distinct } from '../collections.ts';
import type { CheckSection } from '../schema/check.ts';
import type { Report } from '../schema/report.ts';
import { counted, grouped, shellWord } from '../text.ts';
import { type Totals, totalsOf } from '../totals.ts';

export interface ImplementationRow {
  readonly name: string;
  readonly status: 'passed' | 'known' | 'failed' | 'not checked' | ReturnType<typeof absenceOf>;
  readonly totals: Totals;
  /** The size in bits, or its range over the operations. Empty where it says nothing. */
  readonly reached: string;
}

export function implementationRows({ implementations }: Report, check: CheckSection): ImplementationRow[] {
  return implementations.flatMap(({ name, installed, unsupported, source }): ImplementationRow[] => {
    const cells = check.matrix.filter(({ implementation }) => implementation === name);
    const totals = totalsOf(cells);
    if (!installed) return [{ name, status: absenceOf({ unsupported }), totals, reached: '' }];
    if (cells.length === 0 && source.kind === 'built-in') return [];
    const sizes = check.ladders
      .filter(({ implementation }) => implementation === name)
      .map(({ reachedBits }) => reachedBits);
    const range = distinct([Math.min(...sizes), Math.max(...sizes)]).map((bits) => (bits ? grouped(bits) : 'none'));
    const status = totals.failed ? 'failed' : totals.known ? 'known' : totals.passed ? 'passed' : 'not checked';
    return [{ name, status, totals, reached: sizes.length > 0 && !check.bailed ? range.join(' to ') : '' }];
  });
}

/** For each implementation, one flag that settles all its conventions. */
function conventionAdvice(implementations: Report['implementations'], { findings, matrix }: CheckSection): string[] {
  return implementations.flatMap(({ name, source }) => {
    const conventions = findings.filter(
      (finding) => finding.implementation === name && finding.convention && !finding.known,
    );
    const checked = new Set(matrix.filter((cell) => cell.implementation === name).map(({ operation }) => operation));
    const needs = (operation: string, word: string): boolean =>
      conventions.some((finding) => finding.operation === operation && finding.domain?.includes(word));
    // A word about signs would narrow the operations that do not need it.
    const isShared = (word: string): boolean =>
      !['positive', 'non-negative'].includes(word) || [...checked].every((operation) => needs(operation, word));
    const needed = conventions.flatMap(({ operation, domain = [] }) =>
      domain.map((word) => (isShared(word) ? word : `${operation}:${word}`)),
    );
    const words = new Set([...(source.domain ?? []), ...needed]);
    for (const word of words) if (word.endsWith('positive')) words.delete(word.replace(/positive$/, 'non-negative'));
    return conventions.length > 0
      ? [`If ${name} is meant to differ on these conventions, say so: --domain ${shellWord([...words].join())}`]
      : [];
  });
}

function searchRemarks({ searches = [] }: CheckSection): string[] {
  return searches.map(({ implementation, ms, processes, guided, startedFrom, tried, kept, files }) => {
    const how = `for ${Number((ms / 1000).toPrecision(3))} s in ${counted(processes, 'process', 'processes')}${guided ? '' : ', without feedback'}`;
    const from = startedFrom > 0 ? `, starting from ${counted(startedFrom, 'saved case')}` : '';
    const where = files.length > 0 ? `, in ${files.join(', ')}` : '';
    return `Searched ${implementation} ${how}${from}: ${counted(tried, 'input')} tried and ${grouped(kept)} kept${where}.`;
  });
}

export const domainText = (words: readonly string[] = []): string => words.join(', ') || 'all integers';

/** Everything that a reader of a green result should still know. */
export function checkRemarks({ implementations, incomplete }: Report, check: CheckSection): string[] {
  const isIdle = ({ implementation, operation }: CheckSection['accepted'][number]): boolean =>
    !check.matrix.some((cell) => {
      const target = implementations.find(({ name }) => name === cell.implementation)?.source.target;
      const names = [cell.implementation, target, `./${cell.implementation}`, target?.replace(/^\.\//, ''), undefined];
      return cell.operation === operation && names.includes(implementation);
    });
  // One shard sees too few of the cases to call an entry stale.
  const unmatched =
    check.shard || check.bailed || incomplete ? [] : check.accepted.filter(({ matched }) => matched === 0);
  const short = check.ladders.filter(({ reachedBits, targetBits }) => reachedBits < targetBits);
  // A misspelt or lost export is not checked, and only this shows it.
  const coverage = implementations.flatMap(({ name, source, domain = [], notes = [] }) => {
    const cells = check.matrix.filter((cell) => cell.implementation === name);
    if (cells.length === 0 || (source.kind === 'built-in' && domain.length === 0)) return [];
    const offered = [...new Set(cells.map((cell) => cell.operation))];
    const checked = offered.filter((operation) =>
      cells.some((cell) => cell.operation === operation && cell.passed + cell.known + cell.failed > 0),
    );
    const left = offered.filter((operation) => !checked.includes(operation));
    return [
      ...(checked.length > 0 ? [`${name} was checked on ${checked.join(', ')}. Domain: ${domainText(domain)}.`] : []),
      ...(left.length > 0
        ? [`${name} was not checked on ${left.join(', ')}: every case was declined or skipped.`]
        : []),
      ...notes.map((note) => `${name}: ${note}`),
    ];
  });
  return [
    ...coverage,
    ...unsupportedRemarks(implementations),
    ...searchRemarks(check),
    ...check.notes,
    ...conventionAdvice(implementations, check),
    ...unmatched.map(
      (entry) =>
        `Stale accept entry, which ${isIdle(entry) ? 'names nothing that was checked' : 'no longer matches'} in this run: ` +
        `${entry.implementation ?? 'any implementation'}, ${entry.operation}, ${entry.description}.`,
    ),
    ...check.sharedMistakes.map(
      ({ implementations: [a, b], cases }) => `${a} and ${b} give the same wrong answer on ${counted(cases, 'case')}.`,
    ),
    ...(short.length > 0 && !check.bailed && !check.shard && !incomplete
      ? [
          `Short of the ladder's top, by time (see --budget) or domain: ${[...new Set(short.map((ladder) => ladder.implementation))].join(', ')}.`,
        ]
      : []),
    ...(check.bailed ? ['Stopped at the first fault (--bail).'] : []),
    ...(check.shard ? [`This is shard ${check.shard.index} of ${check.shard.count}; gcdlab report merges them.`] : []),
  ];
}
