/** What searches of one implementation have kept: a folder of ordinary case files, which only ever grow. */
import { appendFileSync, closeSync, existsSync, mkdirSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { OPERATION_NAMES } from '../../../corpora/core/signatures.ts';
import { openCorpusFile } from '../../../corpora/files/index.ts';
import type { CheckSection } from '../../../reports/schema/check.ts';
import { parseRequest, requestLine } from '../../exec/protocol.ts';
import { OPERATIONS } from '../../spec/operations.ts';

export const DEFAULT_SEARCH_FOLDER = 'gcdlab-search';

/** A file that begins otherwise is somebody else's, and is only read. */
const HEADING = '// Kept by gcdlab --search, which adds to this file and starts from it.\n';

function beginsWithHeading(path: string): boolean {
  if (!statSync(path).isFile()) return false;
  const [file, start] = [openSync(path, 'r'), Buffer.alloc(HEADING.length - 1)];
  readSync(file, start);
  closeSync(file);
  return HEADING.startsWith(start.toString());
}

function rowOf(line: string): string {
  const { operation, input } = parseRequest(line);
  const operands = input.map((value) => (value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`));
  return `${JSON.stringify({ operation, operands })}\n`;
}

export class KeptCases {
  readonly #folder: string;
  readonly #stem: string;
  readonly #unreadable = new Set<string>();
  readonly #lines = new Set<string>();
  #isWritable = true;
  readonly notes: string[] = [];
  /** Set once something has been written. */
  file: string | undefined;
  added = 0;

  /** Each shard has a file of its own, so that the folders of several machines can be copied into one. */
  constructor(folder: string, implementation: string, shard: CheckSection['shard']) {
    const name = implementation.replace(/[^\p{L}\p{N}_.@-]+/gu, '-').replace(/^[.-]+/, '');
    this.#folder = join(folder, name.slice(-60) || 'unnamed');
    this.#stem = shard ? `kept-shard-${shard.index}` : 'kept';
  }

  /** The requests of every file in the folder. One that cannot be read is noted and left as it is. */
  async read(): Promise<string[]> {
    for (const path of this.#paths()) {
      try {
        const file = await openCorpusFile(path);
        for await (const rows of file.batches()) {
          for (const { operation: named, operands: input } of rows) {
            const operations = (named ? [named] : OPERATION_NAMES).filter((name) => OPERATIONS[name].admits(input));
            for (const operation of operations) this.#lines.add(requestLine({ operation, input }));
          }
        }
        await file.close();
      } catch (error) {
        this.#unreadable.add(path);
        this.notes.push(`the search did not start from a file that it cannot read: ${(error as Error).message}`);
      }
    }
    return [...this.#lines];
  }

  /** Writes at once, so that an interrupt loses nothing. */
  add(lines: readonly string[]): void {
    // A row needs operands, and the empty list is in every plan.
    const fresh = [...new Set(lines)].filter((line) => !this.#lines.has(line) && line.includes(' '));
    for (const line of fresh) this.#lines.add(line);
    this.added += fresh.length;
    if (fresh.length === 0 || !this.#isWritable) return;
    try {
      const path = this.file ?? this.#ownPath();
      // The line break ends a last row that an editor left open.
      const lead = this.file ? '' : existsSync(path) ? '\n' : HEADING;
      appendFileSync(path, lead + fresh.map(rowOf).join(''));
      this.file = path.split(sep).join('/');
    } catch (error) {
      this.#isWritable = false;
      this.notes.push(`the search could not save what it kept: ${(error as Error).message}`);
    }
  }

  #paths(): string[] {
    try {
      const names = readdirSync(this.#folder).filter((name) => !name.startsWith('.'));
      return names.sort().map((name) => join(this.#folder, name));
    } catch {
      return [];
    }
  }

  #ownPath(): string {
    mkdirSync(this.#folder, { recursive: true });
    for (let copy = 1; ; copy++) {
      const path = join(this.#folder, `${this.#stem}${copy > 1 ? `.${copy}` : ''}.jsonl`);
      if (!existsSync(path) || (!this.#unreadable.has(path) && beginsWithHeading(path))) return path;
    }
  }
}
