/** Calls an implementation and words what came of it as a reply. */
import { inspect } from 'node:util';
import { type OperationName, SIGNATURES } from '../../../corpora/core/signatures.ts';
import type { Alias } from '../../spec/aliases.ts';
import { toHex } from '../../spec/hexadecimal.ts';
import type { Call } from '../../spec/outcome.ts';
import type { Definition } from '../../targets/define.ts';
import { AWAITED } from '../protocol.ts';
import { isPromised } from './promises.ts';

export type Callable = (first: unknown, second?: unknown) => unknown;
type Decoded = readonly (bigint | undefined)[];

const oneLine = (text: string): string => text.slice(0, 800).replace(/\s+/g, ' ');

function describeValue(value: unknown): string {
  const shown = inspect(value, { depth: 1, maxArrayLength: 6, maxStringLength: 60, customInspect: false });
  return oneLine(typeof value === 'object' || value === undefined ? shown : `the ${typeof value} ${shown}`);
}

export function describeError(error: unknown): string {
  return error instanceof Error ? oneLine(`${error.name}: ${error.message}`) : describeValue(error);
}

/** A process that has run into the memory cap would fail innocent inputs next, so it ends here. */
export function thrownReply(error: unknown): string {
  const description = describeError(error);
  if (!/allocation failed|could not allocate|out of memory/i.test(description)) return `error ${description}`;
  console.error(description);
  process.exit(70);
}

/** `{ g, x, y }` and `{ gcd, x, y }` as an array; anything else as it is. */
function tripleOf(result: unknown): unknown {
  if (typeof result !== 'object' || result === null || Array.isArray(result)) return result;
  const { g, gcd, x, y } = result as Record<string, unknown>;
  return [g ?? gcd, x, y];
}

/** Only a type of the plug-in's own has objects that two operands could share. */
export const aliasesOf = ({ encode }: Definition<unknown>): Alias[] => (encode && encode !== Number ? ['a=b'] : []);

export interface Invoked extends Definition<unknown> {
  /** The operations that `encode` and `decode` are for; all by default. The others take and give bigints. */
  readonly encoded?: readonly string[];
}

export class Invoker {
  readonly #implementation: Invoked;

  constructor(implementation: Invoked) {
    this.#implementation = implementation;
  }

  callable(operation: string): Callable {
    return this.#implementation.operations[operation as OperationName] as Callable;
  }

  /** The arguments of a call, encoded; undefined when the implementation declines it. */
  prepare({ operation, input, alias }: Call): unknown[] | undefined {
    const { accepts } = this.#implementation;
    const { encode } = this.#codecOf(operation);
    if (accepts && !accepts(operation as OperationName, [...input])) return undefined;
    if (alias && (alias !== 'a=b' || input[0] !== input[1])) return undefined;
    const encoded = input.map((value) => (encode ? encode(value) : value));
    if (alias) encoded[1] = encoded[0];
    return SIGNATURES[operation as OperationName].takes === 'list' ? [encoded] : encoded;
  }

  /** A promise only where the operation gives one, so that no other call waits for a turn of the event loop. */
  answer(call: Call): string | Promise<string> {
    const args = this.prepare(call);
    if (!args) return 'declined';
    const operands = SIGNATURES[call.operation as OperationName].takes === 'list' ? (args[0] as unknown[]) : args;
    // Compared with what decodes before the call, so that a lossy encoding is not taken for a mutation.
    const before = this.#codecOf(call.operation).decode
      ? operands.map((value) => this.#decode(call.operation, value))
      : call.input;
    let reply: string;
    try {
      const result: unknown = Reflect.apply(this.callable(call.operation), undefined, args);
      if (isPromised(result, operands[0])) return this.#awaited(call, result, operands, before);
      reply = this.resultReply(call.operation, result);
    } catch (error) {
      reply = thrownReply(error);
    }
    return this.#mutation(call, operands, before) ?? reply;
  }

  async #awaited(call: Call, promise: PromiseLike<unknown>, operands: unknown[], before: Decoded): Promise<string> {
    const reply = await Promise.resolve(promise)
      .then((result) => this.resultReply(call.operation, result))
      .catch(thrownReply);
    return `${AWAITED} ${this.#mutation(call, operands, before) ?? reply}`;
  }

  /** The reply where the operands have changed, whatever came of the call. */
  #mutation({ operation }: Call, operands: readonly unknown[], before: Decoded): string | undefined {
    const isKept = (value: bigint | undefined, index: number): boolean =>
      value === this.#decode(operation, operands[index]);
    if (operands.length === before.length && before.every(isKept)) return undefined;
    const after = Array.from(operands, (value) => this.#decode(operation, value));
    return `mutated ${oneLine(after.slice(0, 20).join(', ') || 'an empty array')}`;
  }

  resultReply(operation: string, result: unknown): string {
    const { gives } = SIGNATURES[operation as OperationName];
    if (result == null || (this.#codecOf(operation).encode === Number && Number.isNaN(result))) {
      // Elsewhere it is right only as the refusal of an overflow, so a finding must show what came.
      return gives === 'integer-or-none' ? 'none' : `none ${describeValue(result)}`;
    }
    if (gives === 'symbol' && (typeof result === 'bigint' || Number.isInteger(result)))
      return `ok ${toHex(BigInt(result as bigint | number))}`;
    const parts = gives === 'triple' ? tripleOf(result) : gives === 'list' ? result : [result];
    if (!Array.isArray(parts)) return `invalid ${describeValue(result)}`;
    let reply = 'ok';
    for (const part of parts) {
      const value = this.#decode(operation, part);
      if (value === undefined) return `invalid ${describeValue(result)}`;
      reply += ` ${toHex(value)}`;
    }
    return reply;
  }

  #codecOf(operation: string): Pick<Invoked, 'encode' | 'decode'> {
    return this.#implementation.encoded?.includes(operation) === false ? {} : this.#implementation;
  }

  #decode(operation: string, value: unknown): bigint | undefined {
    const codec = this.#codecOf(operation);
    try {
      const decoded: unknown = codec.decode ? codec.decode(value) : value;
      return typeof decoded === 'bigint' ? decoded : undefined;
    } catch {
      return undefined;
    }
  }
}
