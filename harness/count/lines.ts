/** Where the limb work of a row goes. */
import type { CountedLine } from '../../reports/schema/count.ts';
import type { Reading } from '../instrument/counting/index.ts';

const MOST_LINES = 10;

/** Means per input, largest first. */
export function linesOf(readings: readonly Reading[]): CountedLine[] {
  const lines = new Map<string, CountedLine>();
  for (const { operations, limbWork, ...place } of readings.flatMap(({ places }) => places)) {
    const key = JSON.stringify(place);
    const line = lines.get(key) ?? { ...place, operations: 0, limbWork: 0 };
    lines.set(key, { ...line, operations: line.operations + operations, limbWork: line.limbWork + limbWork });
  }
  return [...lines.values()]
    .sort((a, b) => b.limbWork - a.limbWork)
    .slice(0, MOST_LINES)
    .map((line) => ({
      ...line,
      operations: line.operations / readings.length,
      limbWork: line.limbWork / readings.length,
    }));
}
