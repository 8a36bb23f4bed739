import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inScratchFolder, readPath, readSample, summarize } from './fixtures/read-sample.ts';
import { CorpusFileError, type FileCase, openCorpusFile } from './index.ts';
import { MAX_CASE_CHARACTERS, MAX_OPERAND_BITS } from './limits.ts';

type Pair = [a: string, b: string];

const lines = (pairs: Pair[], write: (a: string, b: string) => string): string =>
  pairs.map(([a, b]) => `${write(a, b)}\n`).join('');

const WRITERS: Record<string, (pairs: Pair[]) => string> = {
  text: (pairs) => lines(pairs, (a, b) => `${a} ${b}`),
  csv: (pairs) => `a,b\n${lines(pairs, (a, b) => `"${a}",${b}`)}`,
  tsv: (pairs) => lines(pairs, (a, b) => `${a}\t${b}`),
  json: (pairs) => `{"cases":[${pairs.map(([a, b]) => `[${a},"${b}"]`).join()}]}`,
  jsonl: (pairs) => lines(pairs, (a, b) => `{"a":${a},"b":${b}}`),
  stanzas: (pairs) => lines(pairs, (a, b) => `A = ${a}\nB = ${b}\n`),
};

describe('the fixtures', () => {
  const summary =
    '12 18 gcd=6; -1071 462 gcd=21; 0 0 gcd=0; 1234567 7654321 gcd=1; 18446744073709551617 274177 gcd=274177';

  it.each([
    ['cases.txt', 'text'],
    ['cases.csv', 'csv'],
    ['cases.tsv', 'tsv'],
    ['cases.md', 'markdown'],
    ['arrays.json', 'json'],
    ['objects.json', 'json'],
    ['cases.jsonl', 'jsonl'],
    ['hex-stanzas.txt', 'stanzas'],
    ['cases.vec', 'stanzas'],
  ])('%s is %s, whatever its name', async (name, format) => {
    const content = readFileSync(join(import.meta.dirname, 'fixtures', name));
    for (const savedAs of [name, 'cases', 'cases.csv', 'cases.json']) {
      const read = await readSample(savedAs, content);
      expect([read.format, read.rows, summarize(read.cases)]).toEqual([format, 5, summary]);
    }
  });
});

