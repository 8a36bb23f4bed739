/** Loads a user's module and finds the operations in it. */
import { isOperationName, OPERATION_NAMES, operationLike } from '../../../corpora/core/signatures.ts';
import type { Source } from '../../../reports/schema/report.ts';
import type { Rewriting } from '../../instrument/rewriting.ts';
import { domainWords, wordsFor } from '../../spec/domain-words.ts';
import { operationsSought } from '../../targets/opt-in.ts';
import { nearest } from '../../usage-error.ts';
import { isClass } from './function-text.ts';
import { importModule } from './import-module.ts';
import { initialised } from './initialisation.ts';
import type { Invoked } from './invocation.ts';
import {
  definitionIn,
  type Exports,
  exportedNames,
  functionAt,
  holdersOf,
  listed,
  lookalikes,
  methodOf,
  useFlag,
} from './module-exports.ts';
import { declaredWords, namedHooks } from './named-hooks.ts';
import { NeedsPlugin } from './needs-plugin.ts';
import { promisingModule } from './package-modules.ts';
import { usedFunction } from './used-function.ts';

export interface Loaded extends Invoked {
  /** What its author should know: an export that is not checked, a hook that is not used. */
  readonly notes?: readonly string[];
  readonly use?: Uses;
}

type Uses = Readonly<Record<string, string>>;

/** Each operation under its own name, unless `--use` gives another. */
function operationsIn(holders: readonly Exports[], source: Source, use: Uses): Exports {
  return Object.fromEntries(
    operationsSought(source).flatMap((name) => {
      const text = use[name];
      const found = text === undefined ? functionAt(holders, name)?.bound : usedFunction(name, text, holders, source);
      return found ? [[name, found]] : [];
    }),
  );
}

function fromDefinition(definition: Exports, table: Exports, holders: readonly Exports[], source: Source): Loaded {
  const { use = {} } = source;
  const names: readonly string[] = operationsSought(source);
  const used = Object.entries(operationsIn([...holders, table], source, use)).filter(([name]) => name in use);
  const operations = { ...operationsIn([table], source, {}), ...Object.fromEntries(used) };
  const strays = Object.keys(table).filter((key) => !names.includes(key) && !Object.values(use).includes(key));
  const notes = strays.map((key) => {
    if (isOperationName(key)) return `operations.${key} is checked only on request: add ${useFlag([[key, key]])}`;
    const like = operationLike(key) ?? nearest(key, names) ?? 'OPERATION';
    return `operations.${key} is not checked, since no operation has that name: rename it, or add ${useFlag([[like, key]])}`;
  });
  if (Object.keys(operations).length === 0 || names.some((name) => table[name] != null && !operations[name])) {
    const has = Object.keys(table).join(', ') || 'none';
    throw new Error([`its operations must be functions named ${names.join(', ')}; it has ${has}`, ...notes].join('. '));
  }
  const hooks = ['encode', 'decode', 'accepts'].filter((hook) => definition[hook] !== undefined);
  const broken = hooks.find((hook) => typeof definition[hook] !== 'function');
  if (broken) throw new Error(`its ${broken} must be a function`);
  return {
    ...definition,
    ...Object.fromEntries(hooks.map((hook) => [hook, methodOf(definition, hook)])),
    name: typeof definition.name === 'string' ? definition.name : undefined,
    domain: declaredWords('domain', definition.domain, notes),
    require: declaredWords('require', definition.require, notes),
    operations,
    notes,
    use,
  };
}

async function fromExports(holders: readonly Exports[], source: Source, factory: unknown): Promise<Loaded> {
  const { use = {}, domain } = source;
  const names = operationsSought(source);
  const operations = operationsIn(holders, source, use);
  const byDefault = holders.find((holder) => typeof holder === 'function');
  const isTaken = names.some((name) => functionAt(holders, use[name] ?? name)?.own === byDefault);
  const isGcd = byDefault && byDefault !== factory && !isTaken && !isClass(byDefault) && !operations.gcd;
  if (isGcd) operations.gcd = byDefault;

  const unchecked = [...lookalikes(holders)].filter(
    ([name, path]) => !(name in operations) && !Object.values(use).includes(path),
  );
  const advice = `${listed(unchecked.map(([, path]) => path))} can be checked with ${useFlag(unchecked)}`;
  if (Object.keys(operations).length === 0) {
    const mend =
      unchecked.length > 0 ? advice : `export one of ${names.join(', ')}, or gcd as the default, or add --use gcd=NAME`;
    throw new Error(`it has no operation. It exports ${listed(exportedNames(holders))}; ${mend}`);
  }
  const notes = unchecked.length > 0 ? [advice] : [];
  return {
    ...(await namedHooks(holders, operations, notes, domain)),
    operations,
    notes,
    use: isGcd ? { ...use, gcd: 'default' } : use,
  };
}

/** The domain `number` is a codec too, for a plug-in that has none. */
function onNumbers(loaded: Loaded, { domain }: Source): Loaded {
  const words = domainWords(loaded.domain, domain);
  const encoded = OPERATION_NAMES.filter((operation) => wordsFor(operation, words).includes('number'));
  if (loaded.encode || encoded.length === 0) return loaded;
  const decode = (value: unknown): bigint => (typeof value === 'number' ? BigInt(value) : (undefined as never));
  return { ...loaded, encode: Number, decode: loaded.decode ?? decode, encoded };
}

async function fromHolders(holders: readonly Exports[], source: Source, factory: unknown): Promise<Loaded> {
  const definition = definitionIn(holders);
  const loaded = definition
    ? fromDefinition(definition, definition.operations as Exports, holders, source)
    : await fromExports(holders, source, factory);
  return onNumbers(loaded, source);
}

export async function loadPlugin(source: Source, rewriting?: Rewriting): Promise<Loaded> {
  const { target } = source;
  try {
    const holders = holdersOf(await importModule(target, rewriting));
    return await initialised(holders, (ready, factory) => fromHolders(ready, source, factory), source.domain);
  } catch (error) {
    const other =
      error instanceof Error &&
      !(error instanceof NeedsPlugin) &&
      !error.message.includes('can be checked') &&
      (await promisingModule(target, importModule));
    if (other) throw new Error(`${error.message}. Another of its modules may do: gcdlab check ${other}`);
    throw error;
  }
}
