/** Loads a user's module and finds the operations in it. */
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Jiti } from 'jiti';
import type { Implementation } from '../implementations/define.ts';

type Exports = Record<string, unknown>;

const hasProperties = (value: unknown): value is Exports =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** What Node alone cannot load and jiti can: TypeScript, imports without extensions, gcdlab where it is not installed. */
const NEEDS_JITI =
  /^ERR_(MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|UNSUPPORTED_DIR_IMPORT|REQUIRE_ESM)$|^MODULE_NOT_FOUND$/;

async function importModule(target: string): Promise<unknown> {
  const isPath = target.startsWith('.') || isAbsolute(target);
  const path = isPath ? resolve(target) : undefined;
  if (path !== undefined && /\.[cm]?js$/.test(path)) {
    try {
      return await import(pathToFileURL(path).href);
    } catch (error) {
      const code = hasProperties(error) ? String(error.code) : '';
      if (!NEEDS_JITI.test(code) && !(error instanceof SyntaxError)) throw error;
    }
  }
  const dist = dirname(dirname(dirname(fileURLToPath(import.meta.url))));
  const { createJiti } = createRequire(import.meta.url)('jiti') as typeof import('jiti');
  const alias = {
    'gcdlab/algorithms': join(dist, 'algorithms/index.js'),
    'gcdlab/corpora': join(dist, 'corpora/index.js'),
    gcdlab: join(dist, 'harness/index.js'),
  };
  const loader = (tsconfigPaths: boolean): Jiti =>
    createJiti(path ?? join(process.cwd(), 'index.js'), { interopDefault: false, tsconfigPaths, alias });
  let jiti: Jiti;
  try {
    jiti = loader(true);
  } catch {
    // A tsconfig.json that cannot be read costs only its path aliases.
    jiti = loader(false);
  }
  if (path !== undefined && statSync(path).isDirectory() && !jiti.esmResolve(path, { try: true }))
    throw new Error('it is a folder with no index file: name the module in it');
  return jiti.import(path ?? target).catch((error: NodeJS.ErrnoException) => {
    if (error?.code !== 'ERR_UNKNOWN_FILE_EXTENSION' || /\.[cm]?[jt]sx?$/.test(path ?? '.js')) throw error;
    throw new Error(
      'it is neither JavaScript nor TypeScript. Other languages run with --exec, and cases with --corpus',
    );
  });
}

function operationsOf(holder: Exports, names: readonly string[]): Exports {
  const isNamespace = Reflect.get(holder, Symbol.toStringTag) === 'Module';
  return Object.fromEntries(
    names.flatMap((name) => {
      const operation = holder[name];
      return typeof operation === 'function' ? [[name, isNamespace ? operation : operation.bind(holder)]] : [];
    }),
  );
}

function fromDefinition(definition: Exports, operations: Exports, names: readonly string[]): Implementation<unknown> {
  const stray = Object.keys(operations).find((name) => !names.includes(name) || typeof operations[name] !== 'function');
  const found = operationsOf(operations, names);
  if (Object.keys(found).length === 0 || (stray !== undefined && names.includes(stray) && operations[stray] != null)) {
    throw new Error(
      `its operations must be functions named ${names.join(', ')}; it has ${Object.keys(operations).join(', ') || 'none'}`,
    );
  }
  const hooks = ['encode', 'decode', 'accepts'];
  const broken = hooks.find((hook) => definition[hook] !== undefined && typeof definition[hook] !== 'function');
  if (broken) throw new Error(`its ${broken} must be a function`);
  const name = typeof definition.name === 'string' ? definition.name : undefined;
  return { name, ...operationsOf(definition, hooks), operations: found };
}

export async function loadPlugin(target: string, names: readonly string[]): Promise<Implementation<unknown>> {
  // CommonJS, and TypeScript compiled to it, put the exports under one or two levels of `default`.
  const holders: Exports[] = [];
  for (let holder = await importModule(target); hasProperties(holder) && holders.length < 3; holder = holder.default) {
    holders.push(holder);
  }
  for (const holder of holders.slice(holders.length > 1 ? 1 : 0)) {
    if (hasProperties(holder.operations)) return fromDefinition(holder, holder.operations, names);
  }

  // The innermost wins: a CommonJS object's methods also appear outside it, without their `this`.
  const operations: Exports = Object.assign({}, ...holders.map((holder) => operationsOf(holder, names)));
  const isNamedOperation = (value: unknown): boolean =>
    holders.some((holder) => names.some((name) => holder[name] === value));
  const byDefault = holders.find((holder) => typeof holder === 'function');
  if (byDefault && !isNamedOperation(byDefault)) operations.gcd ??= byDefault;
  if (Object.keys(operations).length > 0) return { operations };

  const exported = new Set(holders.flatMap(Object.keys).filter((name) => name !== '__esModule'));
  if (holders.length > 1) exported.delete('default');
  const list = [...exported].slice(0, 30).join(', ') || 'nothing';
  throw new Error(`it has no operation. It exports ${list}; export one of ${names.join(', ')}, or gcd as the default`);
}
