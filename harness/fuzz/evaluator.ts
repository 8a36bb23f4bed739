/** Tries inputs on one operation, charges them to the budget, and adds to the corpus those that show something new. */
import { sizeOf } from '../../corpora/core/bits.ts';
import type { Random } from '../../corpora/core/random.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { parseRequest } from '../exec/protocol.ts';
import { EQUAL, SLOTS_PER_SITE } from '../instrument/observe/sites.ts';
import type { Contract } from '../spec/contract.ts';
import { OPERATIONS } from '../spec/operations.ts';
import type { Integers, OperationCall } from '../spec/outcome.ts';
import { admitted } from './admission.ts';
import { Budget } from './budget.ts';
import { Corpus } from './corpus.ts';
import type { Dictionary } from './dictionary.ts';
import type { Execution } from './execution.ts';
import type { Feedback } from './feedback/feedback.ts';
import { drawn } from './mutators/draws.ts';
import { StructuredInput } from './mutators/structured-input.ts';
import type { Oracle } from './oracle.ts';
import { Solver } from './solver/index.ts';
import { Trace } from './solver/trace.ts';

/** What the operations of one implementation share. */
export interface Shared {
  readonly feedback: Feedback;
  readonly oracle: Oracle;
  readonly dictionary: Dictionary;
  readonly contract: Contract;
  readonly mostBits: number;
}

/** A longer input that runs out of fuel is taken to be slow, whatever it met on the way. */
const LONGEST_HANG = 8400;

export class Evaluator {
  readonly corpus = new Corpus();
  readonly budget = new Budget();
  /** Those that showed something new. The owner takes them away. */
  readonly kept: Execution[] = [];
  /** Those of them that brought new coverage, and have not been gone on from. */
  readonly pending: Execution[] = [];
  readonly #operation: OperationName;
  readonly random: Random;
  readonly shared: Shared;

  constructor(operation: OperationName, random: Random, shared: Shared) {
    this.#operation = operation;
    this.random = random;
    this.shared = shared;
  }

  /** Where the code keeps state, the call may follow those that its parent followed, or the parent itself. */
  async try(proposal: Integers | undefined, parent?: Execution): Promise<Execution | undefined> {
    const call = this.#admitted(proposal);
    this.budget.charge(0, 5);
    if (!call || !this.budget.affords(sizeOf(call.input))) return undefined;
    if (parent && this.shared.oracle.keepsState) {
      const { before, line } = parent;
      await this.#replay(this.random.pick([[], [], before, before, [line], [...before, line]]));
    }
    return this.#evaluate(call, this.kept);
  }

  /** Tries a new input from the generators. */
  draw(): Promise<Execution | undefined> {
    const { contract, mostBits } = this.shared;
    const bits = Math.max(1, Math.min(mostBits, contract.domain.bitsFor(this.#operation)));
    return this.try(drawn(this.random, OPERATIONS[this.#operation], bits, contract.domain.of(this.#operation).moduli));
  }

  /** Takes in an input from elsewhere, without keeping it again. */
  async adopt(input: Integers): Promise<void> {
    const call = this.#admitted(input);
    const execution = call && (await this.#evaluate(call, []));
    if (execution?.ended) this.corpus.seeds.push(execution);
  }

  structureOf({ call, bits }: Execution): StructuredInput {
    this.budget.charge(bits, Math.min(bits, 8192) * (0.4 + bits / 8000));
    return new StructuredInput(this.random, OPERATIONS[this.#operation], call.input);
  }

  /** Makes the call again, traced. */
  async solverFor(execution: Execution): Promise<Solver> {
    const { feedback, dictionary } = this.shared;
    await this.#replay(execution.before);
    await this.#execute(execution.call, true);
    const trace = new Trace(feedback.observed.sites, feedback.observed.steps ?? []);
    dictionary.learnFrom(trace);
    return new Solver(this.random, this.structureOf(execution), trace, (site, side) => dictionary.isFixed(site, side));
  }

  /** Code that keeps state does not do the same thing twice. */
  async lookForState({ call }: Execution): Promise<void> {
    const { oracle, feedback } = this.shared;
    const path = async (): Promise<string> => {
      await this.#execute(call);
      const { touched, counts, gaps } = feedback.observed;
      return touched.map((slot) => `${slot} ${counts[slot]} ${gaps[slot]}`).join();
    };
    const [once, twice] = [await path(), await path()];
    oracle.keepsState ||= once !== twice;
  }

  #admitted(proposal: Integers | undefined): OperationCall | undefined {
    const { oracle, contract, mostBits } = this.shared;
    const call = proposal && admitted(this.#operation, proposal, contract, mostBits);
    return call && !oracle.avoids(call) ? call : undefined;
  }

  async #evaluate(call: OperationCall, kept: Execution[]): Promise<Execution> {
    const { oracle, feedback } = this.shared;
    const execution = await this.#execute(call);
    if (!execution.ended) {
      const isNewMatch = (slot: number): boolean => slot % SLOTS_PER_SITE === EQUAL && this.corpus.runsOf(slot) === 0;
      if (execution.bits <= LONGEST_HANG && feedback.observed.touched.some(isNewMatch))
        oracle.suspect(execution, 'timeout');
      return execution;
    }
    const novelty = this.corpus.add(execution, feedback.observed);
    if (novelty === 'coverage') this.pending.push(execution);
    if (novelty !== 'none') kept.push(execution);
    return execution;
  }

  async #replay(lines: readonly string[]): Promise<void> {
    for (const line of lines) await this.#execute(parseRequest(line) as OperationCall);
  }

  async #execute(call: OperationCall, traced = false): Promise<Execution> {
    const execution = await this.shared.oracle.execute(call, traced);
    this.budget.charge(execution.bits, execution.work);
    return execution;
  }
}
