import { readFile, stat } from 'node:fs/promises';
import type { z } from 'zod';
import { UsageError } from './usage-error.ts';

const LARGEST_BYTES = 256 * 2 ** 20;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

export function fileErrorCause(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** JSON starts with an ASCII character, so a zero byte beside it shows UTF-16 even without a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export async function readJson(path: string): Promise<unknown> {
  let text: string;
  try {
    if ((await stat(path)).size > LARGEST_BYTES) throw new Error('it is larger than the limit of 256 MiB');
    text = decode(await readFile(path));
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${fileErrorCause(error)}`);
  }
  if (text.trim() === '') throw new UsageError(`${path}: the file is empty`);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? '' : `:${text.slice(0, Number(position)).split('\n').length}`;
    throw new UsageError(`${path}${line}: not valid JSON: ${message.replace(/\s+/g, ' ').slice(0, 160)}`);
  }
}

/** The value in the schema's shape, or an error that names the first field that is not. */
export function validated<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = (issue?.path ?? []).map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  throw new UsageError(`${what}: ${field ? `${field.replace(/^\./, '')}: ` : ''}${issue?.message}`);
}
