import { createStyle, type Style } from '../../reports/media/terminal/style.ts';

/** Node's types promise a boolean, but a pipe or a file has no `isTTY` at all. */
interface Stream {
  readonly isTTY?: boolean;
}

/** Always a true boolean: given `undefined`, picocolors guesses, and paints pipes in CI and on Windows. */
function wantsColour({ isTTY }: Stream, { NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return isTTY === true && TERM !== 'dumb';
}

export function styleFor(stream: Stream, environment: NodeJS.ProcessEnv = process.env): Style {
  return createStyle(wantsColour(stream, environment));
}
