/** What the log gains under GitHub Actions. */
import { randomUUID } from 'node:crypto';
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { type Place, renderAnnotations } from '../../reports/media/annotations.ts';
import type { Finding } from '../../reports/schema/check.ts';
import type { Report, Source } from '../../reports/schema/report.ts';

const LONGEST_SOURCE_BYTES = 2 ** 22;

/** A module's file, or the files that a command names. The last of those is the script, where it has an interpreter. */
function pathsOf({ kind, target }: Source): string[] {
  if (kind === 'built-in') return [];
  return kind === 'module' ? [target] : target.split(/[\s'"]+/).reverse();
}

function placeIn(path: string, name: string, root: string): Place | undefined {
  try {
    const file = relative(realpathSync(root), realpathSync(path));
    const stats = statSync(path);
    if (!stats.isFile() || file.split(sep)[0] === '..' || isAbsolute(file)) return undefined;
    const lines = stats.size > LONGEST_SOURCE_BYTES ? [] : readFileSync(path, 'utf8').split('\n');
    const index = lines.findIndex((line) => /\b(?:function|const|let|var|def)\s+(\w+)/.exec(line)?.[1] === name);
    return { file: file.replaceAll(sep, '/'), line: index < 0 ? undefined : index + 1 };
  } catch {
    // A package, or a report from another checkout: the annotation then belongs to the run alone.
    return undefined;
  }
}

/** The summary for the terminal, after an annotation for each finding. Elsewhere it is unchanged. */
export function withAnnotations(summary: string, report: Report, environment: NodeJS.ProcessEnv): string {
  if (environment.GITHUB_ACTIONS !== 'true') return summary;
  function placeOf({ implementation, operation }: Finding): Place | undefined {
    const source = report.implementations.find(({ name }) => name === implementation)?.source;
    const root = environment.GITHUB_WORKSPACE || '.';
    const name = source?.use?.[operation] ?? operation;
    return source && pathsOf(source).flatMap((path) => placeIn(path, name, root) ?? [])[0];
  }
  // The runner would obey a plug-in's message that looks like a workflow command.
  const token = randomUUID();
  const inert = /::|##\[/.test(summary) ? `::stop-commands::${token}\n${summary}::${token}::\n` : summary;
  return renderAnnotations(report, placeOf) + inert;
}
