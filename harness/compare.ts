/** The gate on two saved reports. */
import type { Comparison, Difference } from '../reports/comparison.ts';
import type { Finding } from '../reports/schema/check.ts';
import type { Report } from '../reports/schema/report.ts';
import { callText, clipped, duration, grouped, percent, ratio, shortenIntegers } from '../reports/text.ts';
import { UsageError } from './usage-error.ts';

export interface CompareOptions {
  /** The rise in an operation count that still passes; 0.02 is 2%. None by default. */
  readonly tolerance?: number;
  /** Fails a time that is slower by more than this beyond both intervals. Times fail nothing by default. */
  readonly failSlower?: number;
}

interface Row {
  readonly implementation: string;
  readonly operation: string;
  readonly corpus: string;
  readonly bits?: number;
}

interface Part {
  readonly differences: Difference[];
  readonly compared: number;
  readonly notes?: string[];
}

const subjectOf = ({ implementation, operation, corpus, bits }: Row): string =>
  `${implementation}, ${operation}, ${corpus}${bits === undefined ? '' : `, ${grouped(bits)} bits`}`;

const vanished = (section: string, subject: string): Difference => ({
  effect: 'regression',
  kind: 'vanished',
  subject,
  detail: `the ${section} row has vanished`,
});

function sideBySide<R extends Row>(
  section: string,
  base: readonly R[],
  head: readonly R[],
  compare: (old: R, now: R) => Difference[],
): Part {
  const current = new Map(head.map((row) => [subjectOf(row), row]));
  const differences = base.flatMap((old) => {
    const now = current.get(subjectOf(old));
    return now ? compare(old, now) : [vanished(section, subjectOf(old))];
  });
  return { differences, compared: base.filter((old) => current.has(subjectOf(old))).length };
}

function compareChecks({ check: base }: Report, { check: head }: Report): Part {
  const verified = (section: Report['check']) =>
    section?.matrix.filter((cell) => cell.passed + cell.known + cell.failed > 0) ?? [];
  const rows = sideBySide('check', verified(base), verified(head), () => []);
  const isSame = (a: Finding, b: Finding): boolean =>
    a.implementation === b.implementation && a.operation === b.operation && a.cause === b.cause && a.kind === b.kind;
  const difference = (effect: Difference['effect'], what: string, finding: Finding): Difference => ({
    effect,
    kind: 'finding',
    subject: `${finding.implementation}, ${finding.operation}`,
    detail: clipped(
      shortenIntegers(
        `${what}: ${finding.cause}; ${callText(finding.operation, finding.input)} gives ${finding.actual}`,
        30,
      ),
      300,
    ),
  });
  const [before, after] = [base?.findings ?? [], head?.findings ?? []];
  const arrivals = after.flatMap((finding) => {
    const old = before.find((other) => isSame(other, finding) && (finding.known || !other.known));
    if (!old)
      return [
        finding.known
          ? difference('change', 'newly accepted', finding)
          : difference('regression', 'new finding', finding),
      ];
    if (finding.known || base?.plan !== head?.plan || finding.occurrences <= old.occurrences) return [];
    return [
      difference('change', `${grouped(old.occurrences)} failing cases became ${grouped(finding.occurrences)}`, finding),
    ];
  });
  const gone = head ? before.filter((old) => !after.some((finding) => isSame(old, finding))) : [];
  return {
    differences: [
      ...arrivals,
      ...rows.differences,
      ...gone.map((finding) => difference('improvement', 'gone', finding)),
    ],
    compared: rows.compared,
  };
}

/** Ratios of counts, of which more is not worse. */
const NOT_WORK = ['quotientsPerBatch', 'fallbackRate'];

function compareCounts(base: Report, head: Report, tolerance: number): Part {
  if (base.count && head.count && base.seed !== head.seed) {
    throw new UsageError(`counts compare only on the same inputs, but the seeds are ${base.seed} and ${head.seed}`);
  }
  return sideBySide('count', base.count?.results ?? [], head.count?.results ?? [], (old, now) => {
    const subject = subjectOf(old);
    if (old.samples !== now.samples) {
      return [
        {
          effect: 'regression',
          kind: 'vanished',
          subject,
          detail: `counted on ${now.samples} inputs, not ${old.samples}: use the same --profile`,
        },
      ];
    }
    const changes = Object.entries(old.counts).flatMap(([measure, was]) => {
      const is = now.counts[measure] ?? null;
      if (was === null || is === was || NOT_WORK.includes(measure)) return [];
      const figures = `${measure} ${Number(was.toFixed(2))} → ${is === null ? 'not counted' : Number(is.toFixed(2))}`;
      const text =
        is === null || was === 0 ? figures : `${figures} (${is > was ? '+' : ''}${percent(is / was - 1, 1)})`;
      const effect =
        is === null || is > was * (1 + tolerance + 1e-12) ? 'regression' : is < was ? 'improvement' : 'change';
      return [{ effect, text } as const];
    });
    const effect = (['regression', 'change', 'improvement'] as const).find((worst) =>
      changes.some((change) => change.effect === worst),
    );
    if (!effect) return [];
    return [
      {
        effect,
        kind: 'count',
        subject,
        detail: changes
          .filter((change) => change.effect === effect)
          .map(({ text }) => text)
          .join('; '),
      },
    ];
  });
}

