/** A nameless file that a worker writes as it goes, and that can still be read once a call has ended that worker. */
import { closeSync, fstatSync, ftruncateSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export class CrashFile {
  readonly descriptor: number;
  #read = 0;

  constructor() {
    const folder = mkdtempSync(join(tmpdir(), 'gcdlab-'));
    this.descriptor = openSync(join(folder, 'crash'), 'w+');
    rmSync(folder, { recursive: true, force: true });
  }

  /** The whole lines that have been added since the last look. */
  newLines(): string[] {
    const bytes = Buffer.alloc(fstatSync(this.descriptor).size - this.#read);
    const text = bytes.subarray(0, readSync(this.descriptor, bytes, 0, bytes.length, this.#read));
    this.#read += text.length;
    return text.toString().split('\n').slice(0, -1);
  }

  /** For a worker that writes each line over the one before. Empties the file. */
  takeLatestLine(): string | undefined {
    const [line] = this.newLines();
    ftruncateSync(this.descriptor);
    this.#read = 0;
    return line;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
