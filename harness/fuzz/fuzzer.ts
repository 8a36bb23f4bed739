/** The fuzzer's one loop. What it tries depends on its seed and the code's behaviour alone. */
import { Random } from '../../corpora/core/random.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { parseRequest } from '../exec/protocol.ts';
import { EQUAL, type Site, slotOf } from '../instrument/observe/sites.ts';
import type { Acceptance } from '../spec/acceptance.ts';
import { domainOf } from '../spec/domains.ts';
import type { Requirement } from '../spec/requirements.ts';
import type { Dictionary } from './dictionary.ts';
import { Evaluator, type Shared } from './evaluator.ts';
import type { Feedback } from './feedback/feedback.ts';
import { Oracle, type Suspect } from './oracle.ts';
import { Scheduler } from './scheduler.ts';

/** These three cross from one process to another, as JSON. */
export interface Settings {
  readonly operations: readonly OperationName[];
  readonly domain: readonly string[];
  readonly require: readonly Requirement[];
  readonly acceptances: readonly (Omit<Acceptance, 'input'> & { readonly input?: readonly string[] })[];
  readonly seed: number;
  /** Sets one fuzzer apart from others with the same seed. */
  readonly stream: string;
  readonly mostBits: number;
  readonly mostWorkForCall: number;
}

export interface Step {
  /** Request lines to go on from. */
  readonly seeds: readonly string[];
  readonly work: number;
  /** Ends the step sooner. It makes the results depend on the clock. */
  readonly mostMs?: number;
  /** Asks for the near misses too. */
  readonly isLast: boolean;
}

export interface StepResults {
  readonly calls: number;
  readonly work: number;
  /** Each is a request line, after those that came just before it where the code keeps state. */
  readonly kept: readonly (readonly string[])[];
  readonly suspects: readonly Suspect[];
  /** The most that is still missing: a branch, or only the match of some comparison or look-up. */
  readonly missing: 'branch' | 'match' | 'nothing';
  /** How much there is to try: the sites of the code, and its constants. */
  readonly size: number;
}

export class Fuzzer {
  readonly #shared: Shared;
  readonly #schedulers: Map<string, Scheduler>;
  readonly #reachedInLoading: ReadonlySet<number>;

  constructor(settings: Settings, feedback: Feedback, dictionary: Dictionary) {
    const { operations, seed, stream, mostWorkForCall } = settings;
    const contract = { domain: domainOf(settings.domain), require: settings.require };
    const acceptances = settings.acceptances.map((entry) => ({ ...entry, input: entry.input?.map(BigInt) }));
    const oracle = new Oracle({ feedback, contract, acceptances, mostWorkForCall });
    const mostBits = Math.min(settings.mostBits, feedback.mostBits);
    this.#shared = { feedback, oracle, dictionary, contract, mostBits };
    this.#schedulers = new Map(
      operations.map((name) => [
        name,
        new Scheduler(new Evaluator(name, new Random(seed, stream, name), this.#shared)),
      ]),
    );
    this.#reachedInLoading = new Set(feedback.observed.touched);
  }

  /** Ends early at a suspect. The operation that has had the least work goes next. */
  async step({ seeds, work, mostMs = Number.POSITIVE_INFINITY, isLast }: Step): Promise<StepResults> {
    const { oracle, feedback, dictionary } = this.#shared;
    const all = [...this.#schedulers.values()];
    const workOf = ({ evaluator }: Scheduler): number => evaluator.budget.work;
    const total = (): number => all.reduce((sum, scheduler) => sum + workOf(scheduler), 0);
    const [callsBefore, workBefore, endsAt] = [oracle.calls, total(), performance.now() + mostMs];
    for (const { operation, input } of seeds.map(parseRequest))
      await this.#schedulers.get(operation)?.evaluator.adopt(input);
    while (total() < workBefore + work && oracle.suspects.length === 0 && performance.now() < endsAt) {
      await all.reduce((least, next) => (workOf(next) < workOf(least) ? next : least)).advance();
    }
    const kept = all.flatMap((one) => [...one.evaluator.kept.splice(0), ...(isLast ? one.nearMisses : [])]);
    const missesBranch = this.#lacks(['branch'], 0) || (await feedback.missesBranch?.());
    return {
      calls: oracle.calls - callsBefore,
      work: total() - workBefore,
      kept: [...new Set(kept)].map(({ before, line }) => [...before, line]),
      suspects: oracle.suspects.splice(0),
      missing: missesBranch ? 'branch' : this.#lacks(['equality', 'order', 'lookup'], EQUAL) ? 'match' : 'nothing',
      size: feedback.observed.sites.length + dictionary.size,
    };
  }

  /** Whether some site of these kinds has never had that outcome. */
  #lacks(kinds: readonly Site['kind'][], outcome: number): boolean {
    const corpora = [...this.#schedulers.values()].map(({ evaluator }) => evaluator.corpus);
    const isReached = (slot: number): boolean =>
      this.#reachedInLoading.has(slot) || corpora.some((corpus) => corpus.runsOf(slot) > 0);
    const { sites } = this.#shared.feedback.observed;
    return sites.some(({ kind }, site) => kinds.includes(kind) && !isReached(slotOf(site, outcome)));
  }
}
