import { renderComparisonMarkdown } from '../../reports/media/markdown/index.ts';
import { renderComparison } from '../../reports/media/terminal/index.ts';
import { compareReports } from '../compare/index.ts';
import { deliver } from '../files/destination.ts';
import { readReport } from '../files/report-files.ts';
import { readReport as readMerged } from '../index.ts';
import { styleFor } from './colour.ts';
import type { Flags } from './flags.ts';
import { publish, requireDestinations, summaryStream } from './output.ts';

export async function renderSaved(paths: readonly string[], flags: Flags): Promise<number> {
  // One report may be rendered in its own folder. Merging must not replace one of its parts.
  await requireDestinations(flags, paths.length > 1 ? paths : []);
  return publish(await readMerged(...paths), flags, paths.length === 1 ? paths[0] : undefined);
}

export async function compareSaved([base = '', head = '']: readonly string[], flags: Flags): Promise<number> {
  await requireDestinations(flags, [base, head]);
  const comparison = compareReports(await readReport(base), await readReport(head), flags);
  const stream = summaryStream(flags);
  stream.write(renderComparison(comparison, styleFor(stream)));
  if (flags.json !== undefined) await deliver(flags.json, `${JSON.stringify(comparison, null, 1)}\n`);
  if (flags.markdown !== undefined) await deliver(flags.markdown, renderComparisonMarkdown(comparison));
  return comparison.passed ? 0 : 1;
}
