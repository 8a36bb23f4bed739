// One instance of the WebAssembly kernel: its memory, and the way BigInts get in and out.
import { KERNEL_BASE64 } from './kernel.generated.ts';
import type { Thresholds } from './thresholds.ts';
import { storeWords, wordCount } from './words.ts';

/** The exports of kernel/index.ts. Lengths are in 32-bit limbs; a number is the address of its lowest limb. */
interface KernelExports {
  readonly RESULTS: WebAssembly.Global;
  readonly WORDS: WebAssembly.Global;
  readonly COFACTORS: WebAssembly.Global;
  setThresholds(gcd: number, euclid: number, recursion: number, fourier: number, hostDivision: number): void;
  begin(words: number): number;
  room(words: number): number;
  readWords(number: number, words: number, count: number): void;
  writeWords(words: number, number: number, length: number): void;
  writeHex(text: number, number: number, length: number): void;
  gcd(): void;
  xgcd(): void;
  quotients(): void;
  /** A BigInt goes in as its lowest word, and a word comes back signed. */
  guessRatio(a: bigint, b: bigint): 0 | 1;
  gcdOfWords(a: bigint, b: bigint): bigint;
  inverseOfWords(a: bigint, m: bigint): bigint;
  gcdOfDoubleWordsInto(lowA: bigint, highA: bigint, lowB: bigint, highB: bigint): 0 | 1;
  xgcdOfDoubleWords(lowA: bigint, highA: bigint, lowB: bigint, highB: bigint): bigint;
  xgcdOfWordsInto(a: bigint, b: bigint): bigint;
}

/** The kernel's memory cannot grow as far as this call needs. */
export class OutOfKernelMemory extends Error {}

const PAGE_BYTES = 65_536;

/** Under 2 GiB, so that no address is negative as a 32-bit integer. */
export const MOST_PAGES = 32_767;

/** The limbs of two numbers alternate. */
const LIMB_STRIDE = 8;

/** Throws wherever the kernel cannot run. */
export function compileKernel(): WebAssembly.Module {
  // WebAssembly memory is little-endian, and typed arrays would read it in the order of the host.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) throw new Error('the kernel needs a little-endian host');
  const text = atob(KERNEL_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
}

export class KernelInstance {
  readonly exports: KernelExports;
  /** Views of the memory, renewed whenever it grows. */
  bytes!: Uint8Array;
  fields!: Uint32Array;
  results!: Int32Array;
  resultWords!: BigInt64Array;
  cofactorWords!: BigInt64Array;
  #words!: BigUint64Array;

  readonly #memory: WebAssembly.Memory;
  readonly #wordsAddress: number;
  readonly #wordCount: number;
  readonly #decoder = new TextDecoder();

  constructor(module: WebAssembly.Module, thresholds: Thresholds, mostPages: number) {
    this.#memory = new WebAssembly.Memory({ initial: 1, maximum: mostPages });
    const host = { growMemory: this.#grow.bind(this), divideLong: this.#divideLong.bind(this) };
    const instance = new WebAssembly.Instance(module, { env: { memory: this.#memory }, host });
    this.exports = instance.exports as unknown as KernelExports;
    const { gcd, euclid, recursion, fourier, hostDivision, words } = thresholds;
    this.exports.setThresholds(gcd >> 5, euclid >> 5, recursion >> 5, fourier >> 5, hostDivision >> 5);
    this.#wordsAddress = this.exports.WORDS.value;
    this.#wordCount = words >> 6;
    this.#renewViews();
  }

  /** Begins a call on a, b ≥ 0. */
  load(a: bigint, b: bigint): void {
    const count = wordCount(a > b ? a : b);
    const start = this.exports.begin(count) >> 3;
    storeWords(this.#words, start, a, count);
    storeWords(this.#words, start + count, b, count);
  }

  /** The number whose address and length are in this field of the results and the next. */
  result(field: number): bigint {
    return this.read(this.results[field] as number, this.results[field + 1] as number);
  }

  read(number: number, length: number): bigint {
    let count = (length + 1) >> 1;
    if (count === 0) return 0n;
    if (length === 1 && this.fields[number >> 2] === 1) return 1n;
    if (count > this.#wordCount) {
      const text = this.exports.room(length + 1);
      this.exports.writeHex(text, number, length);
      return BigInt(this.#decoder.decode(this.bytes.subarray(text, text + 2 + 8 * length)));
    }
    this.exports.writeWords(this.#wordsAddress, number, length);
    const start = this.#wordsAddress >> 3;
    let value = this.#words[start + --count] as bigint;
    while (count > 0) value = (value << 64n) | (this.#words[start + --count] as bigint);
    return value;
  }

  /** May also clear the limb above the value. */
  #write(number: number, value: bigint): void {
    const count = wordCount(value);
    const words = this.exports.room(count);
    storeWords(this.#words, words >> 3, value, count);
    this.exports.readWords(number, words, count);
  }

  #divideLong(dividend: number, length: number, divisor: number, divisorLength: number, quotient: number): void {
    const x = this.read(dividend, length);
    const y = this.read(divisor, divisorLength);
    const q = x / y;
    for (let i = 0; i < length; i++) this.fields[(dividend + i * LIMB_STRIDE) >> 2] = 0;
    this.#write(dividend, x - q * y);
    this.#write(quotient, q);
  }

  /** By at least a quarter where it can, since each growth is slow. */
  #grow(pages: number): void {
    const current = this.bytes.length / PAGE_BYTES;
    if (!this.#growBy(Math.max(pages - current, current >> 2)) && !this.#growBy(pages - current)) {
      throw new OutOfKernelMemory();
    }
    this.#renewViews();
  }

  #growBy(pages: number): boolean {
    try {
      this.#memory.grow(Math.max(pages, 0));
      return true;
    } catch {
      return false;
    }
  }

  #renewViews(): void {
    const { buffer } = this.#memory;
    this.bytes = new Uint8Array(buffer);
    this.fields = new Uint32Array(buffer);
    this.results = new Int32Array(buffer, this.exports.RESULTS.value, 8);
    this.resultWords = new BigInt64Array(buffer, this.exports.RESULTS.value, 2);
    this.cofactorWords = new BigInt64Array(buffer, this.exports.COFACTORS.value, 4);
    this.#words = new BigUint64Array(buffer);
  }
}
