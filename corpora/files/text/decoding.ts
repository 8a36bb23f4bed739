/** From bytes to text in which every line ends in `\n`: for case files, the configuration and reports alike. */

import { isUtf8 } from 'node:buffer';
import { InputError } from '../errors.ts';

type Encoding = '8-bit' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';
/** Takes the next chunk, or nothing at the end of the file. */
type Decoder = (chunk?: Buffer) => string;

export const ENCODING_SAMPLE_BYTES = 512;

const SAVE_AS_CSV = 'save the sheet as CSV, with the numbers formatted as text';
const UNPACK = 'unpack it first, or pipe it to --corpus /dev/stdin';
/** By their first bytes, in hex. */
const BINARY_KINDS: Readonly<Record<string, string>> = {
  '504b0304': `an .xlsx, .ods or .zip file; ${SAVE_AS_CSV}`,
  d0cf11e0: `an .xls file; ${SAVE_AS_CSV}`,
  '1f8b': `a gzip file; ${UNPACK}`,
  fd377a58: `an xz file; ${UNPACK}`,
  '28b52ffd': `a zstd file; ${UNPACK}`,
  '377abcaf': `a 7-Zip file; ${UNPACK}`,
  '425a683931415926': `a bzip2 file; ${UNPACK}`,
  '5041523115': 'a Parquet file; export it as CSV',
  '4152524f573100': 'an Arrow file; export it as CSV',
  '53514c69746520666f726d6174203300': 'an SQLite database; export the table as CSV',
  '934e554d5059': 'a NumPy array; save it as text',
  '800495': 'a Python pickle; save the cases as text',
  '800595': 'a Python pickle; save the cases as text',
  '255044462d': 'a PDF file; save the cases as text',
  '7b5c727466': 'an RTF file; save it as plain text',
};
const ASCII = '(?:0[9ad]|[2-7].)';
/** A byte-order mark, or ASCII in wide units. UTF-32's little-endian mark begins with UTF-16's, so it comes first. */
const OPENINGS: ReadonlyArray<[RegExp, Encoding]> = [
  [new RegExp(`^(?:fffe0000|(?:${ASCII}000000){2})`), 'utf-32le'],
  [new RegExp(`^(?:0000feff|(?:000000${ASCII}){2})`), 'utf-32be'],
  [new RegExp(`^(?:fffe|(?:${ASCII}00){4})`), 'utf-16le'],
  [new RegExp(`^(?:feff|(?:00${ASCII}){4})`), 'utf-16be'],
];

/** Throws where the bytes are not text. */
export function detectEncoding(start: Buffer): Encoding {
  const signature = start.toString('hex', 0, 16);
  const binary = Object.entries(BINARY_KINDS).find(([magic]) => signature.startsWith(magic));
  if (binary) throw new InputError(`this is ${binary[1]}`);
  const wide = OPENINGS.find(([opening]) => opening.test(signature));
  if (wide) return wide[1];

  // Digits in UTF-16 have a zero in every other byte.
  const sample = start.subarray(0, ENCODING_SAMPLE_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 4 && even <= odd / 16) return 'utf-16le';
  if (even > sample.length / 4 && odd <= even / 16) return 'utf-16be';
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > 1 && controls > sample.length / 32) throw new InputError('this is a binary file, not text');
  return '8-bit';
}

/** UTF-8 where a chunk is valid as such, and Windows-1252 where not. Digits are the same in both. */
function eightBitDecoder(): Decoder {
  let held: Buffer = Buffer.alloc(0);
  return (chunk) => {
    const bytes = chunk ? Buffer.concat([held, chunk]) : held;
    // Holds back the last multi-byte character, which may continue in the next chunk.
    const tail = bytes.subarray(-3);
    const lead = chunk ? tail.findLastIndex((byte) => byte >= 0xc0) : -1;
    const whole = bytes.subarray(0, lead < 0 ? bytes.length : bytes.length - tail.length + lead);
    held = bytes.subarray(whole.length);
    if (isUtf8(whole)) return whole.toString('utf8');
    // Unless it streams, Node 20 takes a shortcut through Latin-1, which has no curly quotes, dashes or euro sign.
    return new TextDecoder('windows-1252').decode(whole, { stream: true }).replace(/^ï»¿/, '');
  };
}

/** `TextDecoder` has no UTF-32. Only the last chunk of a file can end inside a character. */
function utf32Decoder(littleEndian: boolean): Decoder {
  return (chunk = Buffer.alloc(0)) => {
    let text = '';
    for (let offset = 0; offset + 4 <= chunk.length; offset += 4) {
      const code = littleEndian ? chunk.readUInt32LE(offset) : chunk.readUInt32BE(offset);
      text += code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
    }
    return chunk.length % 4 === 0 ? text : `${text}\ufffd`;
  };
}

function decoderFor(encoding: Encoding): Decoder {
  if (encoding === '8-bit') return eightBitDecoder();
  if (encoding.startsWith('utf-32')) return utf32Decoder(encoding === 'utf-32le');
  const decoder = new TextDecoder(encoding);
  return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
}

/** Byte-order marks go wherever they stand, since joined files have several. DOS ends a file with Ctrl-Z. */
function normalize(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replaceAll('\ufeff', '')
    .replaceAll('\n\x1a', '\n');
}

export async function* decodeText(chunks: AsyncIterable<Buffer>): AsyncIterable<string> {
  let decode: Decoder | undefined;
  let held = '';
  for await (const chunk of chunks) {
    decode ??= decoderFor(detectEncoding(chunk));
    const text = held + decode(chunk);
    // A CRLF that straddles two chunks is one line end.
    held = text.endsWith('\r') ? '\r' : '';
    yield normalize(held ? text.slice(0, -1) : text);
  }
  const last = normalize(held + (decode?.() ?? ''));
  if (last !== '') yield last;
}

/**
 * A whole file whose words are kept, where a case file's are only skipped: so no character but a line end changes, and
 * a doubtful encoding is refused. In Western text an accented letter stands alone or, as in "ção", beside one other.
 * Longer runs of high bytes, or a pair that UTF-8 would accept, mean some other code page or a damaged file.
 */
export function decodeDocument(bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  const latin = encoding === '8-bit' && !isUtf8(bytes) ? bytes.toString('latin1') : '';
  const doubt = latin.search(/[\x80-\xff]{3}|[\xc2-\xdf][\x80-\xbf]/);
  if (doubt >= 0) {
    const line = latin.slice(0, doubt).split(/\r\n?|\n/).length;
    throw new InputError(`line ${line} is in an unknown encoding; save the file as UTF-8`);
  }
  const decode = decoderFor(encoding);
  const text = (decode(bytes) + decode()).replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
