/** What would make a comparison or a look-up come out another way. */
import { abs, allOnes, bitLength } from '../../../corpora/core/bits.ts';
import type { Random } from '../../../corpora/core/random.ts';
import { ABOVE, EQUAL, integerOf, type Site, type Step } from '../../instrument/observe/sites.ts';
import type { Constraint } from './inversion.ts';

const MOST_MEMBERS = 4096;

/** What a look-up could find: keys, members, or runs of digits that a pattern spells out. */
export function membersOf(collection: unknown, operator: string): unknown[] {
  if (typeof collection === 'string') return [collection];
  if (collection instanceof RegExp) {
    const spelt = collection.source.replace(/(\w)\{(\d{1,3})[,\d]*\}/g, (_, digit: string, times) =>
      digit.repeat(times),
    );
    return spelt.match(/(?<!\\)[\da-f]{2,}/gi) ?? [];
  }
  if (collection instanceof Map || collection instanceof Set) {
    return collection.size > MOST_MEMBERS ? [] : [...collection.keys()];
  }
  if (Array.isArray(collection) || ArrayBuffer.isView(collection)) {
    const list = collection as unknown[];
    return operator === '[]' ? [0, list.length - 1, list.length] : Array.prototype.slice.call(list, 0, MOST_MEMBERS);
  }
  return operator === '[]' ? Object.keys(collection ?? {}).slice(0, MOST_MEMBERS) : [];
}

/** Both texts are read as numbers in one radix, once `wanted` is written over some of `text`. */
function respelt(random: Random, text: string, wanted: string, operator: string): Constraint[] {
  // A key such as "12,18" holds several numbers: the first that differs is put right.
  const [have = [], want = []] = [text, wanted].map(
    (spelt): string[] => spelt.replace(/\b0x/g, '').match(/[\da-f]+/gi) ?? [],
  );
  const place = Math.max(
    0,
    want.findIndex((digits, index) => digits !== have[index]),
  );
  const [old, digits] = [have[place], want[place]];
  if (old === undefined || digits === undefined || old.length > 20_000) return [];
  const room = Math.max(0, old.length - digits.length);
  const starts: Record<string, number[]> = { startsWith: [0], endsWith: [room], '===': [] };
  const start = random.pick(starts[operator] ?? [0, room, random.below(room + 1)]);
  const written = start === undefined ? digits : old.slice(0, start) + digits + old.slice(start + digits.length);
  const radixes = { '0b': /^[01]+$/, '': /^\d+$/, '0x': /./ };
  return Object.entries(radixes)
    .filter(([, pattern]) => pattern.test(old + written))
    .map(([prefix]) => ({ from: BigInt(prefix + old), to: BigInt(prefix + written), modulus: 0n }));
}

function toEqual(random: Random, value: unknown, other: unknown, operator = '==='): Constraint[] {
  if (typeof value === 'string' && typeof other === 'string') return respelt(random, value, other, operator);
  const [from, to] = [integerOf(value), integerOf(other)];
  return from === undefined || to === undefined ? [] : [{ from, to, modulus: 0n }];
}

/** Constraints for the left side of a step and for its right side, of which any one would bring the outcome about. */
export function constraintsFor(
  random: Random,
  site: Site,
  step: Step,
  outcome: number,
): [left: Constraint[], right: Constraint[]] {
  const { left, right } = step;
  if (site.kind === 'lookup') {
    if (typeof left === 'string') return [toEqual(random, left, right, site.operator), toEqual(random, right, left)];
    const member = random.pick(membersOf(left, site.operator));
    return [[], toEqual(random, right, member, left instanceof RegExp ? 'test' : '===')];
  }
  if (site.kind === 'arithmetic') {
    // A mask or a modulus: its result is a limb or a residue, which is at its rarest when empty or full.
    const [from, by = 0n] = [step.result, site.operator.startsWith('BigInt') ? left : right].map(integerOf);
    const full =
      site.operator === '&' ? by : site.operator === '%' ? abs(by) - 1n : allOnes(Math.min(Number(by), 4096));
    const to = random.pick([0n, 1n, full, full, full - 1n, full >> 1n, (full >> 1n) + 1n]);
    return [from === undefined ? [] : [{ from, to, modulus: 0n }], []];
  }
  const beyond = (direction: bigint) => (constraint: Constraint) => {
    const distance = random.oneIn(2) ? 1n : random.exactly(random.between(1, bitLength(constraint.to) + 1));
    return outcome === EQUAL
      ? constraint
      : { ...constraint, to: constraint.to + (outcome === ABOVE ? direction : -direction) * distance };
  };
  return [toEqual(random, left, right).map(beyond(1n)), toEqual(random, right, left).map(beyond(-1n))];
}
