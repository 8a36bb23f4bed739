/** The gate on a pull request: checks the head, and then counts and times it beside the base. */
import { OPERATION_NAMES, type OperationName } from '../../corpora/core/signatures.ts';
import type { CountResult } from '../../reports/schema/count.ts';
import type { Report } from '../../reports/schema/report.ts';
import { compareWork } from '../compare/work.ts';
import type { Implementation } from '../exec/implementations.ts';
import { baseOf } from '../gate/base.ts';
import { findCommit } from '../gate/git.ts';
import { withScratchFolder } from '../gate/scratch-folder.ts';
import { acceptancesFor } from '../targets/known-findings.ts';
import { UsageError } from '../usage-error.ts';
import type { GateOptions, Phase } from './options.ts';
import { reportOn, requireWork, withSelection } from './perform.ts';
import type { Selection } from './selection.ts';

const TOLERANCE = 0.02;
const FAIL_SLOWER = 0.1;

function requireTwoSides(options: GateOptions): void {
  const { plugins = [], exec = [], implementations = [], base, baseSetup, against, againstExec } = options;
  if (plugins.length + exec.length + implementations.length !== 1)
    throw new UsageError('gate takes one plug-in, or one --exec COMMAND: gcdlab gate ./src/gcd.ts --base origin/main');
  if ([base, against, againstExec].filter((side) => side !== undefined).length !== 1)
    throw new UsageError('gate needs one of --base COMMIT, --against PLUGIN and --against-exec COMMAND');
  if (baseSetup !== undefined && base === undefined) throw new UsageError('--base-setup needs --base COMMIT');
  if (options.shard || options.sameWork) throw new UsageError('gate takes neither --shard nor --same-work');
}

function operationsOf(head: Implementation, base: Implementation | undefined, asked: readonly OperationName[]) {
  const where = (inHead: boolean, inBase: boolean): OperationName[] =>
    asked.filter((name) => head.operations.includes(name) === inHead && !!base?.operations.includes(name) === inBase);
  // A built-in baseline is no earlier version of the head.
  const lost = base?.source.kind === 'built-in' ? [] : where(false, true);
  return { shared: where(true, true), added: where(true, false), lost };
}

function domainNotes(head: Implementation, base: Implementation | undefined): string[] {
  const [now, old] = [head, base ?? head].map(({ domain }) => domain.words.join(',') || 'all integers');
  return now === old
    ? []
    : [`The head's domain is ${now}, and the base's is ${old}. Both are measured where they overlap.`];
}

async function judge(
  selection: Selection,
  base: Implementation | undefined,
  { tolerance = TOLERANCE }: GateOptions,
  origin: Pick<NonNullable<Report['gate']>, 'ref' | 'commit' | 'notes'>,
): Promise<Report> {
  const { underTest, options, accept } = selection;
  const head = underTest[0] as Implementation;
  const operations = operationsOf(head, base, [...new Set(options.operations ?? OPERATION_NAMES)]);
  // An operation that was asked for and is lost is a failure, and no mistake of usage.
  const asked = options.operations?.filter((name) => !operations.lost.includes(name));
  const phases: Phase[] = asked?.length === 0 ? [] : ['check'];
  if (operations.shared.length > 0) phases.push('count', 'bench');
  const gated: Selection = {
    ...selection,
    options: { ...options, operations: asked },
    against: base,
    shared: operations.shared,
    accept: acceptancesFor(head, accept).map((entry) => ({ ...entry, implementation: undefined })),
  };
  if (phases.length > 0) requireWork(gated);

  const report = await reportOn(phases, gated);
  const rowsOf = (side: Implementation | undefined): CountResult[] =>
    report.count?.results.filter(({ implementation }) => implementation === side?.name) ?? [];
  const work = compareWork(rowsOf(base), rowsOf(head), tolerance);
  const notes = [...origin.notes, ...domainNotes(head, base)];
  return { ...report, gate: { head: head.name, base: base?.name, ...origin, tolerance, ...operations, work, notes } };
}

export async function performGate(given: GateOptions, reservedMs = 0): Promise<Report> {
  requireTwoSides(given);
  const options = { ...given, failSlower: given.failSlower ?? FAIL_SLOWER };
  const commit = options.base === undefined ? undefined : await findCommit(options.base);
  const wanted = { withPeers: false, withStandard: false, onlyCounts: false };
  return withSelection(options, wanted, reservedMs, async (selection) => {
    if (!commit) return judge(selection, selection.against, options, { notes: [] });
    const head = selection.underTest[0] as Implementation;
    return withScratchFolder(async (scratch) => {
      const request = { commit, setup: options.baseSetup, scratch, limits: selection.limits };
      const { implementation, notes } = await baseOf(head.source, request);
      const base = implementation && { ...implementation, name: `${head.name} (base)` };
      return judge(selection, base, options, { ref: commit.ref, commit: commit.hash, notes: [...notes] });
    });
  });
}
