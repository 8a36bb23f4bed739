/** Named facts about an input. A finding lists those that all its inputs share; an accepted one is bounded by them. */
import { abs, sizeOf } from '../../corpora/bits.ts';
import { certifiedGcd, divides } from './certificates.ts';

type Integers = readonly bigint[];
type Test = (input: Integers) => boolean;

const ofPair =
  (test: (a: bigint, b: bigint) => boolean): Test =>
  ([a = 0n, b = 0n, ...more]) =>
    more.length === 0 && test(a, b);

function ofOperand(name: 'a' | 'b'): [string, Test][] {
  const tests: [string, (value: bigint) => boolean][] = [
    ['<0', (value) => value < 0n],
    ['=0', (value) => value === 0n],
    ['=1', (value) => value === 1n],
    ['>0', (value) => value > 0n],
    ['!=0', (value) => value !== 0n],
    [' even', (value) => (value & 1n) === 0n],
    [' odd', (value) => (value & 1n) === 1n],
  ];
  return tests.map(([suffix, test]) => [name + suffix, ofPair((a, b) => test(name === 'a' ? a : b))]);
}

const NAMED = new Map<string, Test>([
  ...ofOperand('a'),
  ...ofOperand('b'),
  ['|a|<|b|', ofPair((a, b) => abs(a) < abs(b))],
  ['|a|=|b|', ofPair((a, b) => abs(a) === abs(b))],
  ['|a|>|b|', ofPair((a, b) => abs(a) > abs(b))],
  ['b divides a', ofPair((a, b) => divides(b, a))],
  ['some negative', (input) => input.some((value) => value < 0n)],
  ['some zero', (input) => input.includes(0n)],
  ['coprime', (input) => certifiedGcd(input) === 1n],
  ['not coprime', (input) => certifiedGcd(input) !== 1n],
]);

export const CONDITION_NAMES: readonly string[] = [...NAMED.keys(), 'bits>N', 'bits<=N', 'length>N', 'length<=N'];

/** Undefined when `condition` is none of ours. */
export function testOf(condition: string): Test | undefined {
  const [, measure, comparison, bound] = /^(bits|length)(>|<=)(\d+)$/.exec(condition) ?? [];
  if (bound === undefined) return NAMED.get(condition);
  return (input) => (measure === 'bits' ? sizeOf(input) : input.length) > Number(bound) === (comparison === '>');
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

const CANDIDATES = new Map([...NAMED.keys(), ...BOUNDS.flat()].map((name) => [name, testOf(name) as Test]));

/** Those of `conditions` that hold for this input too; by default, of all that a finding can list. */
export function holding(input: Integers, conditions: readonly string[] = [...CANDIDATES.keys()]): string[] {
  return conditions.filter((name) => (input.length >= 2 || !/\b[ab]\b/.test(name)) && CANDIDATES.get(name)?.(input));
}

export function withoutImplied(conditions: readonly string[]): string[] {
  const implied = new Set(conditions.flatMap((name) => IMPLIES.get(name) ?? []));
  return conditions.filter((name) => !implied.has(name));
}

/** What two findings' lists have in common, counting what each implies. */
export function sharedConditions(first: readonly string[], second: readonly string[]): string[] {
  const follows = (name: string, list: readonly string[]): boolean =>
    list.some((given) => given === name || IMPLIES.get(given)?.includes(name));
  return withoutImplied([...CANDIDATES.keys()].filter((name) => follows(name, first) && follows(name, second)));
}
