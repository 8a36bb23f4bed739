/** The lines of a plug-in at which its work rose. */
import type { CountedLine } from '../../reports/schema/count.ts';
import type { RisenLine } from '../../reports/schema/gate.ts';

const MOST_LINES = 3;
/** Of the row's whole rise. Less is no part of the cause. */
const LEAST_SHARE = 0.05;

/** An edit moves lines, even to another file, so a line is known by its text. Equal ones are paired in their order. */
export function risenLines(base: readonly CountedLine[], head: readonly CountedLine[], rise: number): RisenLine[] {
  const inOrder = (lines: readonly CountedLine[]): CountedLine[] =>
    lines.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const unmatched = new Set(inOrder(base));
  const partners = new Map<CountedLine, CountedLine>();
  for (const keys of [['file', 'text'], ['text']] as const) {
    for (const line of inOrder(head).filter((one) => !partners.has(one))) {
      const old = [...unmatched].find((other) => keys.every((key) => other[key] === line[key]));
      if (old && unmatched.delete(old)) partners.set(line, old);
    }
  }
  return head
    .map((one) => ({
      file: one.file,
      line: one.line,
      text: one.text,
      base: partners.get(one)?.limbWork ?? 0,
      head: one.limbWork,
    }))
    .filter((line) => line.head - line.base >= LEAST_SHARE * rise)
    .sort((a, b) => b.head - b.base - (a.head - a.base))
    .slice(0, MOST_LINES);
}
