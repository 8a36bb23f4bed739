import type { Comparison } from '../../reports/comparison.ts';
import { renderComparisonMarkdown } from '../../reports/media/markdown/index.ts';
import { renderComparison } from '../../reports/media/terminal/index.ts';
import { compareReports } from '../compare/index.ts';
import { deliver } from '../files/destination.ts';
import { isComparison, mergeReports, readReport, readSaved } from '../files/report-files.ts';
import { readReport as readMerged } from '../index.ts';
import { UsageError } from '../usage-error.ts';
import { styleFor } from './colour.ts';
import { DEFAULT_FOLDER, type Flags } from './flags.ts';
import { publish, requireDestinations, summaryStream } from './output.ts';

async function publishComparison(comparison: Comparison, flags: Flags): Promise<number> {
  const stream = summaryStream(flags);
  stream.write(renderComparison(comparison, styleFor(stream)));
  if (flags.json !== undefined) await deliver(flags.json, `${JSON.stringify(comparison, null, 1)}\n`);
  if (flags.markdown !== undefined) await deliver(flags.markdown, renderComparisonMarkdown(comparison));
  return comparison.passed ? 0 : 1;
}

export async function renderSaved(paths: readonly string[], given: Flags): Promise<number> {
  const only = paths.length === 1 ? paths[0] : undefined;
  // One report may be rendered in its own folder. Merging must not replace one of its parts.
  const inputs = only === undefined ? paths : [];
  await requireDestinations(given, inputs);
  const saved = only === undefined ? await readMerged(...paths) : await readSaved(only);
  const { out, json, markdown, ...others } = given;
  const isOnlyForReports = Object.keys(others).length > 0;
  if (isComparison(saved)) {
    if (out !== undefined || isOnlyForReports)
      throw new UsageError(`${only} is a comparison, which has only --markdown and --json`);
    return publishComparison(saved, given);
  }
  const flags = (json ?? markdown) !== undefined || isOnlyForReports ? given : { out: DEFAULT_FOLDER, ...given };
  await requireDestinations(flags, inputs);
  return publish(only === undefined ? saved : mergeReports([saved]), flags, only);
}

export async function compareSaved([base = '', head = '']: readonly string[], flags: Flags): Promise<number> {
  await requireDestinations(flags, [base, head]);
  return publishComparison(compareReports(await readReport(base), await readReport(head), flags), flags);
}
