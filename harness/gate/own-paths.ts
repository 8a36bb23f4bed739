/** Which files of the repository a plug-in or a command names. Code from anywhere else would be compared with itself. */
import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Source } from '../../reports/schema/report.ts';
import { quoted, UsageError } from '../usage-error.ts';
import { isInside, isOwn } from './trees.ts';

/** Enough of the shell's grammar to find paths: quotes and escapes, and no target of a redirection. */
function wordsOf(command: string): string[] {
  const words = command.match(/(?:>+\s*)?(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\;&|()<>=])+/g) ?? [];
  return words
    .filter((word) => !word.startsWith('>'))
    .map((word) => word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, '$1$2$3'));
}

/** A link inside the repository may lead elsewhere in the base, and is kept. One that leads into it is followed. */
const located = (path: string, root: string): string =>
  isInside(root, resolve(path)) ? resolve(path) : realpathSync(path);

function pathsOfCommand(command: string, root: string): string[] {
  const words = wordsOf(command).filter((word) => existsSync(word));
  const own = words.filter((word) => isOwn(root, located(word, root)));
  const absolute = own.find((word) => isAbsolute(word));
  if (absolute !== undefined)
    throw new UsageError(`--exec runs in the base's tree too, so ${quoted(absolute)} must be a relative path`);
  if (own.length === 0 && words.length > 0) {
    throw new UsageError(
      `${quoted(command)} names no file of the repository ${root}, so no commit has it. Name the old code with --against-exec COMMAND`,
    );
  }
  return own.map((word) => located(word, root));
}

/** Absolute. A plug-in has one. */
export function ownPathsOf({ kind, target }: Source, root: string): string[] {
  if (kind === 'exec') return pathsOfCommand(target, root);
  const isPath = kind === 'module' && (target.startsWith('.') || isAbsolute(target));
  if (isPath && isOwn(root, realpathSync(target))) return [located(target, root)];
  const what = isPath ? `is no file of the repository ${root}` : `is ${kind === 'module' ? 'a package' : 'built in'}`;
  throw new UsageError(
    `${quoted(target)} ${what}, so no commit has it. Give the path of your source, or name the old code with --against`,
  );
}
