/** Named facts about an input. A finding lists those that all its inputs share; an accepted one is bounded by them. */
import { abs, sizeOf } from '../../corpora/core/bits.ts';
import { certifiedGcd } from './certificates.ts';
import type { Integers } from './outcome.ts';

/** Worked out once for all conditions. */
class Facts {
  readonly input: Integers;
  #bits: number | undefined;
  #gcd: bigint | undefined;

  constructor(input: Integers) {
    this.input = input;
  }

  get bits(): number {
    this.#bits ??= sizeOf(this.input);
    return this.#bits;
  }

  get gcd(): bigint {
    this.#gcd ??= certifiedGcd(this.input);
    return this.#gcd;
  }
}

type Test = (facts: Facts) => boolean;

const ofPair =
  (test: (a: bigint, b: bigint, facts: Facts) => boolean): Test =>
  (facts) =>
    facts.input.length <= 2 && test(facts.input[0] ?? 0n, facts.input[1] ?? 0n, facts);

function ofOperand(name: 'a' | 'b'): [string, Test][] {
  const tests: [string, (value: bigint) => boolean][] = [
    ['<0', (value) => value < 0n],
    ['=0', (value) => value === 0n],
    ['=1', (value) => value === 1n],
    ['>0', (value) => value > 0n],
    ['!=0', (value) => value !== 0n],
    [' even', (value) => BigInt.asUintN(1, value) === 0n],
    [' odd', (value) => BigInt.asUintN(1, value) === 1n],
  ];
  return tests.map(([suffix, test]) => [name + suffix, ofPair((a, b) => test(name === 'a' ? a : b))]);
}

const NAMED = new Map<string, Test>([
  ...ofOperand('a'),
  ...ofOperand('b'),
  ['|a|<|b|', ofPair((a, b) => abs(a) < abs(b))],
  ['|a|=|b|', ofPair((a, b) => abs(a) === abs(b))],
  ['|a|>|b|', ofPair((a, b) => abs(a) > abs(b))],
  ['b divides a', ofPair((_, b, { gcd }) => gcd === abs(b))],
  ['some negative', ({ input }) => input.some((value) => value < 0n)],
  ['some zero', ({ input }) => input.includes(0n)],
  ['coprime', ({ gcd }) => gcd === 1n],
  ['not coprime', ({ gcd }) => gcd !== 1n],
]);

export const CONDITION_NAMES: readonly string[] = [...NAMED.keys(), 'bits>N', 'bits<=N', 'length>N', 'length<=N'];

function testOfFacts(condition: string): Test | undefined {
  const [, measure, comparison, digits] = /^(bits|length)(>|<=)(\d+)$/.exec(condition) ?? [];
  if (digits === undefined) return NAMED.get(condition);
  const [bound, isAbove] = [Number(digits), comparison === '>'];
  return measure === 'bits' ? ({ bits }) => bits > bound === isAbove : ({ input }) => input.length > bound === isAbove;
}

/** Undefined when `condition` is none of ours. */
export function testOf(condition: string): ((input: Integers) => boolean) | undefined {
  const test = testOfFacts(condition);
  return test && ((input) => test(new Facts(input)));
}

/** Strongest first. A bound implies those after it in its chain. */
const BOUNDS = [
  [65_536, 32_768, 16_384, 8192, 4096, 2048, 1024, 512, 256, 128, 64, 63, 53, 32, 31, 16, 8].map((n) => `bits>${n}`),
  [8, 16, 32, 64, 128, 256, 1024].map((n) => `bits<=${n}`),
  [10_000, 1000, 100, 3, 2].map((n) => `length>${n}`),
  [0, 1].map((n) => `length<=${n}`),
];

const IMPLIES = new Map<string, readonly string[]>([
  ...BOUNDS.flatMap((chain) => chain.map((bound, index): [string, string[]] => [bound, chain.slice(index + 1)])),
  ...['a', 'b'].flatMap((x): [string, string[]][] => [
    [`${x}<0`, [`${x}!=0`, 'some negative']],
    [`${x}>0`, [`${x}!=0`]],
    [`${x}=0`, [`${x} even`, 'some zero']],
    [`${x}=1`, [`${x} odd`, `${x}>0`, `${x}!=0`]],
  ]),
]);

/** All that a finding can list. */
const CANDIDATES = [...NAMED.keys(), ...BOUNDS.flat()].map((name) => ({
  name,
  test: testOfFacts(name) as Test,
  needsPair: /\b[ab]\b/.test(name),
}));

/** The conditions that hold for an input, as one number: a bit for each, of which there are fewer than 54. */
export function signatureOf(input: Integers): number {
  const facts = new Facts(input);
  let signature = 0;
  for (const { test, needsPair } of CANDIDATES)
    signature = 2 * signature + Number((input.length >= 2 || !needsPair) && test(facts));
  return signature;
}

export function conditionsIn(signature: number): string[] {
  const digits = signature.toString(2).padStart(CANDIDATES.length, '0');
  return CANDIDATES.filter((_, index) => digits[index] === '1').map(({ name }) => name);
}

export const holding = (input: Integers): string[] => conditionsIn(signatureOf(input));

export function withoutImplied(conditions: readonly string[]): string[] {
  const implied = new Set(conditions.flatMap((name) => IMPLIES.get(name) ?? []));
  return conditions.filter((name) => !implied.has(name));
}

/** In the standard order. */
export function withImplied(conditions: readonly string[]): string[] {
  const all = new Set(conditions.flatMap((name) => [name, ...(IMPLIES.get(name) ?? [])]));
  return CANDIDATES.map(({ name }) => name).filter((name) => all.has(name));
}

/** What two findings' lists have in common, counting what each implies. */
export function sharedConditions(first: readonly string[], second: readonly string[]): string[] {
  const other = withImplied(second);
  return withoutImplied(withImplied(first).filter((name) => other.includes(name)));
}
