/** Named facts about an input. A finding lists those that all its inputs share; an accepted one is bounded by them. */
import { abs, powerOfTwo, sizeOf } from '../../corpora/core/bits.ts';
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

const SIZE_BOUNDS = [8, 16, 31, 32, 53, 63, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16_384, 32_768, 65_536];

/** Strongest first. A bound implies those after it in its chain. */
const BOUNDS = [
  SIZE_BOUNDS.toReversed().map((n) => `bits>${n}`),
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

const SIZE_ENDS = SIZE_BOUNDS.map(powerOfTwo);

const classOfOperand = (value: bigint): number =>
  value === 0n ? 0 : value === 1n ? 1 : (value < 0n ? 2 : 4) + Number(BigInt.asUintN(1, value) === 1n);

/** Pairs of one class meet the same conditions. It is far quicker to find than they are. */
function classOfPair(input: Integers): number {
  const [a, b] = input as [bigint, bigint];
  const [left, right, gcd] = [abs(a), abs(b), certifiedGcd(input)];
  const order = left === right ? 0 : left < right ? 1 : 2;
  const larger = order === 1 ? right : left;
  let size = 0;
  while (size < SIZE_ENDS.length && larger >= (SIZE_ENDS[size] as bigint)) size++;
  const factor = 2 * Number(gcd === 1n) + Number(gcd === right);
  return (((size * 6 + classOfOperand(a)) * 6 + classOfOperand(b)) * 3 + order) * 4 + factor;
}

/** The conditions that hold for an input, as one number: a bit for each, of which there are fewer than 54. */
export function testedSignature(input: Integers): number {
  const facts = new Facts(input);
  let signature = 0;
  for (const { test, needsPair } of CANDIDATES)
    signature = 2 * signature + Number((input.length >= 2 || !needsPair) && test(facts));
  return signature;
}

const signatures = new Map<number, number>();

/** The same, and quick enough for every case that passes. */
export function signatureOf(input: Integers): number {
  if (input.length !== 2) return testedSignature(input);
  const key = classOfPair(input);
  if (!signatures.has(key)) signatures.set(key, testedSignature(input));
  return signatures.get(key) as number;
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
