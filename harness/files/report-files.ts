/** Reads and merges reports. */

import type { Comparison } from '../../reports/comparison.ts';
import { comparisonSchema } from '../../reports/schema/comparison.ts';
import { type Report, reportSchema, SCHEMA_VERSION } from '../../reports/schema/report.ts';
import { mergeChecks } from '../check/merge.ts';
import { UsageError } from '../usage-error.ts';
import { type JsonFile, readJson, validated } from './json-file.ts';

export const readReport = async (path: string): Promise<Report> => reportIn(await readJson(path), path);

/** A report, or what `gcdlab compare --json` wrote. */
export async function readSaved(path: string): Promise<Report | Comparison> {
  const file = await readJson(path);
  if (!isComparison(file.value)) return reportIn(file, path);
  return validated(comparisonSchema, file.value, (keys) => `${file.placeOf(keys)}: not a valid comparison`);
}

export const isComparison = (value: unknown): value is Comparison =>
  typeof value === 'object' && value !== null && 'differences' in value && !('schemaVersion' in value);

function reportIn({ value, placeOf }: JsonFile, path: string): Report {
  if (isComparison(value)) throw new UsageError(`${path} is a comparison, which only gcdlab report takes, and alone`);
  const version = (value as { schemaVersion?: unknown } | null)?.schemaVersion;
  if (version === undefined) throw new UsageError(`${path} is not a gcdlab report: it has no schemaVersion`);
  if (typeof version === 'number' && version > SCHEMA_VERSION) {
    throw new UsageError(
      `${path} has schema version ${version}, newer than the ${SCHEMA_VERSION} that this gcdlab reads: upgrade gcdlab`,
    );
  }
  return validated(reportSchema, value, (keys) => `${placeOf(keys)}: not a valid report`);
}

/** Joins the shards of a check, and the sections that different commands wrote. */
export function mergeReports(reports: readonly Report[]): Report {
  const [first] = reports;
  if (!first) throw new UsageError('there is no report to merge');
  if (reports.length > 1 && reports.some(({ gate }) => gate))
    throw new UsageError('cannot merge: the report of gcdlab gate is whole, and is rendered alone');
  const only = <Key extends 'count' | 'bench' | 'papers' | 'words'>(key: Key): Report[Key] => {
    const sections = reports.filter((report) => report[key]);
    if (sections.length > 1) throw new UsageError(`cannot merge: more than one report has a ${key} section`);
    return sections[0]?.[key];
  };
  const other = reports.find(({ seed }) => seed !== first.seed);
  if (other) throw new UsageError(`cannot merge: the reports have different seeds, ${first.seed} and ${other.seed}`);

  const implementations = [
    ...new Map(reports.flatMap((report) => report.implementations).map((entry) => [entry.name, entry])).values(),
  ];
  const [check, ...moreChecks] = reports.flatMap((report) => report.check ?? []);
  const incomplete = [...new Set(reports.flatMap((report) => report.incomplete ?? []))].join('; ');
  return {
    ...first,
    ...(incomplete && { incomplete }),
    // Only times depend on the machine.
    environment: (reports.find((report) => report.bench) ?? reports.find((report) => report.words) ?? first)
      .environment,
    implementations,
    check: check && mergeChecks(implementations, incomplete !== '', [check, ...moreChecks]),
    count: only('count'),
    bench: only('bench'),
    papers: only('papers'),
    words: only('words'),
  };
}