describe.each(Object.entries(WRITERS))('%s', (_, write) => {
  it('reads back any pairs', async () => {
    const integer = fc.oneof(fc.bigInt(), fc.bigInt({ min: -1200n, max: 1200n }));
    const hex = (n: bigint): string => `${n < 0n ? '-' : ''}0x${(n < 0n ? -n : n).toString(16)}`;
    const property = fc.asyncProperty(
      fc.array(fc.tuple(integer, integer), { minLength: 1 }),
      fc.constantFrom(String, hex, (n: bigint) => `${n}n`),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom<BufferEncoding>('utf8', 'utf16le'),
      async (pairs, spell, lineEnd, encoding) => {
        const text = write(pairs.map(([a, b]) => [spell(a), spell(b)])).replaceAll('\n', lineEnd);
        const { cases } = await readSample('cases', Buffer.from(text, encoding));
        expect(cases.map(({ operands }) => operands)).toEqual(pairs);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('refuses a stray character in any number, the first included', async () => {
    const numbers = fc.array(fc.integer({ min: 0, max: 99_999 }).map(String), { minLength: 4, maxLength: 4 });
    const stray = fc.constantFrom(...'aOlz?!/*.$');
    const property = fc.asyncProperty(numbers, fc.nat(3), fc.nat(5), stray, async (texts, which, at, character) => {
      const [a = '', b = '', c = '', d = ''] = texts.map((text, index) =>
        index === which ? text.slice(0, at) + character + text.slice(at) : text,
      );
      fc.pre(![a, b, c, d].some((text) => /\.0+$/.test(text)));
      await expect(
        readSample(
          'cases',
          write([
            [a, b],
            [c, d],
          ]),
        ),
      ).rejects.toThrow(CorpusFileError);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('streams a long file in bounded batches', async () => {
    const pairs = Array.from({ length: 3000 }, (_, n): Pair => [`${n}`, '7'.repeat(80)]);
    await inScratchFolder(async (folder) => {
      writeFileSync(join(folder, 'cases'), write(pairs));
      const file = await openCorpusFile(join(folder, 'cases'));
      const firsts: string[] = [];
      for await (const batch of file.batches()) {
        expect(batch.length).toBeLessThan(1000);
        firsts.push(...batch.map(({ operands }) => `${operands[0]}`));
      }
      await file.close();
      expect(firsts.join()).toBe(pairs.map(([a]) => a).join());
    });
  });

  it('refuses an operand beyond the limit', async () => {
    const content = write([[`0x1${'0'.repeat(MAX_OPERAND_BITS / 4)}`, '3']]);
    await expect(readSample('cases', content)).rejects.toThrow(/:\d: .{0,90} is beyond the limit of 33554432/);
  });
});

describe('the radix', () => {
  it('is hex for the whole file where letters are common, and says so', async () => {
    const { cases, notes } = await readSample('cases.txt', '10 20\nff 1b\n');
    expect([summarize(cases), notes[0]]).toEqual(['16 32; 255 27', expect.stringMatching(/^radix 16 \(hex\): 2 of 4/)]);
  });

  it.each(['12a4 18\n', '12a4 18\n12a4 6\n', `12a4 9b7\n${'1071 462\n'.repeat(3)}`, '1e5 2e6\n'])(
    'stays decimal despite the typos in %j',
    (content) => expect(readSample('cases.txt', content)).rejects.toThrow(/:1: .*--radix 16/),
  );

  it('can be overridden either way', async () => {
    expect(summarize((await readSample('cases.txt', '10 20\n', { radix: 16 })).cases)).toBe('16 32');
    await expect(readSample('cases.txt', 'ff 1b\n', { radix: 10 })).rejects.toThrow(/not a decimal integer/);
  });
});

describe('openCorpusFile', () => {
  it.each([
    ['a file in hex', '10 20 10\nff 1b 3\n'],
    ['a file with a very long number far down', `${'12 18 6\n'.repeat(10_000)}${'7'.repeat(5000)} 7 7\n4 6 2\n`],
  ])('validates each row of %s once, in the final radix', async (_, content) => {
    const seen: FileCase[] = [];
    const { cases } = await readSample('cases.txt', content, { validate: (row) => void seen.push(row) });
    expect(seen).toEqual(cases);
  });

  it('validates again where the start of the file misled about the radix', async () => {
    const content = `12 18 6\n${'# filler\n'.repeat(10_000)}ff 1b 3\nab cd 1\n`;
    const refusing = (first: bigint) => ({ validate: ({ operands }) => (operands[0] === first ? 'wrong' : undefined) });
    expect(await readSample('cases.txt', content, refusing(12n))).toMatchObject({ radix: 16, rows: 3 });
    await expect(readSample('cases.txt', content, refusing(0x12n))).rejects.toThrow(/:1: wrong/);
  });

  it.each([
    ['12a4,18', /:20002: "12a4" is not a decimal integer/],
    ['12,', /:20002: no value for "b"/],
    ['12,18,5', /:20002: wrong/],
  ])('refuses the last row %s of a long file as it opens', async (row, message) => {
    const validate = ({ expected }) => (expected.gcd === 5n ? 'wrong' : undefined);
    await inScratchFolder(async (folder) => {
      writeFileSync(join(folder, 'cases.csv'), `a,b,gcd\n${'12,18,6\n'.repeat(20_000)}${row}\n`);
      await expect(openCorpusFile(join(folder, 'cases.csv'), { validate })).rejects.toThrow(message);
    });
  });

  it('gives a wrong expected value its line, and the rule that made it one', async () => {
    const validate = ({ expected }: FileCase): string | undefined => (expected.gcd === 6n ? undefined : 'wrong gcd');
    const reading = readSample('cases.txt', '12 18 6\n\n12 18 27\n', { validate });
    await expect(reading).rejects.toThrow(/cases\.txt:3: wrong gcd \(three numbers are read as a, b, gcd/);
  });

  it.each(['', '\ufeff', ' \n\n', '# only a comment\n'])('refuses the empty file %j', async (content) => {
    await expect(readSample('cases.txt', content)).rejects.toThrow(/cases\.txt:1: no cases/);
  });

  it('refuses a line beyond the limit', async () => {
    const reading = readSample('cases.txt', Buffer.alloc(MAX_CASE_CHARACTERS + 1, '1'));
    await expect(reading).rejects.toThrow(/:1: the line is beyond the limit/);
  });

  it('keeps a message to one short line without control characters', async () => {
    const error = await readSample('cases.txt', `1 2\n3 4\x1b[2J${'5'.repeat(5000)}\n`).catch(
      (thrown: unknown) => thrown,
    );
    expect(error).toBeInstanceOf(CorpusFileError);
    expect(String(error)).toMatch(/^[^\p{Cc}]{0,300}$/u);
  });

  it('names a directory, a missing file and a file that changes', () =>
    inScratchFolder(async (folder) => {
      const path = join(folder, 'cases');
      await expect(openCorpusFile(folder)).rejects.toThrow(/is a directory/);
      await expect(openCorpusFile(path)).rejects.toThrow(`${path}: no such file`);
      writeFileSync(path, '12 18\n');
      const file = await openCorpusFile(path);
      appendFileSync(path, 'oops\n');
      await expect(file.batches()[Symbol.asyncIterator]().next()).rejects.toThrow(/changed while/);
      await file.close();
    }));

  it.skipIf(process.platform === 'win32')('reads a pipe', () =>
    inScratchFolder(async (folder) => {
      const path = join(folder, 'pipe');
      execFileSync('mkfifo', [path]);
      const [{ cases }] = await Promise.all([readPath(path), writeFile(path, 'a,b\n12,18\n')]);
      expect(summarize(cases)).toBe('12 18');
    }),
  );
});
