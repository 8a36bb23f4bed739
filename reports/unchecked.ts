/** What a run without a failure has still not shown. */

import type { CheckSection } from './schema/check.ts';
import type { Report } from './schema/report.ts';
import { counted, grouped } from './text.ts';
import { type Totals, totalsOf } from './totals.ts';

/** Below this part of its cases, a pass says how many it rests on. */
const ENOUGH = 0.9;

const verifiedIn = ({ passed, known, failed }: Totals): number => passed + known + failed;

const pluginsOf = ({ implementations }: Report): Report['implementations'] =>
  implementations.filter(({ source }) => source.kind !== 'built-in');

function totalsFor(check: CheckSection, name: string | undefined, operation?: string): Totals & { right: number } {
  const cells = check.matrix.filter(
    (cell) => (name ?? cell.implementation) === cell.implementation && (operation ?? cell.operation) === cell.operation,
  );
  // Code that always throws is right wherever there is no inverse.
  return { ...totalsOf(cells), right: cells.reduce((sum, { passed, refused = 0 }) => sum + passed - refused, 0) };
}

function checkOmissions(report: Report, check: CheckSection): string[] {
  if (check.cases === 0) return ['no case was verified: none fitted, or all were declined or too slow'];
  if (check.unsanitized)
    return [`--sanitize was asked for, but ${check.unsanitized.join(', ')} did not run under sanitizers`];
  const unverified = (name: string | undefined, operation: string): string[] => {
    const totals = totalsFor(check, name, operation);
    const what = name === undefined ? operation : `${operation} of ${name}`;
    if (totals.known > 0 && totals.right === 0) return [`${what} gave no right answer: all its failures are accepted`];
    if (verifiedIn(totals) > 0 || !check.required?.includes(operation)) return [];
    if (totals.declined > 0) return [`${what} was asked for, but all its cases were declined`];
    // The other shards may have had its cases.
    return check.shard ? [] : [`${what} was asked for, but none of its cases was verified`];
  };
  const own = pluginsOf(report).flatMap(({ name, operations }) => {
    if (verifiedIn(totalsFor(check, name)) > 0) return operations.flatMap((operation) => unverified(name, operation));
    return name === (report.gate?.base ?? report.bench?.gate?.against) ? [] : [`no case of ${name} was verified`];
  });
  const operations = new Set([...(check.required ?? []), ...check.matrix.map(({ operation }) => operation)]);
  return own.length > 0 ? own : [...operations].flatMap((operation) => unverified(undefined, operation));
}

/** Reasons for which the run proves nothing of something that it was given. */
export function omissionsOf(report: Report): string[] {
  const { check, count, bench, papers, words } = report;
  const uncompared = bench?.gate?.cells.every(({ ratio }) => ratio === undefined);
  // `gcdlab gate` has checked the head, and gives the reason for what it could not time.
  const isExcused = report.gate && report.incomplete === undefined;
  const ofGate = uncompared && !isExcused ? ['nothing could be compared with the baseline'] : [];
  if (check) return [...checkOmissions(report, check), ...ofGate];
  if (bench?.gate) return ofGate;
  if (bench) return bench.results.length === 0 ? ['nothing was timed'] : untimed(report);
  // Code that could not be examined must not pass beside code that could.
  if (count?.sameWork)
    return count.sameWork.length > 0 && count.notCounted.length === 0
      ? []
      : ['the work of some code could not be compared'];
  if (count) return count.results.length > 0 ? [] : ['nothing was counted'];
  if (words) return words.tasks.some(({ fastest }) => fastest !== null) ? [] : ['no word was timed'];
  return papers || report.incomplete ? [] : ['the report has no section'];
}

function untimed(report: Report): string[] {
  if (report.gate) return [];
  return pluginsOf(report)
    .filter(({ name }) => report.bench?.results.every((row) => row.implementation !== name))
    .map(({ name }) => `${name} was not timed`);
}

/** Every verdict says so when a budget has cut the plan. */
export function budgetCuts({ check }: Report): string[] {
  const cutShort = check?.cutShort ?? [];
  const [first] = cutShort;
  if (!first) return [];
  const sum = (key: 'planned' | 'run'): number => cutShort.reduce((total, row) => total + row[key], 0);
  const names = [...new Set(cutShort.map(({ implementation }) => implementation))];
  const what = cutShort.length === 1 ? `${first.operation} of ${first.implementation}` : names.join(', ');
  return [
    `${what} ran out of time after ${grouped(sum('run'))} of ${counted(sum('planned'), 'case')}: a larger --budget runs the rest`,
  ];
}

/** What the verdict of a pass must add. */
export function reservationsOf(report: Report): string[] {
  const { check } = report;
  if (!check) return [];
  const names = [...new Set(check.matrix.map(({ implementation }) => implementation))];
  const plugins = pluginsOf(report).filter(({ name }) => names.includes(name));
  // Where several libraries were checked, the table shows what each declined.
  const judged = plugins.length > 0 || names.length > 1 ? plugins.map(({ name }) => name) : names;
  const thin = judged.flatMap((name) => {
    const operations = new Set(
      check.matrix.filter((cell) => cell.implementation === name).map((cell) => cell.operation),
    );
    return [...operations].flatMap((operation) => {
      const totals = totalsFor(check, name, operation);
      const offered = verifiedIn(totals) + totals.declined + totals.skipped;
      if (totals.passed >= ENOUGH * offered) return [];
      const rest = (['declined', 'skipped', 'known'] as const).filter((tally) => totals[tally] > 0);
      const fates = rest.map((tally) => `${grouped(totals[tally])} ${tally === 'known' ? 'accepted as known' : tally}`);
      return [
        `${operation} of ${name} passed only ${grouped(totals.passed)} of ${counted(offered, 'case')} (${fates.join(', ')})`,
      ];
    });
  });
  const reports = check.findings.filter(({ build }) => build).length;
  const sanitized =
    reports > 0 ? [`a sanitizer reported ${counted(reports, 'error')}, which --sanitize would fail`] : [];
  return [...thin, ...sanitized, ...untimed(report)];
}
