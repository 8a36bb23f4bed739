/** A process that runs rewritten code, with a slate: a nameless file that it writes and that outlives it. */
import { closeSync, fstatSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Source } from '../../../reports/schema/report.ts';
import type { Child } from '../../exec/child.ts';
import { launch } from '../../exec/launch.ts';
import type { Limits } from '../../exec/limits.ts';
import type { Fatal } from '../../spec/outcome.ts';

export class Watched {
  readonly #child: Child;
  #slate: number | undefined;

  private constructor(child: Child, slate: number) {
    this.#child = child;
    this.#slate = slate;
  }

  /** `module` is the compiled file, under this folder, whose `instrument` the child is to use. */
  static async start(source: Source, limits: Limits, module: string): Promise<Watched> {
    const folder = mkdtempSync(join(tmpdir(), 'gcdlab-slate-'));
    const argument = join(folder, 'slate');
    const slate = openSync(argument, 'w+');
    try {
      const { child } = await launch(source, limits, { instrument: { module: `check/source/${module}`, argument } });
      return new Watched(child, slate);
    } catch (error) {
      closeSync(slate);
      throw error;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  async ask(line: string, limitMs: number): Promise<string | Fatal> {
    const { replies, fatal } = await this.#child.ask([line], () => limitMs);
    return replies[0] ?? (fatal as Fatal);
  }

  /** From that byte on. */
  readSlate(from = 0): Buffer {
    if (this.#slate === undefined) return Buffer.alloc(0);
    const bytes = Buffer.alloc(Math.max(0, fstatSync(this.#slate).size - from));
    return bytes.subarray(0, readSync(this.#slate, bytes, 0, bytes.length, from));
  }

  async stop(): Promise<void> {
    if (this.#slate !== undefined) closeSync(this.#slate);
    this.#slate = undefined;
    await this.#child.stop();
  }
}
