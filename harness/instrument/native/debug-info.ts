/** Where addresses are in the source, from the output of addr2line and objdump. */
import { normalize } from 'node:path';

export interface Frame {
  readonly function: string;
  readonly file: string;
  readonly line: number;
  /** 1 where it is not known. */
  readonly column: number;
}

/** A row of DWARF's table of lines holds from its address to that of the next. Line 0 is no line. */
export interface LineRow {
  readonly address: number;
  readonly line: number;
  readonly column: number;
}

/** Reads `objdump --dwarf=rawline`, since addr2line gives no columns. The rows are in the order of their addresses. */
export function parseLineRows(text: string): LineRow[] {
  const rows: LineRow[] = [];
  let [address, line, column] = [0, 1, 0];
  for (const [statement] of text.matchAll(/^ {2}\[0x.*/gm)) {
    const newAddress = /(?:Address|PC) (?:by (?:constant |fixed size amount )?\d+ )?to (\w+)/.exec(statement);
    const newLine = /Line by -?\d+ to (\d+)/.exec(statement);
    const newColumn = /Set column to (\d+)/.exec(statement);
    if (newAddress) address = Number(newAddress[1]);
    if (newLine) line = Number(newLine[1]);
    if (newColumn) column = Number(newColumn[1]);
    if (/Special opcode|Copy/.test(statement)) rows.push({ address, line, column });
    else if (statement.includes('End of Sequence')) [address, line, column] = [0, 1, 0];
  }
  return rows.sort((first, second) => first.address - second.address);
}

function rowAt(rows: readonly LineRow[], address: number): LineRow | undefined {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((rows[middle] as LineRow).address <= address) low = middle + 1;
    else high = middle;
  }
  return rows[low - 1];
}

/** Reads `addr2line -a -f -i -C`. An address in inlined code has several frames, the innermost first. */
export function parseFrames(text: string, rows: readonly LineRow[]): Map<number, Frame[]> {
  const framesAt = new Map<number, Frame[]>();
  for (const block of text.split(/^(?=0x[\da-f]+$)/m).filter(Boolean)) {
    const [first, ...lines] = block.trimEnd().split('\n');
    const address = Number(first);
    const frames: Frame[] = [];
    for (let index = 0; index < lines.length; index += 2) {
      const [, file = '??', digits] = /^(.*):(\d+|\?)(?: \(discriminator \d+\))?$/.exec(lines[index + 1] ?? '') ?? [];
      const line = Number(digits) || 0;
      const row = index === 0 ? rowAt(rows, address) : undefined;
      const column = (row?.line === line && row.column) || 1;
      frames.push({ function: lines[index] as string, file: normalize(file), line, column });
    }
    framesAt.set(address, frames);
  }
  return framesAt;
}
