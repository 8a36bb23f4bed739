/** Coverage as an lcov tracefile. A line is listed where a branch begins on it, and has been run if any of those has. */
import type { Coverage } from '../schema/check.ts';
import type { Report } from '../schema/report.ts';

function record({ implementation, file, hit = [], missed }: Coverage): string[] {
  const branches = [
    ...hit.map((place) => ({ ...place, taken: 1 })),
    ...missed.map((place) => ({ ...place, taken: 0 })),
  ];
  branches.sort((a, b) => a.line - b.line || a.column - b.column);
  const lines = new Map<number, number>();
  for (const { line, taken } of branches) lines.set(line, Math.max(taken, lines.get(line) ?? 0));
  const onLine = (line: number): typeof branches => branches.filter((branch) => branch.line === line);
  return [
    // lcov takes only word characters for the name of a test.
    `TN:${implementation.replace(/\W/g, '_')}`,
    `SF:${file.replace(/[\r\n]/g, ' ')}`,
    ...[...lines.keys()].flatMap((line) => onLine(line).map(({ taken }, index) => `BRDA:${line},0,${index},${taken}`)),
    `BRF:${branches.length}`,
    `BRH:${hit.length}`,
    ...[...lines].map(([line, taken]) => `DA:${line},${taken}`),
    `LF:${lines.size}`,
    `LH:${[...lines.values()].filter(Boolean).length}`,
    'end_of_record',
  ];
}

/** Empty where nothing was measured, or the report is too old to say where its reached branches are. */
export function renderLcov({ check }: Report): string {
  const files = (check?.coverage ?? []).filter(({ hit }) => hit !== undefined);
  return files.flatMap((file) => record(file).map((line) => `${line}\n`)).join('');
}
