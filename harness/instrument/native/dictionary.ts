/**
 * The constants in the user's machine code. They show what no probe sees: a comparison made of xor and or, one of
 * 128 bits, and the limbs of a table. Only x86-64 code is understood.
 */

export interface Dictionary {
  /** Without sign, each once, in the order of the code: neighbours are often the limbs of one number. */
  readonly immediates: readonly bigint[];
  /** Each table that the code refers to, read as one little-endian number. */
  readonly tables: readonly bigint[];
  /** The entries of those tables, read at each of the two usual widths. */
  readonly words64: readonly bigint[];
  readonly words32: readonly bigint[];
}

const LONGEST_TABLE = 1024;
/** Smaller numbers are mostly offsets, lengths and shifts, and the comparisons show those that matter. */
const LEAST_WORD = 256n;

const hex = (digits: string | undefined): number => Number.parseInt(digits ?? '', 16);

interface Span {
  readonly start: number;
  readonly end: number;
}

const spanOf = (start: string | undefined, size: string | undefined): Span => ({
  start: hex(start),
  end: hex(start) + hex(size),
});
const holds = ({ start, end }: Span, address: number): boolean => start <= address && address < end;

const referencesIn = (code: string): number[] =>
  Array.from(code.matchAll(/\(%rip\).*# ([\da-f]+) </g), ([, address]) => hex(address));

/** Those functions of the disassembly that hold one of these addresses. */
function functionsWith(disassembly: string, addresses: readonly number[]): string[] {
  const functions = disassembly.split(/^(?=[\da-f]+ <.*>:$)/m).slice(1);
  const starts = functions.map((code) => hex(code.slice(0, code.indexOf(' '))));
  return functions.filter((_, index) => {
    const span = { start: starts[index] as number, end: starts[index + 1] ?? Number.POSITIVE_INFINITY };
    return addresses.some((address) => holds(span, address));
  });
}

/** The bytes of the tables that `code` refers to. One without a symbol ends where the next reference points. */
function tablesOf(code: string, disassembly: string, file: Buffer): Buffer[] {
  const sections = Array.from(
    disassembly.matchAll(/^ *\d+ \.(?:rodata|data) +([\da-f]+) +([\da-f]+) +[\da-f]+ +([\da-f]+)/gm),
    ([, size, start, offset]) => ({ ...spanOf(start, size), offset: hex(offset) }),
  );
  const symbols = Array.from(
    disassembly.matchAll(/^([\da-f]+) .{6}O \.(?:rodata|data)\t([\da-f]+)/gm),
    ([, start, size]) => spanOf(start, size),
  );
  const bounds = [...referencesIn(disassembly), ...symbols.map(({ start }) => start)].sort((a, b) => a - b);
  return [...new Set(referencesIn(code))].flatMap((address) => {
    const section = sections.find((span) => holds(span, address));
    if (!section) return [];
    const { start, end } = symbols.find((span) => holds(span, address)) ?? {
      start: address,
      end: bounds.find((bound) => bound > address) ?? section.end,
    };
    const offset = section.offset + start - section.start;
    return [file.subarray(offset, offset + Math.min(end - start, section.end - start, LONGEST_TABLE))];
  });
}

/** A message or a file's name, perhaps with others after it. */
const isText = (bytes: Buffer): boolean => /^[ -~\t\n]{2}[ -~\t\n\0]*$/.test(bytes.toString('latin1'));

const littleEndian = (bytes: Buffer): bigint => BigInt(`0x0${Buffer.from(bytes).reverse().toString('hex')}`);

const entriesOf = (bytes: Buffer, size: number): bigint[] =>
  Array.from({ length: Math.floor(bytes.length / size) }, (_, index) =>
    littleEndian(bytes.subarray(index * size, (index + 1) * size)),
  );

/** Negative numbers near 0 are as dull as positive ones. */
const worthKeeping = (values: readonly bigint[]): bigint[] =>
  [...new Set(values)].filter((value) => value >= LEAST_WORD && BigInt.asUintN(64, -value) >= LEAST_WORD);

/** `disassembly` is the output of `objdump -h -t -d` for `file`, and `addresses` are the user's own edges. */
export function dictionaryOf(disassembly: string, file: Buffer, addresses: readonly number[]): Dictionary {
  const code = functionsWith(disassembly, addresses).join('');
  // What is added to the stack pointer is the size of a frame.
  const immediates = Array.from(code.matchAll(/\$(0x[\da-f]+),(?!%rsp)/g), ([, digits = '']) => BigInt(digits));
  const tables = tablesOf(code, disassembly, file).filter((bytes) => !isText(bytes));
  return {
    immediates: worthKeeping(immediates),
    tables: [...new Set(tables.map(littleEndian))].filter((value) => value >= LEAST_WORD),
    words64: worthKeeping(tables.flatMap((bytes) => entriesOf(bytes, 8))),
    words32: worthKeeping(tables.flatMap((bytes) => entriesOf(bytes, 4))),
  };
}
