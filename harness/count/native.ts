/** The rows of a driver for C, C++ or Rust: machine instructions, of calls that were first verified outside Valgrind. */
import type { CountResult } from '../../reports/schema/count.ts';
import { Executor } from '../exec/executor.ts';
import { UsageError } from '../usage-error.ts';
import { type Group, inputsWithin, type Member } from './groups.ts';
import { instructionsOf } from './instructions.ts';
import { type Conditions, type Refusal, type Rows, verifiedCalls } from './rows.ts';

export class NativeCount implements Rows {
  readonly rows = new Map<Group, CountResult>();
  readonly refusals: Refusal[] = [];
  readonly declined: Group[] = [];
  readonly #member: Member;
  readonly #conditions: Conditions;
  readonly #executor: Executor;
  readonly #failed = new Set<string>();

  constructor(member: Member, conditions: Conditions) {
    this.#member = member;
    this.#conditions = conditions;
    this.#executor = Executor.of(member.source, conditions.limits);
  }

  async count(group: Group): Promise<void> {
    const { operation, corpus, bits, inputs } = group;
    if (this.#failed.has(operation)) return;
    const offered = inputsWithin(this.#member, group).map((input) => ({ operation, input }));
    const calls = await verifiedCalls(this.#executor, this.#member, offered, this.#conditions);
    if (!Array.isArray(calls)) return this.#refuse(group, calls);
    if (calls.length === 0) return void this.declined.push(group);
    try {
      const counts = await instructionsOf(this.#member, calls, this.#conditions.limits);
      this.rows.set(group, {
        ...{ implementation: this.#member.name, operation, corpus: corpus.name, bits },
        samples: calls.length,
        declined: inputs.length - calls.length,
        counts: { instructions: counts.reduce((sum, count) => sum + count) / calls.length },
        saved: {},
      });
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.#refuse(group, { reason: error.message });
    }
  }

  stop(): Promise<void> {
    return this.#executor.stop();
  }

  #refuse({ operation, corpus, bits }: Group, refusal: Refusal): undefined {
    if (!refusal.fault?.known) this.#failed.add(operation);
    this.refusals.push({ ...refusal, operation, corpus: corpus.name, bits });
  }
}
