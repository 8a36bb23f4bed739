/** Reads the configuration and reports, in any encoding that a case file may have. */
import { readFile, stat } from 'node:fs/promises';
import type { z } from 'zod';
import { InputError } from '../../corpora/files/errors.ts';
import { decodeDocument } from '../../corpora/files/text/decoding.ts';
import { UsageError } from '../usage-error.ts';
import { lineOfValue, parseJsonc } from './jsonc.ts';

const LARGEST_BYTES = 256 * 2 ** 20;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission denied',
  EBADF: 'it is not open for writing',
  ENOSPC: 'the disk is full',
};

export function fileErrorCause(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** The value in the schema's shape, or an error that names the first field that is not. `what` begins the message. */
export function validated<T>(
  schema: z.ZodType<T>,
  value: unknown,
  what: string | ((path: readonly PropertyKey[]) => string),
): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = issue?.path ?? [];
  const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const unknownKey = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
  const subject = typeof what === 'string' ? what : what([...path, ...unknownKey]);
  throw new UsageError(`${subject}: ${field ? `${field.replace(/^\./, '')}: ` : ''}${issue?.message}`);
}

export interface JsonFile {
  readonly value: unknown;
  /** `FILE:LINE` of the value at a path of keys, or of the nearest value round it where it is missing. */
  placeOf(path: readonly PropertyKey[]): string;
}

export async function readJson(path: string): Promise<JsonFile> {
  let text: string;
  try {
    if ((await stat(path)).size > LARGEST_BYTES) throw new Error('it is larger than the limit of 256 MiB');
    text = decodeDocument(await readFile(path));
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${fileErrorCause(error)}`);
  }
  try {
    return { value: parseJsonc(text), placeOf: (keys) => `${path}:${lineOfValue(text, keys)}` };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new UsageError(`${path}:${error.line}: ${error.message}`);
  }
}
