/**
 * Lehmer's method ("Euclid's algorithm for large numbers", 1938), in the form of Knuth's Algorithm L (TAOCP 4.5.2).
 * The first quotients of u/v depend only on the leading digits. So: simulate Euclid's algorithm on those, apply the
 * whole batch to u and v at once, and fall back on one long division when the leading digits settle nothing.
 */
import { type Algorithm, defineAlgorithm } from '../algorithm.ts';
import { type Arithmetic, fromSingle } from '../arithmetic/arithmetic.ts';
import { requireWord, type Single, type Word, type WordSize } from '../arithmetic/word.ts';
import { divisionStep } from '../classics/euclid.ts';
import type { Core } from '../core.ts';
import { Cofactors, coreFromReduction, type Follower, QuotientList } from '../followers.ts';
import type { Observer } from '../observer.ts';
import { loopsOnBigInts } from './loops-on-bigints.ts';
import { loopsOnNumbers } from './loops-on-numbers.ts';
import { retreat } from './retreat.ts';
import { type InnerLoops, LEHMER_RULES, type LehmerRule, type Simulation } from './simulation.ts';

function matrixOf({ A, B, C, D }: Simulation): Single[][] {
  return [
    [A, B],
    [C, D],
  ];
}

function lehmerCore<T>(word: Word, rule: LehmerRule, arithmetic: Arithmetic<T>, observer?: Observer<T>): Core<T> {
  // The window yields numbers exactly when the word fits them, so each set of loops gets its own kind.
  const loops = (word.fitsNumber ? loopsOnNumbers : loopsOnBigInts) as unknown as InnerLoops<Single>;
  const simulate = loops[rule];
  const watcher = observer?.trial ? observer : undefined;

  /** a·x + b·y: Lehmer's formula (6), Knuth's step L4. */
  function combine(a: Single, x: T, b: Single, y: T): T {
    const first = arithmetic.multiply(x, fromSingle(arithmetic, a));
    return arithmetic.add(first, arithmetic.multiply(y, fromSingle(arithmetic, b)));
  }

  function follow(follower: Follower<T>, { A, B, C, D }: Simulation, quotients: readonly Single[] = []): void {
    if (follower instanceof Cofactors) {
      const { s, t } = follower;
      follower.s = combine(A, s, B, t);
      follower.t = combine(C, s, D, t);
    } else {
      for (const q of quotients) follower.push(fromSingle(arithmetic, q));
    }
  }

  /** Step L1: operands that fit a word are finished in single precision. */
  function finish(u: T, v: T, shortU: Single, shortV: Single, follower: Follower<T> | undefined): T {
    const quotients: Single[] | undefined = observer || follower instanceof QuotientList ? [] : undefined;
    const simulation = loops.finish(shortU, shortV, follower instanceof Cofactors, quotients, watcher);
    const g = fromSingle(arithmetic, simulation.g);
    if (follower) follow(follower, simulation, quotients);
    observer?.batch?.({
      before: [u, v],
      after: [g, arithmetic.zero],
      quotients: (quotients ?? []).map((q) => [q]),
      retreats: 0,
      wordOperations: simulation.wordOperations,
    });
    return g;
  }

  function reduce(u: T, v: T, follower?: Follower<T>): T {
    const window = arithmetic.leadingDigits(word);
    const keepsQuotients = observer !== undefined || follower instanceof QuotientList || rule === 'theorem-a';
    while (arithmetic.sign(v) > 0) {
      if (!window.align(u)) return finish(u, v, window.read(u), window.read(v), follower);
      const quotients: Single[] | undefined = keepsQuotients ? [] : undefined;
      let simulation = simulate(window.read(u), window.read(v), quotients, watcher);
      let nextU = u;
      let nextV = v;
      let retreats = 0;
      if (simulation.B) {
        nextU = combine(simulation.A, u, simulation.B, v);
        nextV = combine(simulation.C, u, simulation.D, v);
        if (quotients && rule === 'theorem-a') {
          ({ u: nextU, v: nextV, simulation, retreats } = retreat(arithmetic, nextU, nextV, simulation, quotients));
        }
      }
      observer?.batch?.({
        before: [u, v],
        after: [nextU, nextV],
        quotients: (quotients ?? []).map((q) => [q]),
        matrix: matrixOf(simulation),
        retreats,
        wordOperations: simulation.wordOperations,
      });
      if (!simulation.B) {
        nextU = v;
        nextV = divisionStep(arithmetic, u, v, follower, observer);
      } else if (follower) {
        follow(follower, simulation, quotients);
      }
      u = nextU;
      v = nextV;
    }
    return u;
  }

  return coreFromReduction(arithmetic, reduce);
}

/**
 * Lehmer's method on a leading word of up to 1,024 bits or 308 digits. Every rule gives Euclid's own quotients:
 * `brackets` runs two pairs that enclose the ratio, `theorem-a` guesses and takes back what fails Lehmer's check,
 * and `jebelean` proves each quotient from one pair and its multipliers.
 * @example lehmer('20d', 'theorem-a').continuedFraction(355n, 113n); // [3n, 7n, 16n]
 */
export function lehmer(word: WordSize = 32, rule: LehmerRule = 'brackets'): Algorithm {
  const checked = requireWord('lehmer', word);
  if (!LEHMER_RULES.includes(rule)) {
    throw new RangeError(`lehmer: rule must be one of ${LEHMER_RULES.join(', ')}, not ${String(rule).slice(0, 40)}`);
  }
  return defineAlgorithm((arithmetic, observer) => lehmerCore(checked, rule, arithmetic, observer));
}

/** Algorithm L on four decimal digits, the word of Knuth's example. */
export const lehmer4d: Algorithm = /* @__PURE__ */ lehmer('4d');
/** Algorithm L on 16 bits. */
export const lehmer16: Algorithm = /* @__PURE__ */ lehmer(16);
/** Algorithm L on 32 bits. */
export const lehmer32: Algorithm = /* @__PURE__ */ lehmer(32);
