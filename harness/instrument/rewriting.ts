/** What a rewriting is given of each file, and how its edits become the code that runs. */
import remapping from '@jridgewell/remapping';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Node, Program } from 'acorn';
import MagicString from 'magic-string';
import { isInPackage, type Script, treeOf } from './loader/script.ts';

/** In the file as its author wrote it. Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface ParsedFile {
  readonly path: string;
  /** False for a file of an installed package, or of gcdlab/algorithms. */
  readonly isOwn: boolean;
  /** JavaScript: types are gone already. The offsets in `tree` and `editor` point into this. */
  readonly code: string;
  readonly tree: Program;
  /** Add no line breaks: a package's files get no source map, and keep their line numbers that way. */
  readonly editor: MagicString;
  /** Undefined for code that the compiler added. */
  positionOf(node: Node): Position | undefined;
}

/** Runs in the thread of the code that it edits, so the two can share state through a global. */
export type Rewriting = (file: ParsedFile) => void;

export function rewritten(script: Script, rewriting: Rewriting): Script {
  const { path, code, map } = script;
  const tree = treeOf(script, { locations: true });
  // Node may know syntax that the parser does not, and words a real error better.
  if (!tree) return script;
  const editor = new MagicString(code);
  const isOwn = !isInPackage(path);
  const trace = map === undefined ? undefined : new TraceMap(map);
  const positionOf = ({ loc }: Node): Position | undefined => {
    const { line, column } = (loc && trace ? originalPositionFor(trace, loc.start) : loc?.start) ?? {};
    return line == null || column == null ? undefined : { line, column: column + 1 };
  };
  rewriting({ path, isOwn, code, tree, editor, positionOf });
  if (!editor.hasChanged()) return script;
  if (!isOwn) return { ...script, code: editor.toString(), map: undefined };
  const edits = editor.generateMap({ hires: 'boundary', source: script.url }).toString();
  const whole = map === undefined ? edits : remapping([edits, map], () => null).toString();
  return { ...script, code: editor.toString(), map: whole };
}
