/** All the cases of one implementation: the plan, those from its source, and then a search. */

import { availableParallelism } from 'node:os';
import type { CheckSection, Coverage, Search } from '../../reports/schema/check.ts';
import { type Deadline, unlessStopped } from '../deadline.ts';
import { WORKERS } from '../exec/parallel.ts';
import { Session } from '../exec/session.ts';
import { Examination } from './examination.ts';
import { expectedTimes } from './expected-times.ts';
import { Hazards } from './hazards.ts';
import type { Ledger } from './ledger.ts';
import type { Stage } from './plan/stage.ts';
import type { Examiner } from './search/hunt.ts';
import { search } from './search/index.ts';
import { Shadow, ShadowedSession } from './source/coverage/shadow.ts';
import type { Target } from './source/exploration.ts';
import { SourceStage } from './source/stage.ts';

export interface Sitting {
  /** Its limits hold the implementation's whole share of a time limit. */
  readonly target: Target;
  readonly ledger: Ledger;
  readonly stages: readonly Stage[];
  /** Of the work on the cases from the source; 0 for none. */
  readonly sourceScale: number;
  readonly budgetMs: number;
  readonly shard: CheckSection['shard'];
  /** For the whole run, and shared among that many implementations. */
  readonly search?: { readonly ms: number; readonly folder: string | undefined; readonly among: number };
  shouldStop(): boolean;
  advance(fraction: number, doing?: string): void;
}

export interface Sat {
  readonly examination: Examination;
  readonly hazards: Hazards;
  readonly coverage: Coverage[];
  readonly searches: Search[];
  readonly notes: string[];
}

/** `deadline` ends the cases. */
export async function sit(sitting: Sitting, deadline: Deadline): Promise<Sat> {
  const { ledger, budgetMs, shouldStop, shard, search: wanted } = sitting;
  const target = { ...sitting.target, limits: { ...sitting.target.limits, deadline } };
  const { implementation, operations, acceptances, limits } = target;
  const { name, source, domain } = implementation;
  const common = { operations, domain, budgetMs, deadline, shouldStop };
  const examinerOn = (session: Session, hazards = new Hazards(session, limits.timeoutMs, acceptances)): Examiner => {
    // A search differs from shard to shard already, so none of its cases is left to another.
    const examination = new Examination(session, hazards, ledger, { ...common, shard: undefined, advance() {} });
    return { session, hazards, run: (batches) => examination.run([{ weight: 1, sequences: 1, batches }]) };
  };

  const isReadable = source.kind === 'module' && operations.length > 0;
  const shadow = new Shadow(source, sitting.target.limits);
  const session = isReadable ? new ShadowedSession(source, limits, shadow) : new Session(source, limits);
  const examiner = examinerOn(session);
  const fromSource =
    isReadable && sitting.sourceScale > 0 ? [new SourceStage(target, sitting.sourceScale, session)] : [];
  const stages = [...sitting.stages, ...fromSource];

  const atOnce = Math.min(WORKERS, wanted?.among ?? 1);
  const searchMs = wanted ? wanted.ms / Math.ceil(wanted.among / atOnce) : 0;
  const planMs = operations.length * expectedTimes(stages, budgetMs).reduce((sum, time) => sum + time, 0);
  const planShare = planMs / (planMs + searchMs || 1);
  const advance = (fraction: number): void => sitting.advance(fraction * planShare);
  const examination = new Examination(session, examiner.hazards, ledger, { ...common, shard, advance });
  const [searches, notes]: [Search[], string[]] = [[], []];
  let coverage: Coverage[];
  try {
    await examination.run(stages);
    if (wanted && operations.length > 0 && !shouldStop()) {
      const { summary, ...found } = await search({
        target,
        examiner,
        anotherExaminer: () => examinerOn(new Session(source, limits)),
        lanes: Math.ceil(availableParallelism() / atOnce),
        seeds: shadow.pioneers,
        ms: searchMs,
        folder: wanted.folder,
        shard,
        ledger,
        shouldStop,
        advance: (fraction, doing) => sitting.advance(planShare + fraction * (1 - planShare), doing),
      });
      searches.push(summary);
      notes.push(...found.notes);
    }
  } catch (error) {
    unlessStopped(error);
  } finally {
    await Promise.all([session, ...fromSource].map((running) => running.stop()));
    coverage = isReadable ? await shadow.finish(name) : [];
  }
  if (shadow.failure) notes.push(`${name}: coverage was not measured, since ${shadow.failure}`);
  notes.push(...fromSource.flatMap((stage) => stage.notes));
  return { examination, hazards: examiner.hazards, coverage, searches, notes };
}
