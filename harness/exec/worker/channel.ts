/** A worker's ends of its pipes. They are not the standard ones, so that console output cannot disturb them. */
import { readSync, writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Source } from '../../../reports/schema/report.ts';
import { DESCRIPTORS, MARKER } from '../protocol.ts';
import type { EngineName } from './engines.ts';

export interface WorkerSetup<Argument = unknown> {
  readonly source: Source;
  readonly engine?: EngineName;
  readonly argument: Argument;
}

/** Takes it off the arguments, so that a plug-in with a command line of its own sees none. */
export const takeSetup = <Argument>(): WorkerSetup<Argument> => JSON.parse(process.argv.pop() ?? '');

/** Written before the next call begins: that is what pins a hang or a crash on its input. */
export function send(reply: string): void {
  const text = `${MARKER}${reply}\n`;
  let sent = writeSync(DESCRIPTORS.replies, text);
  if (sent === Buffer.byteLength(text)) return;
  for (const bytes = Buffer.from(text); sent < bytes.length; ) sent += writeSync(DESCRIPTORS.replies, bytes, sent);
}

export async function* requestBatches(): AsyncGenerator<string[]> {
  const buffer = Buffer.alloc(1 << 18);
  let partial = '';
  for (;;) {
    const length = readSync(DESCRIPTORS.requests, buffer);
    if (length === 0) return;
    const lines = buffer.toString('latin1', 0, length).split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    yield lines;
    // Lets finalisers run, and console output drain.
    await setImmediate();
  }
}
