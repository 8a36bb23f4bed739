/** Finds things among a module's exports, however it was compiled. */
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { operationLike } from '../../../corpora/core/signatures.ts';
import { shellWord } from '../../../reports/text.ts';

export type Exports = Record<string, unknown>;

export const hasProperties = (value: unknown): value is Exports =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** Outermost first. CommonJS, and TypeScript compiled to it, put the exports under one or two levels of `default`. */
export function holdersOf(module: unknown): Exports[] {
  const holders: Exports[] = [];
  for (let holder = module; hasProperties(holder) && holders.length < 3; holder = holder.default) holders.push(holder);
  return holders;
}

/** The object that has `operations`, where the module describes itself. */
export const definitionIn = (holders: readonly Exports[]): Exports | undefined =>
  holders.slice(holders.length > 1 ? 1 : 0).find((holder) => hasProperties(holder.operations));

/** A getter that throws is no export of ours to judge. */
export function read(holder: unknown, name: string): unknown {
  try {
    return hasProperties(holder) ? holder[name] : undefined;
  } catch {
    return undefined;
  }
}

/** The function of that name, with its holder as `this`. */
export function methodOf(holder: unknown, name: string): unknown {
  const found = read(holder, name);
  if (typeof found !== 'function') return undefined;
  return Reflect.get(holder as Exports, Symbol.toStringTag) === 'Module' ? found : found.bind(holder);
}

/** By a path such as `Maths.hcf`. The innermost wins: a CommonJS object's methods also appear outside it. */
export function functionAt(holders: readonly Exports[], path: string): { bound: unknown; own: unknown } | undefined {
  const names = path.split('.');
  const last = names.pop() ?? '';
  const parent = holders.map((holder) => names.reduce(read, holder)).findLast((holder) => methodOf(holder, last));
  return parent === undefined ? undefined : { bound: methodOf(parent, last), own: read(parent, last) };
}

const MOST_NAMES = 2000;

function namesIn(holder: unknown): string[] {
  if (!hasProperties(holder) || Array.isArray(holder) || ArrayBuffer.isView(holder)) return [];
  const names = Object.getOwnPropertyNames(holder).slice(0, MOST_NAMES);
  return names.filter(
    (name) => !/^(__esModule|default|module\.exports|prototype|length|name|arguments|caller)$/.test(name),
  );
}

export const exportedNames = (holders: readonly Exports[]): string[] => [...new Set(holders.flatMap(namesIn))];

/** For each operation, the first function whose name suggests it: an export, or a member of one. */
export function lookalikes(holders: readonly Exports[]): Map<OperationName, string> {
  const members = holders.flatMap((holder) =>
    namesIn(holder).flatMap((name) => namesIn(read(holder, name)).map((member) => `${name}.${member}`)),
  );
  const found = new Map<OperationName, string>();
  for (const path of [...exportedNames(holders), ...members]) {
    const operation = operationLike(path.slice(path.lastIndexOf('.') + 1));
    if (operation && !found.has(operation) && functionAt(holders, path)) found.set(operation, path);
  }
  return found;
}

const DEEPEST = 3;

/** A longer path to a function that ends in this one: `curve.Point.Fp.inv` for `Fp.inv`. */
export function deeperPath(holders: readonly Exports[], path: string): string | undefined {
  let level = holders.map((value): [prefix: string, value: unknown] => ['', value]);
  for (let depth = 0; depth < DEEPEST; depth++) {
    level = level
      .flatMap(([prefix, value]) =>
        namesIn(value).map((name): [string, unknown] => [`${prefix}${name}.`, read(value, name)]),
      )
      .filter(([, value]) => hasProperties(value))
      .slice(0, MOST_NAMES);
    const found = level.find(([, value]) => functionAt([value as Exports], path));
    if (found) return found[0] + path;
  }
  return undefined;
}

export const listed = (names: readonly string[]): string => names.slice(0, 30).join(', ') || 'nothing';

export const useFlag = (uses: Iterable<readonly [string, string]>): string =>
  `--use ${shellWord([...uses].map((pair) => pair.join('=')).join(','))}`;
