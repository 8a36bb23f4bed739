/** Counts the long operations of code that it rewrites, one call at a time. */
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import type { Definition } from '../../targets/define.ts';
import type { ParsedFile, Rewriting } from '../rewriting.ts';
import { watchMethods } from './declared.ts';
import { Descent, type Unexplained } from './descent.ts';
import { type Exit, watchExits } from './exits.ts';
import { Hooks } from './hooks.ts';
import { Meter, type Running, type Site, type Spent, type Totals } from './meter.ts';
import { HOOKS, rewriteOperations } from './rewrite.ts';

export type Place = ReturnType<Site['place']>;

/** All that is known of one call. */
export interface Reading {
  readonly totals: Totals;
  readonly places: readonly (Place & Spent)[];
  readonly exits: readonly Exit[];
  /** Only for operands with a planted factor. */
  readonly unexplained?: Unexplained;
}

const LONGEST_QUOTATION = 120;

/** From its package, or from the working folder, so that a report names it alike on every machine. */
const shownPath = (path: string): string =>
  relative('.', path)
    .split(sep)
    .join('/')
    .replace(/^.*node_modules\/|^(\.\.\/)+.*\/(?=dist\/algorithms\/)/, '');

export class Counter {
  readonly #running: Running = { meter: undefined };
  readonly #hooks = new Hooks(this.#running);
  readonly #exits = watchExits(this.#running);
  #meter: Meter | undefined;

  constructor() {
    Object.defineProperty(globalThis, HOOKS, { value: this.#hooks, configurable: true });
  }

  readonly rewriting: Rewriting = (file: ParsedFile) => {
    const { path, code, positionOf } = file;
    if (/\bWebAssembly\s*\./.test(code)) this.#exits.add('WebAssembly');
    let lines: string[] | undefined;
    rewriteOperations(file, (node, operator) => {
      const line = positionOf(node)?.line;
      let found: Place | undefined;
      const place = (): Place => {
        lines ??= readFileSync(path, 'utf8').split(/\r\n?|[\n\u2028\u2029]/);
        found ??= { file: shownPath(path), line, text: lines[(line ?? 0) - 1]?.trim().slice(0, LONGEST_QUOTATION) };
        return found;
      };
      return this.#hooks.sites.push({ operator, place }) - 1;
    });
  };

  /** The same implementation, with the meter running during its operations and at no other time. */
  metered<T extends Definition<unknown>>(implementation: T): T {
    const { longOperations, decode, operations } = implementation;
    if (longOperations) watchMethods(longOperations, decode, this.#running);
    const entries = Object.entries(operations).map(([name, operation]) => [
      name,
      (...given: unknown[]): unknown => {
        this.#running.meter = this.#meter;
        try {
          return Reflect.apply(operation, undefined, given);
        } finally {
          this.#running.meter = undefined;
        }
      },
    ]);
    return { ...implementation, operations: Object.fromEntries(entries) };
  }

  /** Before a call. `factor` is one that was planted in `input`, or 0. */
  reset(base: bigint, factor: bigint, input: readonly bigint[]): void {
    this.#meter = new Meter(base, factor === 0n ? undefined : new Descent(factor, input, base));
  }

  read(): Reading {
    const { totals, bySite, descent } = this.#meter as Meter;
    const places = [...bySite].map(([site, spent]) => ({ ...site.place(), ...spent }));
    return { totals, places, exits: [...this.#exits], unexplained: descent?.finish() };
  }
}
