import { type Report, SCHEMA_VERSION } from '../../reports/schema/report.ts';
import { closeAll } from '../files/case-files.ts';
import { lackOf, UsageError } from '../usage-error.ts';
import { describeEnvironment } from './environment.ts';
import { requireMeasurable } from './measured-corpora.ts';
import type { Options, Phase } from './options.ts';
import { PHASES } from './phases.ts';
import { type Selection, select } from './selection.ts';

/** A plug-in with none of the operations asked for, or an operation that nobody has, would pass without a call. */
function requireWork({ subjects, survey, options: { operations } }: Selection): void {
  if (survey) return;
  const idle = subjects.filter(
    (subject) => subject.installed && !subject.operations.some((name) => operations?.includes(name) ?? true),
  );
  const [first] = idle.length === subjects.length ? idle : idle.filter(({ source }) => source.kind !== 'built-in');
  if (first) throw new UsageError(lackOf(operations ?? [], first));
  const absent = operations?.filter((name) => subjects.every((one) => one.installed && !one.operations.includes(name)));
  if (subjects[0] && absent?.length) throw new UsageError(lackOf(absent, subjects[0]));
}

/** Runs the phases one after another, so that nothing runs beside a timing. */
export async function perform(phases: readonly Phase[], options: Options): Promise<Report> {
  const needsContenders = phases.some((phase) => phase !== 'papers');
  const selection = await select(options, { withPeers: phases.includes('bench'), withSubjects: needsContenders });
  const { subjects, against, peers, seed, profile, files } = selection;
  try {
    requireWork(selection);
    if (!phases.includes('check')) requireMeasurable(selection);
    const contenders = [...subjects, ...(against ? [against] : []), ...peers];
    const report: Report = {
      schemaVersion: SCHEMA_VERSION,
      environment: describeEnvironment(contenders.map(({ source }) => source)),
      seed,
      profile,
      implementations: contenders.map(({ operations, domain, notes, ...contender }) => ({
        ...contender,
        operations: [...operations],
        domain: [...domain.words],
        ...(notes?.length ? { notes: [...notes] } : {}),
      })),
    };
    // Only a check is split. The first shard does the rest, so that merged shards hold each section once.
    for (const phase of phases.filter((name) => name === 'check' || (options.shard?.index ?? 1) === 1)) {
      const section = await PHASES[phase](selection, (done, total, label) =>
        options.onProgress?.(phase, done / (total || 1), label),
      );
      Object.assign(report, { [phase]: section });
      options.onProgress?.(phase, 1, '');
      if (report.check?.bailed) break;
    }
    return report;
  } finally {
    await closeAll(files);
  }
}
