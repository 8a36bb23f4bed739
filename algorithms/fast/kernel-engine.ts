import { type Bezout, DOUBLE_WORD_LIMIT, type Engine } from './engine.ts';
import { compileKernel, KernelInstance, MOST_PAGES, OutOfKernelMemory } from './kernel-instance.ts';
import type { Thresholds } from './thresholds.ts';
import { Trail } from './trail.ts';

/** WebAssembly memory never shrinks, so an instance that has outgrown this is dropped after its call. */
const KEPT_BYTES = 32 * 2 ** 20;

/** The gcd, if a and b are small multiples of it. The two multipliers are then in the kernel's result words. */
function gcdFromRatio(kernel: KernelInstance, a: bigint, b: bigint): bigint | undefined {
  if (kernel.exports.guessRatio(a, b) === 0) return undefined;
  const x = kernel.resultWords[0] as bigint;
  const y = kernel.resultWords[1] as bigint;
  if (x === 1n) return a * y === b ? a : undefined;
  if (y === 1n) return b * x === a ? b : undefined;
  return a * y === b * x ? a / x : undefined;
}

function gcdOfDoubleWords(kernel: KernelInstance, a: bigint, b: bigint): bigint {
  const isLong = kernel.exports.gcdOfDoubleWordsInto(a, a >> 64n, b, b >> 64n) === 1;
  const low = BigInt.asUintN(64, kernel.resultWords[0] as bigint);
  return isLong ? (BigInt.asUintN(64, kernel.resultWords[1] as bigint) << 64n) | low : low;
}

function xgcdOfWords(kernel: KernelInstance, a: bigint, b: bigint): Bezout {
  const g = BigInt.asUintN(64, kernel.exports.xgcdOfWordsInto(a, b));
  return [g, kernel.resultWords[0] as bigint, kernel.resultWords[1] as bigint];
}

function cofactorAt({ cofactorWords }: KernelInstance, index: number): bigint {
  return ((cofactorWords[index + 1] as bigint) << 64n) + BigInt.asUintN(64, cofactorWords[index] as bigint);
}

function gcdIn(kernel: KernelInstance, a: bigint, b: bigint): bigint {
  const known = gcdFromRatio(kernel, a, b);
  if (known !== undefined) return known;
  kernel.load(a, b);
  kernel.exports.gcd();
  return kernel.result(0);
}

function xgcdIn(kernel: KernelInstance, a: bigint, b: bigint, needsY: boolean): Bezout {
  if (a < DOUBLE_WORD_LIMIT && b < DOUBLE_WORD_LIMIT) {
    const g = BigInt.asUintN(64, kernel.exports.xgcdOfDoubleWords(a, a >> 64n, b, b >> 64n));
    if (g !== 0n) return [g, cofactorAt(kernel, 0), needsY ? cofactorAt(kernel, 2) : 0n];
  }
  const known = gcdFromRatio(kernel, a, b);
  if (known !== undefined) {
    const result = xgcdOfWords(kernel, kernel.resultWords[0] as bigint, kernel.resultWords[1] as bigint);
    result[0] = known;
    return result;
  }
  kernel.load(a, b);
  kernel.exports.xgcd();
  const g = kernel.result(0);
  const x = kernel.result(2);
  const y = needsY ? kernel.result(4) : 0n;
  return kernel.results[6] === 1 ? [g, -x, y] : [g, x, -y];
}

/** Reads the log that kernel/quotient-log.ts describes. */
function appendQuotientsIn(kernel: KernelInstance, a: bigint, b: bigint, quotients: bigint[]): void {
  kernel.load(a, b);
  kernel.exports.quotients();
  const trail = new Trail(quotients);
  const end = (kernel.results[1] as number) >> 2;
  for (let at = (kernel.results[0] as number) >> 2; at < end; ) {
    const entry = kernel.fields[at++] as number;
    const isOnB = (entry & 1) === 1;
    if (entry > 1) {
      trail.record(isOnB, entry >>> 1);
      continue;
    }
    const length = kernel.fields[at++] as number;
    trail.record(isOnB, kernel.read(4 * at, length));
    at += 2 * length;
  }
}

