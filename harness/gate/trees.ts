/** The user's work tree, and the copy of the base that stands beside it. */
import { isAbsolute, join, relative, sep } from 'node:path';

export interface Trees {
  readonly head: string;
  readonly base: string;
}

export function isInside(folder: string, path: string): boolean {
  const inner = relative(folder, path);
  return inner.split(sep)[0] !== '..' && !isAbsolute(inner);
}

/** Whether it is the project's own: in the work tree, and in no installed package. */
export const isOwn = (root: string, path: string): boolean =>
  isInside(root, path) && !relative(root, path).split(sep).includes('node_modules');

/** For a path in the work tree. */
export const inBase = ({ head, base }: Trees, path: string): string => join(base, relative(head, path));
