/** From what the user typed to where an implementation comes from. */

import { existsSync, statSync } from 'node:fs';
import nodePath from 'node:path';
import { OPERATION_NAMES, STANDARD_OPERATIONS } from '../../corpora/core/signatures.ts';
import type { Source } from '../../reports/schema/report.ts';
import { quoted, UsageError, unknownChoice } from '../usage-error.ts';
import { BUILT_INS } from './built-in.ts';
import { installedVersion, packageOf } from './packages.ts';
import { parseTextbookName, TEXTBOOK_NAMES } from './textbook/names.ts';

/** What runs when no implementation is named: every standard name, and one algorithm on each other back end. */
export const STANDARD_NAMES: readonly string[] = [
  ...TEXTBOOK_NAMES,
  'lehmer-32@jsbi',
  'lehmer-32@bn.js',
  'lehmer-4d@words',
  ...BUILT_INS.keys(),
];

/** Undefined when no built-in implementation has that name. */
export function describeBuiltIn(name: string): string | undefined {
  try {
    return BUILT_INS.get(name)?.description ?? parseTextbookName(name)?.description;
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}

const looksLikePath = (text: string): boolean => /^([a-z]:)?[./\\]|\.[cm]?[jt]sx?$/i.test(text);

/** Relative to the working folder and with forward slashes, so that a report names it alike on every machine. */
export function portablePath(path: string, from = '.', { relative, resolve, isAbsolute, sep } = nodePath): string {
  const inner = relative(from, resolve(from, path)).split(sep).join('/');
  // On Windows no relative path leads to another drive.
  if (inner.startsWith('../../') || isAbsolute(inner)) return resolve(from, path);
  return inner.startsWith('../') ? inner : `./${inner}`;
}

/** A file, else a built-in name, else an installed package, else a folder. */
export function sourceOf(text: string): Source {
  const file: Source = { kind: 'module', target: portablePath(text) };
  if (text !== '' && statSync(text, { throwIfNoEntry: false })?.isFile()) return file;
  if (BUILT_INS.has(text)) return { kind: 'built-in', target: text };
  if (/^[@\w]/.test(text) && installedVersion(packageOf(text)) && !TEXTBOOK_NAMES.includes(text)) {
    return { kind: 'module', target: text };
  }
  if ((!looksLikePath(text) || text.endsWith('@bn.js')) && describeBuiltIn(text))
    return { kind: 'built-in', target: text };
  if (existsSync(text)) return file;
  if (looksLikePath(text) && !/^[\w-]+\.js$/.test(text))
    throw new UsageError(`cannot find the plug-in ${quoted(text)}: there is no ${nodePath.resolve(text)}`);
  throw unknownChoice('implementation, file or package', text, STANDARD_NAMES);
}

interface Declared {
  readonly domain?: string[];
  readonly require?: string[];
  readonly use?: Readonly<Record<string, string | undefined>>;
  /** Those that the user has named. */
  readonly operations?: readonly string[];
}

/** With what the user has declared of it. Only a module has exports to rename. */
export function declaring(source: Source, { domain = [], require = [], use = {}, operations = [] }: Declared): Source {
  const renamed = Object.entries(use).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const unknown = renamed.find(([name]) => !OPERATION_NAMES.some((operation) => operation === name));
  if (unknown) throw unknownChoice('operation in --use', unknown[0], OPERATION_NAMES);
  const optedIn = OPERATION_NAMES.filter((name) => operations.includes(name) && !STANDARD_OPERATIONS.includes(name));
  return {
    ...source,
    ...(optedIn.length > 0 && source.kind !== 'exec' && { optedIn }),
    ...(domain.length > 0 && { domain }),
    ...(require.length > 0 && { require }),
    ...(renamed.length > 0 && source.kind === 'module' && { use: Object.fromEntries(renamed) }),
  };
}
