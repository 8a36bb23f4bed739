import picocolors from 'picocolors';

export type Paint = (text: string) => string;
export type Style = Readonly<Record<'heading' | 'dim' | 'good' | 'warning' | 'bad', Paint>>;

export const COLUMNS = 100;

export function createStyle(colour: boolean): Style {
  const { bold, dim, green, yellow, red } = picocolors.createColors(colour);
  return { heading: bold, dim, good: green, warning: yellow, bad: red };
}

/** Breaks a paragraph at spaces, or between the words given. A word that is longer than a line, such as an integer, stays whole, and so does a flag to copy. */
export function wrap(text: string | readonly string[], indent = '', hanging = indent): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const word of typeof text === 'string' ? text.split(/(?<!--(?:domain|use)) /) : text) {
    if (line === undefined) line = indent + word;
    else if (line.length + 1 + word.length <= COLUMNS) line += ` ${word}`;
    else {
      lines.push(line);
      line = hanging + word;
    }
  }
  return [...lines, line ?? ''];
}
