/** The built-in implementations that are not textbook algorithms. Each loads only when asked for. */
import type { Implementation } from './define.ts';

interface BuiltIn {
  readonly description: string;
  /** The npm package behind it. */
  readonly package?: string;
  load(): Promise<Implementation<unknown>>;
}

type Adapter = Promise<{ load(): Promise<Implementation<unknown>> }>;

const library = (name: string, description: string, adapter: () => Adapter): [string, BuiltIn] => [
  name,
  { description, package: name, load: async () => (await adapter()).load() },
];

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map([
  [
    'fast',
    {
      description: 'The tuned code behind the exports of gcdlab/algorithms',
      load: async () => ({ operations: (await import('../../algorithms/fast/index.ts')).fast }),
    },
  ],
  library('bn.js', "bn.js's gcd, egcd and invm", () => import('./libraries/bn.ts')),
  library('jsbi', 'Classic Euclid on JSBI, which has no gcd', () => import('./libraries/jsbi.ts')),
  library('bigint-gcd', 'Lehmer and half-GCD on bigint', () => import('./libraries/bigint-gcd.ts')),
  library('gmp-wasm', 'GMP compiled to WebAssembly', () => import('./libraries/gmp-wasm.ts')),
  library('big-integer', "BigInteger.js's gcd, lcm and modInv", () => import('./libraries/big-integer.ts')),
  library('jsbn', "Tom Wu's gcd and modInverse", () => import('./libraries/jsbn.ts')),
  library('fraction.js', "Fraction.js's gcd, lcm and toContinued", () => import('./libraries/fraction.ts')),
  library('mathjs', "math.js's gcd, xgcd, invmod and lcm", () => import('./libraries/mathjs.ts')),
]);

export async function loadBuiltIn(name: string): Promise<Implementation<unknown>> {
  const listed = BUILT_INS.get(name);
  if (listed) return listed.load();
  const textbook = await (await import('../backends/textbook.ts')).resolveTextbook(name);
  if (textbook) return textbook;
  throw new Error(`no built-in implementation is named ${name}`);
}
