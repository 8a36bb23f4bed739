/** The builds that make a check's calls again beside it: one for coverage, and one under sanitizers. */
import type { Coverage, Finding } from '../../reports/schema/check.ts';
import type { Target } from '../fuzz/campaign.ts';
import { CoverageReplay } from './coverage/index.ts';
import { nativeCopy } from './coverage/native.ts';
import { rewrittenCopy } from './coverage/rewritten.ts';
import type { Follower } from './dispatcher.ts';
import type { Visibility } from './feedback.ts';
import type { Results } from './results.ts';
import { Sanitizer } from './sanitizer.ts';

export interface Followed {
  readonly coverage: Coverage[];
  readonly notes: string[];
  /** Whether every call was made in a sanitized build too. */
  readonly isSanitized: boolean;
}

export class Followers {
  readonly #name: string;
  readonly replay: CoverageReplay | undefined;
  readonly #sanitizer: Sanitizer | undefined;

  constructor(target: Target, { feedback, canSanitize }: Visibility) {
    const { implementation, limits } = target;
    const copyOf = feedback === 'native' ? nativeCopy : rewrittenCopy;
    this.#name = implementation.name;
    // A built-in implementation is instrumented only for a search.
    if (feedback !== 'none' && implementation.source.kind !== 'built-in')
      this.replay = new CoverageReplay(copyOf(implementation.source, limits), limits);
    if (canSanitize) this.#sanitizer = new Sanitizer(target);
  }

  get all(): Follower[] {
    return [this.replay, this.#sanitizer].filter((follower) => follower !== undefined);
  }

  /** Waits for them, since they may lag behind the cases. Once a check has bailed, the sanitizer's backlog is dropped. */
  async finish(hasBailed: boolean): Promise<Followed> {
    const [name, replay, sanitizer] = [this.#name, this.replay, this.#sanitizer];
    const [coverage = []] = await Promise.all([replay?.finish(name), sanitizer?.finish(hasBailed)]);
    const notes = [
      replay?.failure && `${name}: coverage was not measured, since ${replay.failure}`,
      replay?.isPartial &&
        `${name}: coverage rests on the first cases of each corpus, so others may have reached more.`,
      sanitizer?.failure && `${name} did not run under sanitizers to the end: ${sanitizer.failure}`,
    ];
    return { coverage, notes: notes.flatMap((note) => note || []), isSanitized: !!sanitizer && !sanitizer.failure };
  }

  async sanitizerFindings(plain: Results, shrinkMs: number, mustPass: boolean): Promise<Finding[]> {
    return (await this.#sanitizer?.findings(plain, shrinkMs, mustPass)) ?? [];
  }
}
