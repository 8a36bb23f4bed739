/** The built-in implementations that are not textbook algorithms. Each loads only when asked for. */
import type { Definition } from './define.ts';
import { LIBRARIES } from './libraries/index.ts';
import type { Library } from './libraries/library.ts';

interface BuiltIn extends Library {
  /** The npm package behind it. */
  readonly package?: string;
}

const fast: BuiltIn = {
  name: 'fast',
  description: 'The tuned code behind the exports of gcdlab/algorithms',
  uncountable: 'it computes in WebAssembly',
  load: async () => ({ operations: (await import('../../algorithms/fast/index.ts')).fast }),
};

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  [fast, ...LIBRARIES.map((library) => ({ ...library, package: library.name }))].map((entry) => [entry.name, entry]),
);

export async function loadBuiltIn(name: string): Promise<Definition<unknown>> {
  const listed = BUILT_INS.get(name);
  if (listed) return listed.load();
  const textbook = await (await import('./textbook/index.ts')).resolveTextbook(name);
  if (textbook) return textbook;
  throw new Error(`no built-in implementation is named ${name}`);
}
