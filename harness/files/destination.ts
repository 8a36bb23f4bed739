/** Writes a document to a path. A file is replaced whole. What others write to as well is added to, never replaced. */
import { randomBytes } from 'node:crypto';
import { fstatSync, readlinkSync, realpathSync, type Stats, statSync, writeFileSync } from 'node:fs';
import { appendFile, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../usage-error.ts';
import { fileErrorCause } from './json-file.ts';

export type Destination =
  /** Open in this process. Opening it again by name would lose its position, and fails for a socket. */
  | { readonly kind: 'descriptor'; readonly descriptor: number }
  /** A device, a named pipe, or a descriptor of another process. */
  | { readonly kind: 'stream' }
  /** GitHub's summary of a step, to which each of the step's commands adds. */
  | { readonly kind: 'step-summary' }
  | { readonly kind: 'file'; readonly target: string };

const DESCRIPTOR_PATH = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;
/** Linux's own limit. */
const MAX_LINKS = 40;

function unlessFailing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Follows links to their end, which need not exist, but not through a descriptor to the file behind it. */
function followLinks(path: string): string {
  let place = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    const folder = unlessFailing(() => realpathSync.native(dirname(place))) ?? resolve(dirname(place));
    place = join(folder, basename(place));
    const next = DESCRIPTOR_PATH.test(place) ? undefined : unlessFailing(() => readlinkSync(place));
    if (next === undefined) break;
    place = resolve(folder, next);
  }
  return place;
}

/** As in `--markdown log >> log`. Windows may give every file the number 0. */
function standardStreamOn(file: Stats): number | undefined {
  return [1, 2].find((descriptor) => {
    const open = unlessFailing(() => fstatSync(descriptor));
    return file.ino !== 0 && open?.ino === file.ino && open.dev === file.dev;
  });
}

/** `-` is standard output. */
export function destinationOf(path: string): Destination {
  if (path === '-') return { kind: 'descriptor', descriptor: 1 };
  const target = followLinks(path);
  const [, owner = process.pid, number] = DESCRIPTOR_PATH.exec(target) ?? [];
  if (number !== undefined) {
    return Number(owner) === process.pid ? { kind: 'descriptor', descriptor: Number(number) } : { kind: 'stream' };
  }
  const existing = unlessFailing(() => statSync(target));
  if (existing && !existing.isFile()) return { kind: 'stream' };
  const descriptor = existing && standardStreamOn(existing);
  if (descriptor !== undefined) return { kind: 'descriptor', descriptor };
  const summary = process.env.GITHUB_STEP_SUMMARY;
  return summary && followLinks(summary) === target ? { kind: 'step-summary' } : { kind: 'file', target };
}

/** A reader finds the old file or the new one, never a part. */
async function replaceFile(target: string, text: string): Promise<void> {
  const draft = `${target}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    await mkdir(dirname(target), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}

async function writeToDescriptor(descriptor: number, path: string, text: string): Promise<void> {
  if (descriptor === 1) process.stdout.write(text);
  else if (descriptor === 2) process.stderr.write(text);
  // A pipe has no position to lose, and opened anew it waits for a slow reader whatever mode its owner set.
  else if (fstatSync(descriptor).isFIFO()) await appendFile(path, text);
  else writeFileSync(descriptor, text);
}

/** After an empty line, so that Markdown does not join it to what is there. */
async function addToSummary(path: string, text: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await appendFile(path, unlessFailing(() => statSync(path).size) ? `\n\n${text}` : text);
}

export async function deliver(path: string, text: string): Promise<void> {
  const destination = destinationOf(path);
  try {
    if (destination.kind === 'file') await replaceFile(destination.target, text);
    else if (destination.kind === 'descriptor') await writeToDescriptor(destination.descriptor, path, text);
    else if (destination.kind === 'step-summary') await addToSummary(path, text);
    else await appendFile(path, text);
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${fileErrorCause(error)}`);
  }
}
