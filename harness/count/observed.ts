/** The rows of one plug-in or library, whose JavaScript is rewritten to count its long operations. */
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { CountResult } from '../../reports/schema/count.ts';
import { grouped, shortenIntegers } from '../../reports/text.ts';
import { callAlone, Executor } from '../exec/executor.ts';
import type { Reading } from '../instrument/counting/index.ts';
import { judge, type OperationCall, outcomeText } from '../spec/judge.ts';
import { UsageError } from '../usage-error.ts';
import { type Counted, countCalls, limitFor } from './counted-calls.ts';
import { type Group, inputsWithin, type Member } from './groups.ts';
import { linesOf } from './lines.ts';
import { type Conditions, faultyRefusal, type Refusal, type Rows } from './rows.ts';
import { hiddenInProbe, hiddenInRow, probeFor, remembers, UNSEEN_AFTER_RETURN } from './unseen.ts';

export class ObservedCount implements Rows {
  readonly rows = new Map<Group, CountResult>();
  readonly refusals: Refusal[] = [];
  readonly declined: Group[] = [];
  readonly #member: Member;
  readonly #conditions: Conditions;
  readonly #executor: Executor;
  readonly #probed = new Set<string>();
  /** For each operation, the size from which nothing more is tried. */
  readonly #ends = new Map<OperationName, number>();
  #hasCache = false;

  constructor(member: Member, conditions: Conditions) {
    this.#member = member;
    this.#conditions = conditions;
    this.#executor = Executor.of(member.source, conditions.limits, { worker: '#count-worker' });
  }

  async count(group: Group): Promise<void> {
    try {
      await this.#countRow(group);
    } catch (error) {
      // It has loaded as it was written, so it can still be checked and timed.
      if (!(error instanceof UsageError)) throw error;
      this.#ends.set(group.operation, 0);
      this.refusals.push({ reason: `for counting, ${error.message}`, operation: group.operation });
    }
  }

  async #countRow(group: Group): Promise<void> {
    const { operation, bits } = group;
    const calls = inputsWithin(this.#member, group).map((input) => ({ operation, input }));
    if (bits >= (this.#ends.get(operation) ?? Number.POSITIVE_INFINITY)) return;
    if (calls[0] && !(await this.#probe(group, calls[0]))) return;

    const answers = (await this.#answers(calls)).filter(({ verdict }) => verdict !== 'declined');
    if (answers.some(({ outcome }) => outcome.isAwaited)) return this.#refuseAwaited(operation);
    const faulty = answers.find(({ verdict }) => verdict !== 'passed');
    if (faulty) return this.#refuseFor(faulty, group);
    if (answers.length === 0) return void this.declined.push(group);

    const readings = answers.map(({ reading }) => reading as Reading);
    const inputs = answers.map(({ call }) => call.input);
    const comparison = group.comparison.compareSeen(this.#conditions.word, inputs, readings);
    const euclid = group.comparison.euclidOn(inputs, this.#conditions.word);
    const hidden = hiddenInRow(
      readings,
      euclid.map(({ divisions }) => divisions),
    );
    if (hidden) return void this.refusals.push({ reason: hidden, operation, corpus: group.corpus.name, bits });
    this.rows.set(group, {
      implementation: this.#member.name,
      operation,
      corpus: group.corpus.name,
      bits,
      word: String(this.#conditions.word.size),
      samples: inputs.length,
      declined: group.inputs.length - inputs.length,
      ...comparison,
      ...(this.#member.source.kind === 'module' && { lines: linesOf(readings) }),
    });
  }

  stop(): Promise<void> {
    return this.#executor.stop();
  }

  /** Code with a cache meets each input in a fresh process, where it has kept nothing. */
  async #answers(calls: readonly OperationCall[]): Promise<Counted[]> {
    if (!this.#hasCache) return calls.length > 0 ? countCalls(this.#executor, calls, this.#conditions) : [];
    const answers: Counted[] = [];
    for (const call of calls) {
      await this.#executor.stop();
      answers.push(...(await countCalls(this.#executor, [call], this.#conditions)));
      if (typeof answers.at(-1)?.verdict === 'object') break;
    }
    return answers;
  }

  /** Once for each size. False when the operation cannot be counted. Wrong answers are left to the real inputs. */
  async #probe(group: Group, sample: OperationCall): Promise<boolean> {
    const { operation, bits } = group;
    if (this.#probed.has(`${operation} ${bits}`)) return true;
    this.#probed.add(`${operation} ${bits}`);
    const { input, factor } = probeFor(operation, bits, this.#member.domain) ?? { ...sample, factor: 0n };
    const call = { operation, input };
    const [first, second] = (await countCalls(this.#executor, [call, call], this.#conditions, factor)) as [
      Counted,
      Counted?,
    ];
    if (first.outcome.isAwaited) {
      this.#refuseAwaited(operation);
      return false;
    }
    if (!first.reading) {
      await this.#refuseFor(first, group);
      return false;
    }
    if (second?.reading && remembers(first.reading, second.reading)) this.#hasCache = true;
    const hidden = first.verdict === 'passed' && hiddenInProbe(first.reading, bits);
    if (!hidden) return true;
    // What hides its work at one size is not vouched for at another.
    for (const counted of this.rows.keys()) if (counted.operation === operation) this.rows.delete(counted);
    this.#ends.set(operation, 0);
    this.refusals.push({ reason: hidden, operation });
    return false;
  }

  #refuseAwaited(operation: OperationName): void {
    this.#ends.set(operation, 0);
    this.refusals.push({ reason: UNSEEN_AFTER_RETURN, operation });
  }

  /** Tries the call again on the code as it was written, which tells the author's fault from the counter's. */
  async #refuseFor({ call, outcome: counted }: Counted, { operation, corpus, bits }: Group): Promise<void> {
    const where = { operation, corpus: corpus.name, bits };
    const { limits } = this.#conditions;
    const outcome = await callAlone(this.#member.source, call, limits, limitFor(call, limits));
    const verdict = judge(call, outcome);
    if (typeof verdict === 'string' || verdict.kind === 'timeout') {
      const isSlow = typeof verdict !== 'string' || counted.kind === 'timeout';
      const reason = isSlow
        ? `${outcomeText(counted)} at ${grouped(bits)} bits${typeof verdict === 'string' ? ' while counted' : ''}; --timeout allows more`
        : `it answers rightly alone, but while counted it gave: ${shortenIntegers(outcomeText(counted))}`;
      this.#ends.set(operation, bits);
      return void this.refusals.push({ reason, ...where });
    }
    const refusal = faultyRefusal(this.#member, this.#conditions.accept, [call, outcome, verdict]);
    if (!refusal.fault?.known) this.#ends.set(operation, 0);
    this.refusals.push({ ...refusal, ...where });
  }
}
