/** Works out from their names which columns hold the operands, the expected values and the operation. */

import type { OperationName } from '../../core/signatures.ts';
import { InputError, quote } from '../errors.ts';
import { MAX_COLUMNS } from '../limits.ts';
import type { Note } from '../rows.ts';
import {
  COFACTOR_NAMES,
  hasType,
  misspeltResult,
  normalizeName,
  OPERAND_NAMES,
  type Role,
  roleOf,
} from './column-names.ts';
import { IMPLIED_OPERATIONS } from './implied-operations.ts';

/** Columns are given by index. */
export interface Layout {
  readonly names: readonly string[];
  /** A single column holds a list. */
  readonly operands: readonly number[];
  /** The operands have no known names, and were found by ruling out the other columns. */
  readonly guessed: boolean;
  readonly results: ReadonlyArray<{ column: number; of: OperationName | 'result' }>;
  readonly cofactors: readonly number[];
  readonly operation: number | undefined;
  /** The second operand is called a modulus, so a plain `expected` is an inverse. */
  readonly modular: boolean;
  readonly labels: readonly number[];
  readonly unknown: readonly number[];
}

const NOT_RESULTS: ReadonlyArray<Role | undefined> = ['operation', 'operands', 'modulus', 'label', undefined];

function lettered(keys: readonly string[]): number[] | undefined {
  for (const set of OPERAND_NAMES) {
    const columns = set.map((name) => keys.indexOf(name));
    const present = columns.includes(-1) ? columns.slice(0, columns.indexOf(-1)) : columns;
    // Either of m and n may be the modulus, and custom puts the modulus second.
    if (present.length >= 2) return set[0] === 'm' ? present.sort((i, j) => i - j) : present;
  }
  return undefined;
}

/** `n1, n2, n3` or `operand0, operand1`. */
function numbered(keys: readonly string[]): number[] | undefined {
  const second = keys.find((key) => /^\p{L}+1$/u.test(key) && roleOf(key) === undefined);
  const stem = second?.slice(0, -1);
  if (stem === undefined || /^(?:col|column|field)$/.test(stem)) return undefined;
  const columns: number[] = [];
  for (let n = keys.includes(`${stem}0`) ? 0 : 1; keys.includes(stem + n); n++) columns.push(keys.indexOf(stem + n));
  return columns.length >= 2 ? columns : undefined;
}

function operandColumns(keys: readonly string[], roles: ReadonlyArray<Role | undefined>): number[] | undefined {
  const unnamed = keys.flatMap((_, column) => (roles[column] === undefined ? [column] : []));
  const list = roles.indexOf('operands');
  const modulus = roles.indexOf('modulus');
  if (modulus >= 0) {
    const candidates = list >= 0 ? [list] : unnamed;
    const value = candidates.length === 1 ? candidates[0] : candidates.find((i) => /^[ax]$/.test(keys[i] ?? ''));
    return value === undefined ? undefined : [value, modulus];
  }
  const known = lettered(keys) ?? numbered(keys);
  return known ?? (list >= 0 ? [list] : undefined);
}

/** Beside a known name, as in `width, height, gcd`, two others can only be the operands. */
function leftOverColumns(keys: readonly string[], roles: ReadonlyArray<Role | undefined>): number[] | undefined {
  const anchored = keys.some((key, column) => key !== '' && roles[column] !== undefined);
  const unnamed = keys.flatMap((_, column) => (roles[column] === undefined ? [column] : []));
  const named = unnamed.every((column) => /^\p{L}/u.test(keys[column] ?? ''));
  return anchored && named && unnamed.length === 2 && !roles.includes('modulus') ? unnamed : undefined;
}

/** Undefined where the names do not show the operands. */
export function layoutOf(names: readonly string[]): Layout | undefined {
  if (names.length > MAX_COLUMNS) return undefined;
  const keys = names.map(normalizeName);
  const roles = keys.map(roleOf);
  const known = operandColumns(keys, roles);
  const operands = known ?? leftOverColumns(keys, roles);
  if (operands === undefined) return undefined;
  const free = keys.map((_, column) => column).filter((column) => !operands.includes(column));

  const { plain } = IMPLIED_OPERATIONS;
  for (const column of free) {
    if (/^[gd]$/.test(keys[column] ?? '') && !roles.includes(plain)) roles[column] = plain;
  }
  const results = free.flatMap((column) =>
    NOT_RESULTS.includes(roles[column]) ? [] : [{ column, of: roles[column] as OperationName | 'result' }],
  );
  const cofactorPairs = COFACTOR_NAMES.map((pair) => pair.map((name) => keys.indexOf(name)));
  const cofactors = cofactorPairs.find((pair) => pair.every((column) => free.includes(column))) ?? [];
  const operation = free.find((column) => roles[column] === 'operation');
  const used = [...results.map(({ column }) => column), ...cofactors, operation];
  const unused = free.filter((column) => !used.includes(column));
  const [first = '', second = ''] = operands.map((column) => keys[column]);
  return {
    names,
    operands,
    guessed: known === undefined,
    results,
    cofactors,
    operation,
    modular: roles.includes('modulus') || (second === 'm' && first !== 'n'),
    labels: unused.filter((column) => roles[column] === 'label'),
    unknown: unused.filter((column) => roles[column] !== 'label'),
  };
}

/** Refuses names that would leave numbers unread by mistake, and notes the ones ignored. */
export function reviewLayout({ names, operands, guessed, results, labels, unknown }: Layout, note: Note): void {
  const nameOf = (column: number): string => names[column] ?? '';
  const read = [...operands, ...results.map(({ column }) => column)].map((column) => normalizeName(nameOf(column)));
  for (const name of unknown.map(nameOf)) {
    if (read.includes(normalizeName(name))) throw new InputError(`${quote(name)} appears twice`);
    const meant = misspeltResult(normalizeName(name));
    if (meant) throw new InputError(`unknown name ${quote(name)}: is it "${meant}"?`);
  }
  if (guessed) note(`${operands.map((column) => quote(nameOf(column))).join(' and ')} are taken for the operands`);
  if (operands.length > 2 && results.length === 0 && operands.map(nameOf).some(hasType)) {
    note(`${operands.length} columns are read as operands, with no expected value; to state one, name its column gcd`);
  }
  const ignored = [...labels, ...unknown].map((column) =>
    nameOf(column) === '' ? `column ${column + 1}, which has no name` : quote(nameOf(column)),
  );
  if (ignored.length > 0) note(`ignored: ${ignored.slice(0, 10).join(', ')}${ignored.length > 10 ? ', …' : ''}`);
}

/** For keys, which each case spells out again. Files repeat a few sets of them, so each set is worked out once. */
export function layoutCache(review: (layout: Layout) => void): (names: readonly string[]) => Layout | undefined {
  const layouts = new Map<string, Layout | undefined>();
  return (names) => {
    const signature = names.join('\n');
    if (!layouts.has(signature)) {
      if (layouts.size >= 256) layouts.clear();
      const layout = layoutOf(names);
      if (layout) review(layout);
      layouts.set(signature, layout);
    }
    return layouts.get(signature);
  };
}

export function noOperands(names: readonly string[]): InputError {
  const found = names.length === 0 ? 'an empty case' : `${names.slice(0, 8).map(quote).join(', ')}`;
  return new InputError(`expected two operands, named a and b for example, but found ${found}`);
}
