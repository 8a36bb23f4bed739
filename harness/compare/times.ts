import type { Difference } from '../../reports/comparison.ts';
import type { Report } from '../../reports/schema/report.ts';
import { duration, ratio } from '../../reports/text.ts';
import { type Part, sideBySide, subjectOf } from './rows.ts';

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

export function compareTimes(base: Report, head: Report, failSlower: number | undefined): Part {
  const unlike = base.bench && head.bench ? mismatches(base, head) : [];
  // Where an implementation drops out for slowness depends on the machine's mood, so that is no vanished row.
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
