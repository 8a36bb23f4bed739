import { table } from '../../reports/media/terminal/table.ts';
import type { Finding } from '../../reports/schema/check.ts';
import type { Report, Source } from '../../reports/schema/report.ts';
import { callText, clipped, counted, printable, shortenIntegers } from '../../reports/text.ts';
import { EXIT_CODES } from '../../reports/verdict.ts';
import { type Replayed, replayFinding } from '../check/replay.ts';
import { type Implementation, introduce } from '../exec/implementations.ts';
import { DEFAULT_LIMITS, type Limits } from '../exec/limits.ts';
import { readReport } from '../files/report-files.ts';
import { domainWords } from '../spec/domain-words.ts';
import { requirementsIn } from '../spec/requirements.ts';
import { absenceError, isInstalled } from '../targets/library-versions.ts';
import { declaring, sourceOf } from '../targets/sources.ts';
import { lackOf, UsageError } from '../usage-error.ts';
import { styleFor } from './colour.ts';
import type { Flags } from './flags.ts';

function recordedSource({ implementations }: Report, { implementation }: Finding): Source {
  const source = implementations.find(({ name }) => name === implementation)?.source;
  if (!source)
    throw new UsageError(`the report does not say where ${implementation} comes from: name a plug-in after it`);
  if (!isInstalled(source)) throw absenceError(source);
  return source.kind === 'module' ? { ...source, ...sourceOf(source.target) } : source;
}

/** A command may come from the report, so it is shown before it runs. */
async function load(source: Source, limits: Limits): Promise<Implementation> {
  if (source.kind === 'exec') console.error(printable(`Running ${source.target}`));
  return introduce(source, limits);
}

/** Exits with 1 while a finding that is not known, or that was asked for by number, still fails; 2 if all those were declined. */
export async function replay([path = '', plugin]: readonly string[], flags: Flags): Promise<number> {
  const report = await readReport(path);
  if (!report.check) throw new UsageError(`${path} has no check section, so there is nothing to replay`);
  const { findings } = report.check;
  const numbers = flags.finding ?? findings.map((_, index) => index + 1);
  const outside = numbers.find((number) => !findings[number - 1]);
  if (outside !== undefined)
    throw new UsageError(`there is no finding ${outside}: ${path} has ${counted(findings.length, 'finding')}`);
  if (numbers.length === 0) throw new UsageError(`${path} has no findings, so there is nothing to replay`);

  const [command] = flags.exec ?? [];
  const given: Source | undefined =
    command === undefined ? (plugin === undefined ? undefined : sourceOf(plugin)) : { kind: 'exec', target: command };
  const limits = {
    timeoutMs: flags.timeout ?? DEFAULT_LIMITS.timeoutMs,
    memoryMiB: flags.memory ?? DEFAULT_LIMITS.memoryMiB,
  };
  const loaded = new Map<string, Implementation>();
  const results: Replayed[] = [];
  for (const number of numbers) {
    const finding = findings[number - 1] as Finding;
    // A stand-in is a mended copy, so what was declared of the original holds for it, unless the flags say otherwise.
    const { domain, require, use } =
      report.implementations.find(({ name }) => name === finding.implementation)?.source ?? {};
    const source = declaring(given ?? recordedSource(report, finding), {
      domain: domainWords(flags.domain ?? domain),
      require: requirementsIn(flags.require ?? require),
      use: flags.use ?? use,
      operations: findings.map(({ operation }) => operation),
    });
    const implementation = loaded.get(source.target) ?? (await load(source, limits));
    loaded.set(source.target, implementation);
    if (!implementation.operations.some((name) => name === finding.operation))
      throw new UsageError(
        `finding ${number}: ${lackOf([finding.operation], implementation)}. Choose others with --finding`,
      );
    results.push(
      await replayFinding({ ...finding, timeoutMs: flags.timeout ?? finding.timeoutMs }, implementation, limits),
    );
  }

  const standIn = given && loaded.get(given.target);
  const style = styleFor(process.stdout);
  const brief = (text: string): string => clipped(shortenIntegers(text, 24), 120);
  const rows = results.map(({ finding, status, actual }, index) => [
    String(numbers[index]),
    {
      text: finding.known ? `${status} (known)` : status,
      paint: status === 'fixed' ? style.good : finding.known ? style.warning : style.bad,
    },
    standIn?.name ?? finding.implementation,
    brief(callText(finding.operation, finding.input)),
    brief(finding.expected),
    brief(actual),
  ]);
  const failing = results.filter(({ status }) => status === 'reproduced' || status === 'changed');
  const columns = ['finding', 'now', 'implementation', 'call', 'expected', 'actual'].map((title) => ({ title }));
  const excused = failing.filter(({ finding, status }) => finding.known && status !== 'changed' && !flags.finding);
  const declined = results.filter(({ status }) => status === 'declined');
  const remarks = [
    `Still failing: ${failing.length} of ${results.length}.`,
    ...(excused.length > 0 ? [`Known, and so no failure: ${excused.length}.`] : []),
    ...(declined.length > 0 ? [`Declined, and so not verified: ${declined.length}.`] : []),
  ];
  console.log([...table(columns, rows, style), '', remarks.join(' ')].join('\n'));
  if (failing.length > excused.length) return EXIT_CODES.failed;
  const fresh = results.filter(({ finding }) => !finding.known || flags.finding);
  const isUnverified = (fresh.length > 0 ? fresh : results).every((result) => declined.includes(result));
  if (isUnverified) console.log('Nothing to go on: every finding was declined.');
  return isUnverified ? EXIT_CODES.empty : EXIT_CODES.passed;
}
