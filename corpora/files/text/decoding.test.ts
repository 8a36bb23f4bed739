import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readSample, summarize } from '../fixtures/read-sample.ts';
import { decodeText } from './decoding.ts';

const TEXT = 'name,a,b\ncafé,–12,1\u00a0800\n';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
const utf32 = (text: string): Buffer =>
  Buffer.from(Uint32Array.from(text, (character) => character.charCodeAt(0)).buffer);

describe('encodings and line ends', () => {
  it.each([
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16LE without a BOM', utf16(TEXT)],
    ['UTF-16BE without a BOM', utf16(TEXT).swap16()],
    ['UTF-32', utf32(`\ufeff${TEXT}`)],
    ['Windows-1252', Buffer.from(TEXT.replace('–', '\x96'), 'latin1')],
    ['CRLF and Ctrl-Z', Buffer.from(`${TEXT.replaceAll('\n', '\r\n')}\x1a`)],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ])('reads %s', async (_, bytes) => {
    const { cases } = await readSample('cases.csv', bytes);
    expect([summarize(cases), cases[0]?.line]).toEqual(['-12 1800', 2]);
  });

  it('joins a character or a CRLF that two chunks share', async () => {
    const bytes = Buffer.from('1\r\n−2 𝟑é\r\n');
    for (let cut = 1; cut < bytes.length; cut++) {
      let text = '';
      const chunks = async function* (): AsyncIterable<Buffer> {
        yield* [bytes.subarray(0, cut), bytes.subarray(cut)];
      };
      for await (const piece of decodeText(chunks())) text += piece;
      expect(text).toBe('1\n−2 𝟑é\n');
    }
  });

  it.each([
    [gzipSync(TEXT), /gzip/],
    [Buffer.from('PK\x03\x04rest'), /xlsx/],
    [Buffer.from('PAR1\x15\x04'), /Parquet/],
    [Buffer.from('SQLite format 3\0'), /SQLite/],
    [Buffer.alloc(1000), /binary/],
    [Buffer.from('<html>'), /HTML/],
  ])('names what is not a file of cases (%#)', async (bytes, message) => {
    await expect(readSample('cases.csv', bytes)).rejects.toThrow(message);
  });
});
