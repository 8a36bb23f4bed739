/** What people call the columns of a table, the keys of a JSON object and the keys of a stanza. */

import { OPERATION_NAMES, type OperationName } from '../../core/signatures.ts';
import { INTEGER_TYPE } from './type-names.ts';

/** `result` is whatever the row's operation returns. A `label` is never read. */
export type Role = OperationName | 'result' | 'operation' | 'operands' | 'modulus' | 'label';

const words = (list: string): string[] => list.split(' ');

function byName<T extends string>(names: Partial<Record<T, string>>): Map<string, T> {
  const entries = Object.entries(names) as Array<[T, string]>;
  return new Map(entries.flatMap(([meaning, list]) => words(list).map((name): [string, T] => [name, meaning])));
}

const SYNONYMS = byName<OperationName>({
  gcd: 'hcf gcf ggt pgcd mcd greatestcommondivisor greatestcommonfactor highestcommonfactor',
  xgcd: 'egcd extgcd gcdext extendedgcd bezout',
  modInverse: 'modinv invmod inverse inv invert invm inversemod modularinverse ainv xinv',
  lcm: 'kgv ppcm mcm leastcommonmultiple lowestcommonmultiple',
  continuedFraction: 'contfrac cf quotients partialquotients',
});

/** Every operation goes by its own name. A signature's `spellings` are too loose here: `fast gcd` may head timings. */
const OPERATIONS = new Map([...OPERATION_NAMES.map((name) => [name.toLowerCase(), name] as const), ...SYNONYMS]);

const OTHER_ROLES = byName<Role>({
  result:
    'expected expect exp want result results res output out answer ans expectedresult expectedvalue expectedoutput',
  operation: 'operation op function func fn',
  operands: 'operands inputs values numbers nums args arguments pair input in',
  modulus: 'modulus mod modulo',
  label:
    'name id index idx i no nr row line case caseid test testid testcase testname tcid count label title comment ' +
    'comments note notes remark remarks description desc source tag tags bits seed date author authors meta metadata',
});

/** In order of preference. The first two names of a set must be present, and the rest follow while they are. */
export const OPERAND_NAMES: ReadonlyArray<readonly string[]> = [
  'a b c d e f',
  'first second third',
  'firstnumber secondnumber thirdnumber',
  'left right',
  'lhs rhs',
  'numerator denominator',
  'num den',
  'a m',
  'p q',
  'x y z',
  'u v w',
  'x m',
  'a p',
  'a n',
  'm n',
].map(words);

export const COFACTOR_NAMES: ReadonlyArray<readonly string[]> = ['x y', 's t', 'u v'].map(words);

const DECLARED_TYPE = new RegExp(`^\\s*${INTEGER_TYPE} (?=[a-z]\\w*$)|: ?(?:${INTEGER_TYPE}|integer|number)$`);

function withoutDecoration(name: string): string {
  return name
    .replace(/\^\s*[({]?[-−]1.*|⁻¹.*/, 'inv')
    .replace(/(?<=\S)\s*[([].*/, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^(?:operand|input|number|value|num|int|integer)(?=[abcxy]$)|(?<=^[a-z])(?:hex|dec)$/, '');
}

const lowered = (name: string): string => name.slice(0, 200).toLowerCase();

/** `Expected GCD`, `expected_gcd` and `expectedGcd` become one name. Types go, and whatever is in brackets. */
export const normalizeName = (name: string): string => withoutDecoration(lowered(name).replace(DECLARED_TYPE, ''));

/** The same, but a type stays, as part of the name. */
export const literalName = (name: string): string => withoutDecoration(lowered(name));

/** `long a` and `a: int`. Not `int a`, whose `int` is also a plain word for an operand. */
export const hasType = (name: string): boolean => normalizeName(name) !== literalName(name);

export function operationNamed(name: string): OperationName | undefined {
  return OPERATIONS.get(normalizeName(name.slice(name.lastIndexOf('.') + 1)));
}

/** Takes a normalized name. Single letters have no role by themselves: it depends on the other columns. */
export function roleOf(name: string): Role | undefined {
  if (name === '' || /^unnamed\d*$/.test(name)) return 'label';
  const bare = name.replace(
    /^(?:expected|expect|exp|want|true|correct|the)|(?:expected|result|value|ab|ofaandb)$/g,
    '',
  );
  return OPERATIONS.get(name) ?? OTHER_ROLES.get(name) ?? OPERATIONS.get(bare);
}

/** The name of an expected value of which `name` is a likely misspelling. Ignoring it would leave the values unchecked. */
export function misspeltResult(name: string): string | undefined {
  const letters = (word: string): string => [...word].sort().join('');
  const lacksOneLetter = (word: string, whole: string): boolean =>
    [...whole].some((_, index) => whole.slice(0, index) + whole.slice(index + 1) === word);
  return words('gcd lcm expected inverse result output').find(
    (known) =>
      letters(name) === letters(known) ||
      (known.length > 3 && (lacksOneLetter(name, known) || lacksOneLetter(known, name))),
  );
}
