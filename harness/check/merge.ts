/** Puts the shards of one check together. The result is what the unsharded run gives. */
import { OPERATION_NAMES } from '../../corpora/case.ts';
import { CORPORA } from '../../corpora/registry.ts';
import { type CheckSection, type Finding, TALLIES } from '../../reports/schema/check.ts';
import { UsageError } from '../usage-error.ts';
import { holding, sharedConditions } from '../verdicts/conditions.ts';

type Named = readonly { readonly name: string }[];

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** The shrunk call fails too, so the conditions must admit it. */
function admittingItsCall(finding: Finding): Finding {
  return { ...finding, when: sharedConditions(finding.when, holding(finding.input.map(BigInt))) };
}

/** A form that does not depend on which case came first. A shard's calls may not be the ones that the merge keeps. */
export function inStandardForm(implementations: Named, section: CheckSection): CheckSection {
  const by =
    (order: readonly string[]) =>
    (a: string, b: string): number =>
      (order.indexOf(a) >>> 0) - (order.indexOf(b) >>> 0) || compareText(a, b);
  const byName = by(implementations.map(({ name }) => name));
  const byOperation = by(OPERATION_NAMES);
  const byCorpus = by(CORPORA.map(({ name }) => name));
  return {
    ...section,
    matrix: section.matrix.toSorted(
      (a, b) =>
        byName(a.implementation, b.implementation) ||
        byCorpus(a.corpus, b.corpus) ||
        byOperation(a.operation, b.operation),
    ),
    findings: (section.shard ? section.findings : section.findings.map(admittingItsCall)).toSorted(
      (a, b) =>
        Number(a.known) - Number(b.known) ||
        byName(a.implementation, b.implementation) ||
        byOperation(a.operation, b.operation) ||
        compareText(a.cause, b.cause) ||
        a.origin.position - b.origin.position,
    ),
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

function combineFindings(kept: Finding, next: Finding): Finding {
  const bySize = kept.kind === 'timeout' ? 0 : next.origin.bits - kept.origin.bits;
  return {
    ...((bySize || next.origin.position - kept.origin.position) < 0 ? next : kept),
    occurrences: kept.occurrences + next.occurrences,
    when: sharedConditions(kept.when, next.when),
  };
}

function requireWholeSet(sections: readonly CheckSection[]): void {
  const count = sections[0]?.shard?.count ?? 0;
  if (sections.some(({ shard }) => !shard))
    throw new UsageError('cannot merge: more than one report has a check, and not all are shards');
  if (sections.some(({ plan, shard }) => plan !== sections[0]?.plan || shard?.count !== count)) {
    throw new UsageError('cannot merge: the shards differ in their implementations, options or number of shards');
  }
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
  sections: readonly [CheckSection, ...CheckSection[]],
): CheckSection {
  const [first] = sections;
  if (sections.length === 1 && !first.shard) return first;
  requireWholeSet(sections);
  const all = <Key extends keyof CheckSection>(key: Key): CheckSection[Key][] =>
    sections.map((section) => section[key]);
  return inStandardForm(implementations, {
    cases: all('cases').reduce((sum, cases) => sum + cases),
    findings: combined(
      all('findings').flat(),
      (f) => [f.implementation, f.operation, f.cause, f.reason],
      combineFindings,
    ),
    matrix: combined(
      all('matrix').flat(),
      (cell) => [cell.implementation, cell.operation, cell.corpus],
      (kept, next) => ({ ...kept, ...Object.fromEntries(TALLIES.map((tally) => [tally, kept[tally] + next[tally]])) }),
    ),
    ladders: combined(
      all('ladders').flat(),
      (ladder) => [ladder.implementation, ladder.operation],
      (kept, next) => (next.reachedBits > kept.reachedBits ? next : kept),
    ),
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
    bailed: all('bailed').includes(true),
    plan: first.plan,
  });
}
