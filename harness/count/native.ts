/** The rows of a driver for C, C++ or Rust: machine instructions, of calls that were first verified outside Valgrind. */
import type { CountResult } from '../../reports/schema/count.ts';
import { grouped } from '../../reports/text.ts';
import { Executor } from '../exec/executor.ts';
import { requestLine } from '../exec/protocol.ts';
import { judge, outcomeText } from '../spec/judge.ts';
import type { OperationCall } from '../spec/outcome.ts';
import { UsageError } from '../usage-error.ts';
import { limitFor } from './counted-calls.ts';
import { type Group, inputsWithin, type Member } from './groups.ts';
import { instructionsOf } from './instructions.ts';
import { type Conditions, faultyRefusal, type Refusal, type Rows } from './rows.ts';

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
    const calls = await this.#verified(group);
    if (!calls) return;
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

  /** Those that it answers; undefined when one of them goes wrong. */
  async #verified(group: Group): Promise<OperationCall[] | undefined> {
    const { limits, accept } = this.#conditions;
    const calls = inputsWithin(this.#member, group).map((input) => ({ operation: group.operation, input }));
    const answers = await this.#executor.answer(calls.map(requestLine), (index) => limitFor(calls[index], limits));
    const passed: OperationCall[] = [];
    for (const [index, { outcome }] of answers.entries()) {
      const call = calls[index] as OperationCall;
      const verdict = judge(call, outcome);
      if (verdict === 'passed') passed.push(call);
      if (typeof verdict === 'string') continue;
      const reason = `${outcomeText(outcome)} at ${grouped(group.bits)} bits; --timeout allows more`;
      const isSlow = verdict.kind === 'timeout';
      return this.#refuse(group, isSlow ? { reason } : faultyRefusal(this.#member, accept, [call, outcome, verdict]));
    }
    return passed;
  }

  #refuse({ operation, corpus, bits }: Group, refusal: Refusal): undefined {
    if (!refusal.fault?.known) this.#failed.add(operation);
    this.refusals.push({ ...refusal, operation, corpus: corpus.name, bits });
  }
}
