/** Puts the shards of one check together. The result is what the unsharded run gives. */
import {
  type CheckSection,
  type Coverage,
  type Finding,
  type MatrixCell,
  type Search,
  TALLIES,
} from '../../reports/schema/check.ts';
import type { Passes } from '../spec/evidence.ts';
import { UsageError } from '../usage-error.ts';
import { absorbing, inStandardForm, type Named } from './standard-form.ts';

function combineFindings(kept: Finding, next: Finding): Finding {
  const bySize = kept.kind === 'timeout' ? 0 : next.origin.bits - kept.origin.bits;
  const isEarlier = (bySize || next.origin.position - kept.origin.position) < 0;
  return isEarlier ? absorbing(next, kept) : absorbing(kept, next);
}

function addCounts(kept: Passes, next: Passes): Passes {
  return {
    ...kept,
    ...Object.fromEntries(Object.entries(next).map(([key, count]) => [key, count + (kept[key] ?? 0)])),
  };
}

function addCells(kept: MatrixCell, next: MatrixCell): MatrixCell {
  const refused = (kept.refused ?? 0) + (next.refused ?? 0);
  const sums = TALLIES.map((tally) => [tally, kept[tally] + next[tally]]);
  return { ...kept, ...Object.fromEntries(sums), ...(refused > 0 && { refused }) };
}

function missedByBoth(kept: Coverage, next: Coverage): Coverage {
  const others = new Set(next.missed.map(({ line, column }) => `${line}:${column}`));
  const missed = kept.missed.filter(({ line, column }) => others.has(`${line}:${column}`));
  const hit = kept.hit?.concat(kept.missed.filter((place) => !missed.includes(place)));
  hit?.sort((a, b) => a.line - b.line || a.column - b.column);
  return { ...kept, reached: kept.branches - missed.length, missed, hit };
}

function addSearches(kept: Search, next: Search): Search {
  return {
    implementation: kept.implementation,
    ms: Math.max(kept.ms, next.ms),
    processes: kept.processes + next.processes,
    guided: kept.guided && next.guided,
    startedFrom: Math.max(kept.startedFrom, next.startedFrom),
    tried: kept.tried + next.tried,
    kept: kept.kept + next.kept,
    files: [...kept.files, ...next.files],
  };
}

function combined<T>(items: readonly T[], keyOf: (item: T) => unknown, combine: (kept: T, next: T) => T): T[] {
  const byKey = new Map<string, T>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const kept = byKey.get(key);
    byKey.set(key, kept ? combine(kept, item) : item);
  }
  return [...byKey.values()];
}

function requireSameOptions(sections: readonly CheckSection[]): void {
  const differ = (part: (section: CheckSection) => unknown): boolean => new Set(sections.map(part)).size > 1;
  if (differ(({ options }) => options === undefined))
    throw new UsageError('cannot merge: the shards were made by different releases of gcdlab');
  const names = new Set(sections.flatMap(({ options = {} }) => Object.keys(options)));
  const differing = [...names].filter((name) => differ(({ options }) => options?.[name]));
  // Other implementations have other exports, domains and code as a matter of course.
  const [first] = differing;
  if (first)
    throw new UsageError(
      `cannot merge: the shards differ in ${first === 'the implementations' ? first : differing.join(', ')}`,
    );
  // A shard of an earlier release has no digests, but its accepted findings can be compared.
  if (differ(({ accepted }) => JSON.stringify(accepted.map(({ matched: _, ...entry }) => entry))))
    throw new UsageError('cannot merge: the shards differ in the accepted findings (--config)');
  if (differ(({ plan }) => plan))
    throw new UsageError('cannot merge: the shards differ in their implementations or options');
}

type Unrun = Pick<MatrixCell, 'implementation' | 'operation'> & { readonly cases: number };

/** From the cases that budgets left out. Undefined where there are none. */
export function cutShortOf(unrun: readonly Unrun[], matrix: readonly MatrixCell[]): CheckSection['cutShort'] {
  const keyOf = ({ implementation, operation }: Unrun | MatrixCell): string => `${operation} ${implementation}`;
  const rows = combined(unrun, keyOf, (kept, next) => ({ ...kept, cases: kept.cases + next.cases })).map((row) => {
    const { implementation, operation, cases } = row;
    const cells = matrix.filter((cell) => keyOf(cell) === keyOf(row));
    const run = cells.flatMap((cell) => TALLIES.map((tally) => cell[tally])).reduce((sum, count) => sum + count, 0);
    return { implementation, operation, planned: run + cases, run };
  });
  return rows.length > 0 ? rows : undefined;
}

