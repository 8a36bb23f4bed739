/** Tries inputs on one operation, pays for them, and files what they show. */
import { sizeOf } from '../../../../corpora/core/bits.ts';
import type { Random } from '../../../../corpora/core/random.ts';
import type { OperationName } from '../../../../corpora/core/signatures.ts';
import { parseRequest } from '../../../exec/protocol.ts';
import { EQUAL, SLOTS_PER_SITE } from '../../../instrument/observe/sites.ts';
import type { Domain } from '../../../spec/domains.ts';
import type { OperationCall } from '../../../spec/judge.ts';
import { admitted } from '../admission.ts';
import { Anatomy } from '../recipes/anatomy.ts';
import type { Integers } from '../recipes/numbers.ts';
import { Solver } from '../solver/index.ts';
import { Trace } from '../solver/trace.ts';
import { Archive } from './archive.ts';
import type { Constants } from './constants.ts';
import { Purse } from './purse.ts';
import type { Run, Subject } from './subject.ts';

/** What the operations of one implementation share. */
export interface Setting {
  readonly subject: Subject;
  readonly constants: Constants;
  readonly domain: Domain;
  readonly mostBits: number;
}

/** A longer input that runs out of fuel is taken to be slow, whatever it met on the way. */
const LONGEST_HANG = 8400;

export class Prober {
  readonly archive = new Archive();
  readonly purse = new Purse();
  /** Runs that showed something new. The owner takes them away. */
  readonly kept: Run[] = [];
  /** Those of them that broke new ground, and have not been gone on from. */
  readonly waiting: Run[] = [];
  readonly #operation: OperationName;
  readonly #random: Random;
  readonly #setting: Setting;

  constructor(operation: OperationName, random: Random, setting: Setting) {
    this.#operation = operation;
    this.#random = random;
    this.#setting = setting;
  }

  /** Where the code keeps state, the call may follow those that its base followed, or the base itself. */
  try(proposal: Integers | undefined, base?: Run): Run | undefined {
    const { subject, domain, mostBits } = this.#setting;
    const call = proposal && admitted(this.#operation, proposal, domain, mostBits);
    this.purse.charge(0, 5);
    if (!call || subject.avoids(call) || !this.purse.affords(sizeOf(call.input))) return undefined;
    if (base && subject.keepsState) {
      this.#replay(this.#random.pick([[], [], base.before, base.before, [base.line], [...base.before, base.line]]));
    }
    return this.enter(call);
  }

  enter(call: OperationCall): Run {
    const { subject } = this.#setting;
    const run = this.#paidFor(call);
    if (!run.ended) {
      const isNewMatch = (slot: number): boolean => slot % SLOTS_PER_SITE === EQUAL && this.archive.runsOf(slot) === 0;
      if (run.bits <= LONGEST_HANG && subject.recorder.touched.some(isNewMatch)) subject.suspect(run, 'timeout');
      return run;
    }
    const news = this.archive.enter(run, subject.recorder);
    if (news === 'ground') this.waiting.push(run);
    if (news !== 'nothing') this.kept.push(run);
    return run;
  }

  anatomyOf({ call, bits }: Run): Anatomy {
    this.purse.charge(bits, Math.min(bits, 8192) * (0.4 + bits / 8000));
    return new Anatomy(this.#random, this.#operation, call.input);
  }

  /** Makes the call again, traced. */
  solverFor(base: Run): Solver {
    const { subject, constants } = this.#setting;
    this.#replay(base.before);
    this.#paidFor(base.call, true);
    const trace = new Trace(subject.recorder.sites, subject.recorder.steps ?? []);
    constants.learnFrom(trace);
    return new Solver(this.#random, this.anatomyOf(base), trace, (site, side) => constants.isFixed(site, side));
  }

  /** Code that keeps state does not do the same thing twice. */
  lookForState({ call }: Run): void {
    const { subject } = this.#setting;
    const { recorder } = subject;
    const [once, twice] = [0, 1].map(() => {
      this.#paidFor(call);
      return recorder.touched.map((slot) => `${slot} ${recorder.counts[slot]} ${recorder.gaps[slot]}`).join();
    });
    subject.keepsState ||= once !== twice;
  }

  #replay(lines: readonly string[]): void {
    for (const line of lines) this.#paidFor(parseRequest(line) as OperationCall);
  }

  #paidFor(call: OperationCall, traced = false): Run {
    const run = this.#setting.subject.run(call, traced);
    this.purse.charge(run.bits, run.work);
    return run;
  }
}
