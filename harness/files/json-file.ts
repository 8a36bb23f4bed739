import { readFile, stat } from 'node:fs/promises';
import type { z } from 'zod';
import { UsageError } from '../usage-error.ts';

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

const lineAt = (text: string, position: number): number => text.slice(0, position).split('\n').length;

/**
 * In Western text an accented letter stands alone or, as in "ção", beside one other. Longer runs of high bytes, or a
 * pair that UTF-8 would accept, mean some other code page or a damaged file, and a guess would garble the text.
 */
function decodeWestern(bytes: Uint8Array): string {
  const latin = Buffer.from(bytes).toString('latin1');
  const doubt = latin.search(/[\x80-\xff]{3}|[\xc2-\xdf][\x80-\xbf]/);
  // Unless it streams, Node 20 takes a shortcut through Latin-1, which has no curly quotes, dashes or euro sign.
  if (doubt < 0) return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  throw new Error(`line ${lineAt(latin, doubt)} is in an unknown encoding; save the file as UTF-8`);
}

/** JSON starts with an ASCII character, so a zero byte beside it shows UTF-16 even without a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeWestern(bytes);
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
    const line = position === undefined ? '' : `:${lineAt(text, Number(position))}`;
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