function requireWholeSet(sections: readonly CheckSection[]): void {
  const count = sections[0]?.shard?.count ?? 0;
  if (sections.some(({ shard }) => !shard))
    throw new UsageError('cannot merge: more than one report has a check, and not all are shards');
  if (sections.some(({ shard }) => shard?.count !== count))
    throw new UsageError('cannot merge: the shards differ in the N of --shard I/N');
  requireSameOptions(sections);
  const indices = sections.map(({ shard }) => shard?.index);
  const twice = indices.find((index, place) => indices.indexOf(index) !== place);
  if (twice !== undefined) throw new UsageError(`cannot merge: shard ${twice}/${count} is given twice`);
  const missing = Array.from({ length: Math.min(count, 10_000) }, (_, index) => index + 1).filter(
    (index) => !indices.includes(index),
  );
  if (missing.length > 0) {
    throw new UsageError(
      `cannot merge: missing shard ${missing
        .slice(0, 20)
        .map((index) => `${index}/${count}`)
        .join(', ')}`,
    );
  }
}

export function mergeChecks(
  implementations: Named,
  isCut: boolean,
  sections: readonly [CheckSection, ...CheckSection[]],
): CheckSection {
  const [first] = sections;
  if (sections.length === 1 && !first.shard) return first;
  requireWholeSet(sections);
  const all = <Key extends keyof CheckSection>(key: Key): CheckSection[Key][] =>
    sections.map((section) => section[key]);
  const matrix = combined(all('matrix').flat(), (cell) => [cell.implementation, cell.operation, cell.corpus], addCells);
  const unrun = sections
    .flatMap(({ cutShort = [] }) => cutShort)
    .map((row) => ({ ...row, cases: row.planned - row.run }));
  return inStandardForm(implementations, isCut, {
    cases: all('cases').reduce((sum, cases) => sum + cases),
    findings: combined(
      all('findings')
        .flat()
        .map(({ met, ...finding }) => ({ ...finding, when: met ?? finding.when })),
      (f) => [f.implementation, f.operation, f.cause, f.alias, f.build, f.reason, f.domain !== undefined],
      combineFindings,
    ),
    matrix,
    cutShort: cutShortOf(unrun, matrix),
    durations:
      first.durations &&
      combined(
        sections.flatMap(({ durations = [] }) => durations),
        ({ implementation }) => implementation,
        (kept, next) => ({ ...kept, ms: kept.ms + next.ms }),
      ),
    ladders: combined(
      all('ladders').flat(),
      (ladder) => [ladder.implementation, ladder.operation],
      (kept, next) => (next.reachedBits > kept.reachedBits ? next : kept),
    ),
    coverage:
      first.coverage &&
      combined(
        // A shard that could not measure an implementation may have reached anything.
        sections
          .flatMap(({ coverage = [] }) => coverage)
          .filter((row) =>
            all('coverage').every((rows) => rows?.some((own) => own.implementation === row.implementation)),
          ),
        ({ implementation, file }) => [implementation, file],
        missedByBoth,
      ),
    searches: sections.some(({ searches }) => searches)
      ? combined(
          sections.flatMap(({ searches = [] }) => searches),
          ({ implementation }) => implementation,
          addSearches,
        )
      : undefined,
    sharedMistakes: combined(
      all('sharedMistakes').flat(),
      (pair) => pair.implementations,
      (kept, next) => ({ ...kept, cases: kept.cases + next.cases }),
    ),
    accepted: first.accepted.map((entry, index) => ({
      ...entry,
      matched: all('accepted').reduce((sum, entries) => sum + (entries[index]?.matched ?? 0), 0),
    })),
    notes: [...new Set(all('notes').flat())],
    required: first.required,
    unsanitized: sections.some(({ unsanitized }) => unsanitized)
      ? [...new Set(sections.flatMap(({ unsanitized = [] }) => unsanitized))]
      : undefined,
    passes:
      first.passes &&
      combined(
        sections.flatMap(({ passes = [] }) => passes),
        ({ implementation, operation }) => [implementation, operation],
        (kept, next) => ({ ...kept, counts: addCounts(kept.counts, next.counts) }),
      ),
    bailed: all('bailed').includes(true),
    plan: first.plan,
  });
}
