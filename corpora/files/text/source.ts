/** Bytes that can be read more than once: a regular file, or a copy of a pipe. */

import { randomUUID } from 'node:crypto';
import { closeSync, createReadStream, fstatSync, openSync, read, statSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '../errors.ts';
import { MAX_PIPE_BYTES } from '../limits.ts';
import { detectEncoding, ENCODING_SAMPLE_BYTES } from './decoding.ts';

export interface Source {
  chunks(): AsyncIterable<Buffer>;
  close(): void;
}

/** Small enough that the rows of a chunk die young, which keeps the heap flat. */
const CHUNK_BYTES = 2 ** 16;
const STANDARD_INPUT = new Set(['-', '/dev/stdin', '/dev/fd/0']);
const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
};

const readAt = promisify(read);

function fromDescriptor(descriptor: number): Source {
  const opened = fstatSync(descriptor);
  let closed = false;
  return {
    async *chunks(): AsyncIterable<Buffer> {
      for (let position = 0; ; ) {
        // The system reuses descriptors, so a read after closing could return another file's bytes.
        if (closed) throw new InputError('the file was read after it had been closed');
        const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
        const { bytesRead } = await readAt(descriptor, buffer, 0, CHUNK_BYTES, position);
        const now = fstatSync(descriptor);
        if (now.size !== opened.size || now.mtimeMs !== opened.mtimeMs) {
          throw new InputError('the file changed while it was being read');
        }
        if (bytesRead === 0) return;
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    },
    close(): void {
      if (!closed) closeSync(descriptor);
      closed = true;
    },
  };
}

/** The copy is unlinked as soon as it is open, so it goes with the process however that ends. */
async function spool(pipe: AsyncIterable<Buffer>): Promise<Source> {
  const path = join(tmpdir(), `gcdlab-corpus-${randomUUID()}`);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    let bytes = 0;
    for await (const chunk of pipe) {
      // Refuses a binary stream at once, not after gigabytes of it.
      if (bytes === 0 && chunk.length >= ENCODING_SAMPLE_BYTES) detectEncoding(chunk);
      bytes += chunk.length;
      if (bytes > MAX_PIPE_BYTES) throw new InputError('a pipe is limited to 4 GiB; save the cases to a file');
      writeFileSync(descriptor, chunk);
    }
    return fromDescriptor(descriptor);
  } catch (error) {
    if (descriptor !== undefined) closeSync(descriptor);
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    throw new InputError(`cannot copy the pipe to a temporary file: ${error.message}`);
  }
}

export async function openSource(path: string): Promise<Source> {
  // Opening /dev/stdin by name fails where it is a socket, as it is in a child of Node.
  if (STANDARD_INPUT.has(path)) return spool(process.stdin);
  try {
    const status = statSync(path);
    if (status.isDirectory()) throw new InputError('this is a directory; name a file of cases in it');
    return status.isFile() ? fromDescriptor(openSync(path, 'r')) : await spool(createReadStream(path));
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new InputError(SYSTEM_CAUSES[String(error.code)] ?? error.message);
  }
}
