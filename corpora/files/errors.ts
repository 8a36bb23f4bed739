const SHOWN_HEAD = 32;
const SHOWN_TAIL = 12;

/** Control and invisible characters would break the line, drive the terminal, or hide the very fault being reported. */
function escapeInvisible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    return `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`;
  });
}

/** A user's text as a message shows it: quoted, short and on one line. */
export function quote(text: string): string {
  if (text.length <= 2 * SHOWN_HEAD) return `"${escapeInvisible(text)}"`;
  return `"${escapeInvisible(`${text.slice(0, SHOWN_HEAD)}…${text.slice(-SHOWN_TAIL)}`)}" (${text.length} characters)`;
}

/** Input that cannot be read. The message is the bare cause; the code that knows the line or the file adds them. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly line: number | undefined;

  constructor(cause: string, line?: number) {
    super(cause);
    this.line = line;
  }
}

/** A number that cannot be read. Its text lets a case that spans lines find the line at fault. */
export class NumberError extends InputError {
  readonly text: string;

  constructor(text: string, cause: string) {
    super(cause);
    this.text = text;
  }
}

/** Runs `work`, and gives an `InputError` from it a line, unless it has one. */
export function onLine<T>(line: number | ((error: InputError) => number), work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.line !== undefined) throw error;
    throw new InputError(error.message, typeof line === 'number' ? line : line(error));
  }
}

/** One line: `FILE:LINE: cause`, or `FILE: cause` where the file cannot be read as text at all. */
export class CorpusFileError extends Error {
  override readonly name = 'CorpusFileError';
  readonly path: string;
  readonly line: number | undefined;

  constructor(path: string, line: number | undefined, cause: string) {
    super(escapeInvisible(`${path}${line === undefined ? '' : `:${line}`}: ${cause}`));
    this.path = path;
    this.line = line;
  }
}
