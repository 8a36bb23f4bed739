/** Edits that nest: a node must be edited after all the nodes inside it. */
import type { AnyNode } from 'acorn';
import type MagicString from 'magic-string';

/** The global through which rewritten code reaches its probes. */
export const PROBES = '__gcdlabProbes';

export function surround(editor: MagicString, node: AnyNode, before: string, after: string): void {
  editor.prependRight(node.start, before).appendLeft(node.end, after);
}

/** Makes an expression the last argument of a probe, which hands it back. The space parts it from a keyword. */
export function passThrough(editor: MagicString, node: AnyNode, probe: string, ...leading: (string | number)[]): void {
  surround(editor, node, ` ${PROBES}.${probe}(${leading.map((argument) => `${argument},`).join('')}(`, '))');
}
