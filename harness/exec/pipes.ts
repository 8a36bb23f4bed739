/**
 * Node's "pipes" to a child are sockets, and on Linux a process cannot open /dev/stdin, /dev/stdout or /dev/stderr when
 * a socket is behind it. Node cannot make a real pipe, so these are named ones whose names are gone at once.
 */
import { execFileSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Pipe {
  /** The descriptor for the child, to be closed once the child has it. */
  readonly theirs: number;
  readonly ours: Socket;
}

function openPipe(path: string, childReads: boolean): Pipe {
  // Opening either end waits for the other, unless a reader that does not wait is there first.
  const first = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const [writing, reading] = [openSync(path, constants.O_WRONLY), openSync(path, constants.O_RDONLY)];
  closeSync(first);
  const [theirs, fd] = childReads ? [reading, writing] : [writing, reading];
  return { theirs, ours: new Socket({ fd, readable: !childReads, writable: childReads }) };
}

/** For those of a child's standard descriptors. Empty where sockets do as well, or where no pipe can be made. */
export function realPipes(descriptors: readonly number[]): Map<number, Pipe> {
  if (process.platform !== 'linux' || descriptors.length === 0) return new Map();
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'gcdlab-pipes-'));
    const inFolder = join.bind(null, folder);
    execFileSync('mkfifo', descriptors.map(String), { cwd: folder, stdio: 'ignore' });
    return new Map(descriptors.map((number) => [number, openPipe(inFolder(`${number}`), number === 0)]));
  } catch {
    return new Map();
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}
