/** A check's section in a form that does not depend on which case came first, or on how it was sharded. */
import { OPERATION_NAMES } from '../../corpora/core/signatures.ts';
import { CORPORA } from '../../corpora/registry.ts';
import type { CheckSection, Finding } from '../../reports/schema/check.ts';
import { holding, sharedConditions } from '../spec/conditions.ts';
import { fewestWords, isSimplest } from '../spec/conventions.ts';
import { supportedConditions } from '../spec/evidence.ts';

export type Named = readonly { readonly name: string }[];

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);
const inputOf = ({ input }: Finding): bigint[] => input.map(BigInt);

/** The first finding, standing for the failures of both. */
export function absorbing(kept: Finding, other: Finding): Finding {
  return {
    ...kept,
    occurrences: kept.occurrences + other.occurrences,
    when: sharedConditions(kept.when, other.when),
    domain: kept.domain && fewestWords([...kept.domain, ...(other.domain ?? [])].map((word) => [word])),
    onlyInput: undefined,
  };
}

/**
 * Failures that might be a convention were grouped apart. They are part of a fault after all when they do not show on the
 * simplest operands, or when the same symptom shows on ordinary operands that are nearly as simple.
 */
function withConventionsSettled(findings: readonly Finding[]): Finding[] {
  const settled = findings.filter(({ domain }) => !domain);
  for (const candidate of findings.filter(({ domain }) => domain)) {
    const { implementation, operation, cause } = candidate;
    const index = settled.findIndex(
      (other) =>
        !other.known &&
        other.implementation === implementation &&
        other.operation === operation &&
        other.cause === cause &&
        !other.alias &&
        !other.build,
    );
    const fault = settled[index];
    const isCommon = fault && inputOf(fault).every((value) => value * value < 256n);
    if (isSimplest(inputOf(candidate)) && !isCommon) settled.push(candidate);
    else if (fault) settled[index] = absorbing(fault, candidate);
    else settled.push({ ...candidate, domain: undefined });
  }
  return settled;
}

/** With so many passes around it, one failure is a rare one. */
const PASSES_AROUND_A_LONE_FAILURE = 1000;

function asTheEvidenceHasIt(finding: Finding, section: CheckSection, isCut: boolean): Finding {
  const { implementation, operation, occurrences, kind } = finding;
  // The shrunk call fails too, so the conditions must admit it.
  const shared = sharedConditions(finding.when, holding(inputOf(finding)));
  const counts =
    section.passes?.find((row) => row.implementation === implementation && row.operation === operation)?.counts ?? {};
  const passed = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const hidItsLike =
    (kind === 'timeout' || kind === 'crashed') &&
    section.matrix.some(
      (cell) =>
        cell.implementation === finding.implementation && cell.operation === finding.operation && cell.skipped > 0,
    );
  // A file's rows are the same in the next run, however few they are.
  const isAmongEnough = passed >= (finding.origin.line === undefined ? PASSES_AROUND_A_LONE_FAILURE : 1);
  const isLone = isAmongEnough && !isCut && !section.bailed && !hidItsLike;
  const when = section.passes ? supportedConditions(shared, occurrences, counts) : shared;
  const isUntold = when.length === 0 && (isCut || section.bailed);
  return {
    ...finding,
    when,
    convention: finding.domain !== undefined && isSimplest(inputOf(finding)),
    onlyInput: isLone || section.shard ? finding.onlyInput : undefined,
    met: section.shard ? finding.when : isUntold ? shared : undefined,
  };
}

/** A shard keeps what the merge needs. `isCut` says that the check did not have the time for all its cases. */
export function inStandardForm(implementations: Named, isCut: boolean, section: CheckSection): CheckSection {
  const by =
    (order: readonly string[]) =>
    (a: string, b: string): number =>
      (order.indexOf(a) >>> 0) - (order.indexOf(b) >>> 0) || compareText(a, b);
  const byName = by(implementations.map(({ name }) => name));
  const byOperation = by(OPERATION_NAMES);
  const byCorpus = by(CORPORA.map(({ name }) => name));
  const findings = section.shard ? section.findings : withConventionsSettled(section.findings);
  return {
    ...section,
    passes: section.shard && section.passes,
    matrix: section.matrix.toSorted(
      (a, b) =>
        byName(a.implementation, b.implementation) ||
        byCorpus(a.corpus, b.corpus) ||
        byOperation(a.operation, b.operation),
    ),
    findings: findings
      .map((finding) => asTheEvidenceHasIt(finding, section, isCut))
      .sort(
        (a, b) =>
          Number(a.known) - Number(b.known) ||
          Number(a.convention) - Number(b.convention) ||
          byName(a.implementation, b.implementation) ||
          byOperation(a.operation, b.operation) ||
          Number(!a.hint) - Number(!b.hint) ||
          compareText(a.cause, b.cause) ||
          a.origin.position - b.origin.position,
      ),
  };
}
