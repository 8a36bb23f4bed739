import { OPERATION_NAMES, type OperationName } from '../../corpora/case.ts';
import type { Source } from '../../reports/schema/report.ts';
import { loadBuiltIn } from '../implementations/built-in.ts';
import { isInstalled } from '../implementations/sources.ts';
import { quoted, UsageError } from '../usage-error.ts';
import { mapOnCores } from './lanes.ts';
import { launch } from './launch.ts';
import type { Limits } from './limits.ts';

/** An implementation that is known to load, under the name that reports give it. */
export interface Contender {
  readonly name: string;
  readonly source: Source;
  readonly installed: boolean;
  readonly operations: readonly OperationName[];
}

export async function introduce(source: Source, limits: Limits): Promise<Contender> {
  const fallback = source.target.replace(/^\.\/(?=.)/, source.kind === 'module' ? '' : './');
  if (!isInstalled(source)) return { name: fallback, source, installed: false, operations: [] };
  if (source.kind === 'built-in') {
    // Loading calls no operation, so it is safe here, and saves a process.
    const { operations } = await loadBuiltIn(source.target).catch((error: Error) => {
      throw new UsageError(`cannot load ${quoted(source.target)}: ${error.message}`);
    });
    return {
      name: fallback,
      source,
      installed: true,
      operations: OPERATION_NAMES.filter((name) => name in operations),
    };
  }
  const { child, name, operations } = await launch(source, limits);
  await child.stop();
  return { name: name ?? fallback, source, installed: true, operations };
}

/** Loads each once, so that a plug-in that cannot load stops the run before it begins. Names come out distinct. */
export async function introduceAll(sources: readonly Source[], limits: Limits): Promise<Contender[]> {
  const taken = new Set<string>();
  return (await mapOnCores(sources, (source) => introduce(source, limits))).map((contender) => {
    let { name } = contender;
    if (taken.has(name) && !contender.source.target.endsWith(name)) name = `${name} (${contender.source.target})`;
    for (let copy = 2; taken.has(name); copy++) name = `${contender.name} (${copy})`;
    taken.add(name);
    return { ...contender, name };
  });
}
