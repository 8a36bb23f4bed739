/**
 * A header of declarations, such as `long a,long b,long c`, has two readings. By its names it is three operands. By
 * position it is a, b and their gcd, which is what stored files may mean: the first release took the line for a title.
 */

import { hasType, literalName, normalizeName, roleOf } from '../columns/column-names.ts';
import { layoutOf } from '../columns/layout.ts';
import { filledCells } from '../columns/row-shape.ts';
import type { OpenReader } from '../rows.ts';
import type { TableHead } from './table-head.ts';
import { tableReader } from './table-reader.ts';

export interface PositionalReading {
  readonly open: OpenReader;
  /** Whether it is tried before the reading by name, and not only where that fails. */
  readonly isPreferred: boolean;
}

/** Undefined where the header has only the reading by name. */
export function positionalReading(head: TableHead): PositionalReading | undefined {
  if (head.header === undefined) return undefined;
  const { line, layout } = head.header;
  const names = filledCells(layout.names);
  if (!names.some(hasType)) return undefined;
  const namesRoles = layout.results.length > 0 || names.some((name) => roleOf(normalizeName(name)) !== undefined);
  // Three numbers prove the reading, as the third is verified. More would all pass for operands, a wrong result too.
  if (namesRoles && names.length !== 3) return undefined;
  // In `long n1,long n2,long n3` the names show the operands with their types or without.
  const isClear = layoutOf(layout.names.map(literalName))?.operands.join() === layout.operands.join();
  return {
    isPreferred: names.length === 3 && !namesRoles && !isClear,
    open(note) {
      note(`line ${line} declares types, and its names are not used; to use them, leave the types out`);
      const margin = layout.names.findIndex((name) => name !== '');
      return tableReader({ ...head, header: undefined, margin }, note);
    },
  };
}
