/** Loads a user's module and finds the operations in it. */
import type { Source } from '../../../reports/schema/report.ts';
import type { Implementation } from '../../implementations/define.ts';
import { importModule } from './import-module.ts';

type Exports = Record<string, unknown>;

const hasProperties = (value: unknown): value is Exports =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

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

export async function loadPlugin({ target }: Source, names: readonly string[]): Promise<Implementation<unknown>> {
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
