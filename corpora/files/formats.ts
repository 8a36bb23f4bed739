import { isFiller, readLines, type TextStream } from './lines.ts';
import type { Note, Reader } from './rows.ts';

export async function chooseReader(_path: string, text: TextStream, _note: Note): Promise<Reader> {
  return {
    format: 'text',
    async *rows() {
      for await (const lines of readLines(text())) {
        yield lines
          .filter((line) => !isFiller(line.text))
          .map((line) => ({
            line: line.number,
            operands: line.text.trim().split(/\s+/),
            operation: undefined,
            expected: {},
          }));
      }
    },
  };
}