function mismatches(base: Report, head: Report): string[] {
  const traits = ({
    environment: { cpu, cores, platform, arch, node, v8 },
    bench,
    seed,
    profile,
  }: Report): Record<string, unknown> => ({
    CPU: cpu,
    cores,
    platform,
    architecture: arch,
    Node: node,
    V8: v8,
    engine: bench?.engine,
    seed,
    profile,
  });
  const [old, now] = [traits(base), traits(head)];
  return Object.keys(old)
    .filter((trait) => old[trait] !== now[trait])
    .map((trait) => `${trait} (${old[trait]}, then ${now[trait]})`);
}

function compareTimes(base: Report, head: Report, failSlower: number | undefined): Part {
  const unlike = base.bench && head.bench ? mismatches(base, head) : [];
  // Where a contender drops out for slowness depends on the machine's mood, so that is no vanished row.
  const slow = new Set(head.bench?.dropouts.filter(({ reason }) => reason === 'too-slow').map(subjectOf));
  const results = base.bench?.results ?? [];
  const part = sideBySide(
    'bench',
    results.filter((row) => !slow.has(subjectOf(row))),
    head.bench?.results ?? [],
    (old, now) => {
      if (unlike.length > 0 || (now.ci95[0] <= old.ci95[1] && old.ci95[0] <= now.ci95[1])) return [];
      const fails = failSlower !== undefined && now.ci95[0] > old.ci95[1] * (1 + failSlower);
      const effect = fails ? 'regression' : now.nsPerOp < old.nsPerOp ? 'improvement' : 'change';
      const detail = `${duration(old.nsPerOp)} → ${duration(now.nsPerOp)} (${ratio(now.nsPerOp / old.nsPerOp)})`;
      return [{ effect, kind: 'time', subject: subjectOf(old), detail }];
    },
  );
  const dropped = results
    .filter((row) => slow.has(subjectOf(row)))
    .map(
      (row): Difference => ({
        effect: 'change',
        kind: 'time',
        subject: subjectOf(row),
        detail: `${duration(row.nsPerOp)} → dropped out as too slow`,
      }),
    );
  const notes = unlike.length > 0 ? [`Times were not compared, because the runs differ in ${unlike.join(', ')}.`] : [];
  return { differences: [...part.differences, ...dropped], compared: part.compared, notes };
}

function comparePapers({ papers: base }: Report, { papers: head }: Report): Part {
  const subject = ({ source, claim }: { source: string; claim: string }): string => `${source}: ${claim}`;
  const before = new Map(base?.items.map((item) => [subject(item), item.verdict]));
  const after = new Set(head?.items.map(subject));
  const failed = (head?.items ?? []).filter(
    (item) => item.verdict === 'failed' && before.get(subject(item)) !== 'failed',
  );
  return {
    differences: [
      ...failed.map(
        (item): Difference => ({
          effect: 'regression',
          kind: 'papers',
          subject: subject(item),
          detail: `no longer reproduces: ${item.measured}`,
        }),
      ),
      ...[...before.keys()].filter((name) => !after.has(name)).map((name) => vanished('papers', name)),
    ],
    compared: [...before.keys()].filter((name) => after.has(name)).length,
  };
}

/** Fails on a new finding, a count that rose, and a row that vanished. */
export function compareReports(
  base: Report,
  head: Report,
  { tolerance = 0, failSlower }: CompareOptions = {},
): Comparison {
  if (base.check?.shard || head.check?.shard)
    throw new UsageError('a shard cannot be compared: merge the shards with gcdlab report first');
  const parts = {
    check: compareChecks(base, head),
    count: compareCounts(base, head, tolerance),
    bench: compareTimes(base, head, failSlower),
    papers: comparePapers(base, head),
  };
  const order = ['regression', 'change', 'improvement'];
  const differences = Object.values(parts)
    .flatMap((part) => part.differences)
    .sort((a, b) => order.indexOf(a.effect) - order.indexOf(b.effect));
  const passed = differences.every(({ effect }) => effect !== 'regression');
  if (passed && Object.values(parts).every(({ compared }) => compared === 0)) {
    throw new UsageError('the reports have no row in common, so nothing was compared');
  }
  return {
    passed,
    differences,
    compared: {
      check: parts.check.compared,
      count: parts.count.compared,
      bench: parts.bench.compared,
      papers: parts.papers.compared,
    },
    notes: Object.values(parts).flatMap(({ notes = [] }) => notes),
  };
}
