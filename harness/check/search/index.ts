/** `--search`: goes on from the plan for as long as it is told to. */
import { randomUUID } from 'node:crypto';
import { sizeOf } from '../../../corpora/core/bits.ts';
import type { CheckSection, Search } from '../../../reports/schema/check.ts';
import { grouped } from '../../../reports/text.ts';
import { unlessStopped } from '../../deadline.ts';
import { parseRequest, requestLine } from '../../exec/protocol.ts';
import type { Call } from '../../spec/outcome.ts';
import type { Ledger } from '../ledger.ts';
import { inBatches } from '../plan/stage.ts';
import { familyOf } from '../source/handover.ts';
import { searchBlind } from './blind.ts';
import { searchGuided } from './guided.ts';
import { type Hunt, SEARCH_CORPUS } from './hunt.ts';
import { DEFAULT_SEARCH_FOLDER, KeptCases } from './kept-cases.ts';

export interface SearchOptions extends Pick<Hunt, 'target' | 'lanes' | 'seeds' | 'examiner' | 'anotherExaminer'> {
  readonly ms: number;
  readonly folder: string | undefined;
  readonly shard: CheckSection['shard'];
  readonly ledger: Ledger;
  shouldStop(): boolean;
  advance(fraction: number, doing: string): void;
}

/** A deadline ends it early, with what it has. */
export async function search(options: SearchOptions): Promise<{ summary: Search; notes: string[] }> {
  const { target, ms, examiner, ledger, lanes } = options;
  const { name, source } = target.implementation;
  const started = performance.now();
  const elapsed = (): number => performance.now() - started;
  const cases = new KeptCases(options.folder ?? DEFAULT_SEARCH_FOLDER, name, options.shard);
  const isWanted = ({ operation, input }: Call): boolean =>
    target.operations.some((name) => name === operation) && sizeOf(input) <= target.mostBits;
  const saved = (await cases.read()).filter((line) => isWanted(parseRequest(line)));
  const notes: string[] = [];
  let [tried, guided] = [0, source.kind !== 'exec'];
  const hunt: Hunt = {
    ...options,
    stream: randomUUID(),
    seeds: [...options.seeds, ...saved],
    isOver: () => elapsed() >= ms || options.shouldStop(),
    report(calls, kept) {
      tried += calls;
      cases.add(kept);
      options.advance(Math.min(1, elapsed() / ms), `searching, ${grouped(tried)} tried, ${grouped(cases.added)} kept`);
    },
  };

  try {
    // The latest first, in case the time is too short for all.
    await examiner.run(function* () {
      for (const batch of inBatches(saved.toReversed().map((line) => familyOf(SEARCH_CORPUS, [line])))) {
        if (!hunt.isOver()) yield batch;
      }
    });
    const failure = guided ? await searchGuided(hunt) : undefined;
    if (failure) notes.push(`${name}: the search went on without feedback, since ${failure}`);
    guided &&= !failure;
    if (!guided) await searchBlind(hunt);
  } catch (error) {
    unlessStopped(error);
  }
  const failed = ledger.groups.filter(
    ({ smallest, acceptance }) => !acceptance && smallest.origin.corpus === SEARCH_CORPUS,
  );
  cases.add(failed.map(({ smallest }) => requestLine(smallest.call)));
  const summary = {
    implementation: name,
    ms: Math.round(elapsed()),
    processes: lanes,
    guided,
    startedFrom: saved.length,
    tried,
    kept: cases.added,
    files: cases.file ? [cases.file] : [],
  };
  return { summary, notes: [...notes, ...cases.notes] };
}