/**
 * The WebAssembly kernel, loaded on first use. `fallback` takes every call where the kernel cannot be had: no
 * WebAssembly, no SIMD, a policy or a size limit against compiling it. It also takes any call that runs out of memory.
 */
export class KernelEngine implements Engine {
  readonly #thresholds: Thresholds;
  readonly #fallback: Engine;
  readonly #mostPages: number;
  #module: WebAssembly.Module | undefined = undefined;
  #kernel: KernelInstance | undefined = undefined;
  #isUnavailable = false;

  constructor(thresholds: Thresholds, fallback: Engine, mostPages: number = MOST_PAGES) {
    this.#thresholds = thresholds;
    this.#fallback = fallback;
    this.#mostPages = mostPages;
  }

  gcdOfWords(a: bigint, b: bigint): bigint {
    const kernel = this.#kernel ?? this.#load();
    return kernel ? BigInt.asUintN(64, kernel.exports.gcdOfWords(a, b)) : this.#fallback.gcdOfWords(a, b);
  }

  xgcdOfWords(a: bigint, b: bigint): Bezout {
    const kernel = this.#kernel ?? this.#load();
    return kernel ? xgcdOfWords(kernel, a, b) : this.#fallback.xgcdOfWords(a, b);
  }

  inverseOfWords(a: bigint, m: bigint): bigint {
    const kernel = this.#kernel ?? this.#load();
    return kernel ? BigInt.asUintN(64, kernel.exports.inverseOfWords(a, m)) : this.#fallback.inverseOfWords(a, m);
  }

  gcd(a: bigint, b: bigint): bigint {
    const kernel = this.#kernel ?? this.#load();
    if (!kernel) return this.#fallback.gcd(a, b);
    if (a < DOUBLE_WORD_LIMIT && b < DOUBLE_WORD_LIMIT) return gcdOfDoubleWords(kernel, a, b);
    try {
      return gcdIn(kernel, a, b);
    } catch (error) {
      return this.#fallbackAfter(error).gcd(a, b);
    } finally {
      this.#dropIfLarge(kernel);
    }
  }

  xgcd(a: bigint, b: bigint, needsY: boolean): Bezout {
    const kernel = this.#kernel ?? this.#load();
    if (!kernel) return this.#fallback.xgcd(a, b, needsY);
    try {
      return xgcdIn(kernel, a, b, needsY);
    } catch (error) {
      return this.#fallbackAfter(error).xgcd(a, b, needsY);
    } finally {
      this.#dropIfLarge(kernel);
    }
  }

  appendQuotients(a: bigint, b: bigint, quotients: bigint[]): void {
    const kernel = this.#kernel ?? this.#load();
    if (!kernel) {
      this.#fallback.appendQuotients(a, b, quotients);
      return;
    }
    const given = quotients.length;
    try {
      appendQuotientsIn(kernel, a, b, quotients);
    } catch (error) {
      quotients.length = given;
      this.#fallbackAfter(error).appendQuotients(a, b, quotients);
    } finally {
      this.#dropIfLarge(kernel);
    }
  }

  #load(): KernelInstance | undefined {
    if (this.#isUnavailable) return undefined;
    try {
      this.#module ??= compileKernel();
      this.#kernel = new KernelInstance(this.#module, this.#thresholds, this.#mostPages);
    } catch {
      this.#isUnavailable = true;
    }
    return this.#kernel;
  }

  /** Any other error is a fault or a limit of BigInt itself, which a second try would only hide. */
  #fallbackAfter(error: unknown): Engine {
    if (error instanceof OutOfKernelMemory) return this.#fallback;
    throw error;
  }

  #dropIfLarge(kernel: KernelInstance): void {
    if (kernel.bytes.length > KEPT_BYTES) this.#kernel = undefined;
  }
}
