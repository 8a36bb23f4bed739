/** The rewritings that watch a plug-in: for coverage, for the order of its branches, and for all that guides a search. */
import type { AnyNode } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type { ParsedFile, Position, Rewriting } from '../rewriting.ts';
import { branchEditor } from './branches.ts';
import { PROBES } from './edits.ts';
import type { Recorder } from './recorder.ts';
import { integerOf } from './sites.ts';
import { valueEditor } from './values.ts';

export interface Branch extends Position {
  readonly path: string;
}

/** The walk may come to a node twice, under two of its names. */
function editEach({ tree }: ParsedFile, edit: (node: AnyNode, ancestors: readonly AnyNode[]) => void): void {
  const done = new Set<unknown>();
  fullAncestor(tree, (node, _, ancestors) => {
    if (!done.has(node)) edit(node as AnyNode, ancestors as AnyNode[]);
    done.add(node);
  });
}

/** Reports each branch of the user's own files as it loads, and again when it is first reached. */
export function covering(report: (event: 'loaded' | 'reached', branch: Branch) => void): Rewriting {
  const unreached: (Branch | undefined)[] = [];
  const branch = (site: number): void => {
    const first = unreached[site];
    if (first === undefined) return;
    unreached[site] = undefined;
    report('reached', first);
  };
  Object.defineProperty(globalThis, PROBES, { value: { branch }, configurable: true });
  return (file) => {
    if (!file.isOwn) return;
    const siteAt = (start: AnyNode): number => {
      const position = file.positionOf(start);
      const found = position && { path: file.path, ...position };
      if (found) report('loaded', found);
      return unreached.push(found) - 1;
    };
    editEach(file, branchEditor(file, siteAt));
  };
}

/** Reports every branch as it is taken, in dependencies too, by its index in `sites`. */
export function followingBranches(sites: (Branch | undefined)[], branch: (site: number) => void): Rewriting {
  Object.defineProperty(globalThis, PROBES, { value: { branch }, configurable: true });
  return (file) => {
    const siteAt = (start: AnyNode): number => {
      const position = file.positionOf(start);
      return sites.push(position && { path: file.path, ...position }) - 1;
    };
    editEach(file, branchEditor(file, siteAt));
  };
}

/** A string may spell a number in hexadecimal without saying so. */
function constantsOf(value: unknown): bigint[] {
  const isHex = typeof value === 'string' && /^[\da-f]{6,}$/i.test(value);
  return [integerOf(value), isHex ? integerOf(`0x${value}`) : undefined].filter((found) => found !== undefined);
}

/** Records in every file, dependencies too, and reports the constants that each spells out. */
export function observing(recorder: Recorder, report: (constant: bigint, isOwn: boolean) => void): Rewriting {
  Object.defineProperty(globalThis, PROBES, { value: recorder, configurable: true });
  return (file) => {
    const editValues = valueEditor(file, (site) => recorder.add(site));
    const editBranches = branchEditor(file, () => recorder.add({ kind: 'branch', operator: '' }));
    editEach(file, (node, ancestors) => {
      const literal = node.type === 'Property' ? node.key : node;
      if (literal.type === 'Literal') for (const constant of constantsOf(literal.value)) report(constant, file.isOwn);
      editValues(node, ancestors);
      editBranches(node);
    });
  };
}
