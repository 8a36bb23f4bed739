import type { OperationName } from '../../corpora/core/signatures.ts';
import type { Source } from '../../reports/schema/report.ts';
import type { Contract } from '../spec/contract.ts';
import { domainWords } from '../spec/domain-words.ts';
import { domainOf } from '../spec/domains.ts';
import { requirementsIn } from '../spec/requirements.ts';
import { loadBuiltIn } from '../targets/built-in.ts';
import type { Definition } from '../targets/define.ts';
import { isInstalled, unsupportedVersion } from '../targets/library-versions.ts';
import { operationsSought } from '../targets/opt-in.ts';
import { quoted, UsageError } from '../usage-error.ts';
import { withExecutor } from './executor.ts';
import type { Limits } from './limits.ts';
import { mapOnCores } from './parallel.ts';
import type { Introduction } from './ready-line.ts';
import { aliasesOf } from './worker/invocation.ts';

/** An implementation that is known to load, under the name that reports give it. */
export interface Implementation extends Contract, Pick<Introduction, 'builds' | 'aliases'> {
  readonly name: string;
  readonly source: Source;
  readonly installed: boolean;
  readonly unsupported?: string;
  readonly operations: readonly OperationName[];
  readonly language?: string;
  /** The export behind each operation that has another name in its module. */
  readonly use?: Readonly<Record<string, string>>;
  readonly notes?: readonly string[];
}

export async function introduce(source: Source, limits: Limits): Promise<Implementation> {
  const fallback = source.target.replace(/^\.\/(?=.)/, source.kind === 'module' ? '' : './');
  // All that its author and the user have declared.
  const contractOf = (declared: Pick<Definition, 'domain' | 'require'> = {}): Contract => ({
    domain: domainOf(domainWords(declared.domain, source.domain)),
    require: requirementsIn(declared.require, source.require),
  });
  if (!isInstalled(source)) {
    const unsupported = unsupportedVersion(source);
    return {
      name: fallback,
      source,
      installed: false,
      ...(unsupported && { unsupported }),
      operations: [],
      ...contractOf(),
    };
  }
  if (source.kind === 'built-in') {
    // Loading calls no operation, so it is safe here, and saves a process.
    const definition = await loadBuiltIn(source.target).catch((error: Error) => {
      throw new UsageError(`cannot load ${quoted(source.target)}: ${error.message}`);
    });
    const offered = operationsSought(source).filter((name) => name in definition.operations);
    return {
      name: fallback,
      source,
      installed: true,
      operations: offered,
      aliases: aliasesOf(definition),
      ...contractOf(definition),
    };
  }
  const { child: _, name, ...introduction } = await withExecutor(source, limits, (executor) => executor.start());
  return { name: name ?? fallback, source, installed: true, ...introduction, ...contractOf(introduction) };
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
