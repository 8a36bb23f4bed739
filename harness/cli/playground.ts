import { open } from 'node:fs/promises';
import { printable } from '../../reports/text.ts';
import { deliver, destinationOf } from '../files/destination.ts';
import { fileErrorCause } from '../files/json-file.ts';
import { isPlayground, renderPlayground } from '../playground/index.ts';
import { UsageError } from '../usage-error.ts';
import { isStandardOutput, requireWritable } from './output.ts';

/** Enough to hold a page's title. */
const START_BYTES = 2048;

async function startOf(path: string): Promise<string> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(START_BYTES) }).finally(() => file.close());
  return buffer.toString('utf8', 0, bytesRead);
}

/** Only an earlier playground, or an empty file, may be replaced. */
async function requireNothingLost(path: string): Promise<void> {
  if (destinationOf(path).kind !== 'file') return;
  const start = await startOf(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return '';
    throw new UsageError(`cannot tell whether ${path} is a playground: ${fileErrorCause(error)}`);
  });
  if (start !== '' && !isPlayground(start))
    throw new UsageError(`${path} is not a playground, and would be overwritten; name another file`);
}

export async function playground(path: string): Promise<number> {
  if (path === '') throw new UsageError('an output path is empty');
  if (path !== '-') await requireWritable(path);
  await requireNothingLost(path);
  await deliver(path, renderPlayground());
  if (!isStandardOutput(path)) console.error(printable(`Wrote ${path}. Open it in a browser.`));
  return 0;
}
