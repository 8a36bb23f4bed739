import { OPERATION_NAMES, type OperationName } from '../../corpora/core/signatures.ts';
import type { Source } from '../../reports/schema/report.ts';
import { domainWords } from '../spec/domain-words.ts';
import { type Domain, domainOf } from '../spec/domains.ts';
import { loadBuiltIn } from '../targets/built-in.ts';
import { isInstalled, unsupportedVersion } from '../targets/library-versions.ts';
import { quoted, UsageError } from '../usage-error.ts';
import { launch } from './launch.ts';
import type { Limits } from './limits.ts';
import { mapOnCores } from './parallel.ts';

/** An implementation that is known to load, under the name that reports give it. */
export interface Implementation {
  readonly name: string;
  readonly source: Source;
  readonly installed: boolean;
  readonly unsupported?: string;
  readonly operations: readonly OperationName[];
  /** All that its author and the user have declared. */
  readonly domain: Domain;
  readonly language?: string;
  /** The export behind each operation that has another name in its module. */
  readonly use?: Readonly<Record<string, string>>;
  readonly notes?: readonly string[];
}

export async function introduce(source: Source, limits: Limits): Promise<Implementation> {
  const fallback = source.target.replace(/^\.\/(?=.)/, source.kind === 'module' ? '' : './');
  const within = (declared?: string | readonly string[]): Domain => domainOf(domainWords(declared, source.domain));
  if (!isInstalled(source)) {
    const unsupported = unsupportedVersion(source);
    return {
      name: fallback,
      source,
      installed: false,
      ...(unsupported && { unsupported }),
      operations: [],
      domain: within(),
    };
  }
  if (source.kind === 'built-in') {
    // Loading calls no operation, so it is safe here, and saves a process.
    const { operations, domain } = await loadBuiltIn(source.target).catch((error: Error) => {
      throw new UsageError(`cannot load ${quoted(source.target)}: ${error.message}`);
    });
    const offered = OPERATION_NAMES.filter((name) => name in operations);
    return { name: fallback, source, installed: true, operations: offered, domain: within(domain) };
  }
  const { child, name, domain, ...rest } = await launch(source, limits);
  await child.stop();
  return { name: name ?? fallback, source, installed: true, domain: within(domain), ...rest };
}

/** Loads each once, so that a plug-in that cannot load stops the run before it begins. Names come out distinct. */
export async function introduceAll(sources: readonly Source[], limits: Limits): Promise<Implementation[]> {
  const taken = new Set<string>();
  return (await mapOnCores(sources, (source) => introduce(source, limits))).map((implementation) => {
    let { name } = implementation;
    if (taken.has(name) && !implementation.source.target.endsWith(name))
      name = `${name} (${implementation.source.target})`;
    for (let copy = 2; taken.has(name); copy++) name = `${implementation.name} (${copy})`;
    taken.add(name);
    return { ...implementation, name };
  });
}
