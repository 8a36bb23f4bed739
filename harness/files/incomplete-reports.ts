/** Keeps the report of a run that stopped early from replacing a complete one. */
import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { destinationOf } from './destination.ts';

/** How an incomplete report says so: as JSON, as a failed test of JUnit's, and in words. */
const INCOMPLETE = /^ "incomplete": "|<testcase [^>]*name="the run was completed"|the run is incomplete, since /im;

export function incompletePath(path: string): string {
  const extension = extname(path);
  return `${path.slice(0, path.length - extension.length)}.incomplete${extension}`;
}

/** Whether writing there would lose anything. */
export function isTaken(path: string): boolean {
  return destinationOf(path).kind === 'file' && (statSync(path, { throwIfNoEntry: false })?.size ?? 0) > 0;
}

/** A file that does not say that it is incomplete, or cannot be read, counts as complete. An empty list holds nothing. */
export function holdsCompleteReport(path: string): boolean {
  if (!isTaken(path)) return false;
  try {
    const text = readFileSync(path, 'utf8');
    return !INCOMPLETE.test(text) && text.trim() !== '[]';
  } catch {
    return true;
  }
}
