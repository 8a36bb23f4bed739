/** `--search`: a campaign on every core for as long as it is told. Each hands the others what it keeps. */
import { randomUUID } from 'node:crypto';
import { sizeOf } from '../../../corpora/core/bits.ts';
import type { CheckSection, Search } from '../../../reports/schema/check.ts';
import { grouped } from '../../../reports/text.ts';
import { unlessStopped } from '../../deadline.ts';
import { parseRequest, requestLine } from '../../exec/protocol.ts';
import { Campaign, type Target, WORK_FOR_STEP } from '../../fuzz/campaign.ts';
import type { FeedbackKind } from '../../fuzz/feedback/feedback.ts';
import type { StepResults } from '../../fuzz/fuzzer.ts';
import type { Call } from '../../spec/outcome.ts';
import { inBatches, type Stage } from '../plan/stage.ts';
import type { Runner } from '../runner.ts';
import { batchesOf, sequenceOf } from './confirmation.ts';
import { DEFAULT_SEARCH_FOLDER, KeptCases } from './kept-cases.ts';

export const SEARCH_CORPUS = 'search';
const MOST_WORK_FOR_CALL = 400_000;
const LONGEST_STEP_MS = 500;
/** In characters of requests, so that a step stays short however much there is to take in. */
const SEEDS_IN_STEP = 40_000;
/** Longer inputs are run, but would swell the file. */
const LONGEST_KEPT = 10_000;

export interface SearchOptions {
  readonly target: Target;
  readonly feedback: FeedbackKind;
  readonly workers: number;
  /** Request lines to go on from. */
  readonly seeds: readonly string[];
  /** Confirms what all the workers find. */
  readonly runner: Runner;
  readonly ms: number;
  readonly folder: string | undefined;
  readonly shard: CheckSection['shard'];
  shouldStop(): boolean;
  advance(fraction: number, doing: string): void;
}

function someOf(inbox: string[]): string[] {
  let characters = 0;
  const last = inbox.findIndex((line) => {
    characters += line.length;
    return characters > SEEDS_IN_STEP;
  });
  return inbox.splice(0, last < 0 ? inbox.length : last + 1);
}

/** Resolves to why no campaign could go on to the end, if none could. */
async function runCampaigns(
  { target, feedback, workers, seeds }: SearchOptions,
  isOver: () => boolean,
  take: (results: StepResults, kept: readonly string[]) => Promise<void>,
): Promise<string | undefined> {
  const inboxes = Array.from({ length: workers }, () => [...seeds]);
  async function run(inbox: string[]): Promise<string | undefined> {
    const campaign = new Campaign(target, { feedback, stream: randomUUID(), mostWorkForCall: MOST_WORK_FOR_CALL });
    try {
      for (let isLast = false; !isLast; ) {
        isLast = isOver();
        const some = isLast ? [] : someOf(inbox);
        const work = isLast || inbox.length > 0 ? 0 : WORK_FOR_STEP;
        const results = await campaign.step({ seeds: some, work, mostMs: LONGEST_STEP_MS, isLast });
        if (!results) break;
        const kept = results.kept.flatMap((lines) => lines.slice(-1)).filter(({ length }) => length <= LONGEST_KEPT);
        for (const other of inboxes) if (other !== inbox) other.push(...kept);
        await take(results, kept);
      }
    } finally {
      await campaign.stop();
    }
    return campaign.failure;
  }
  // Unlike `Promise.all`, this leaves none running when one fails.
  const failures = (await Promise.allSettled(inboxes.map(run))).map((ending) => {
    if (ending.status === 'rejected') throw ending.reason;
    return ending.value;
  });
  return failures.includes(undefined) ? undefined : failures[0];
}

/** A deadline ends it early, with what it has. */
export async function search(options: SearchOptions): Promise<{ summary: Search; notes: string[] }> {
  const { target, ms, runner, workers } = options;
  const { name } = target.implementation;
  const { executor, results } = runner.dispatcher;
  const started = performance.now();
  const elapsed = (): number => performance.now() - started;
  const isOver = (): boolean => elapsed() >= ms || options.shouldStop();
  const cases = new KeptCases(options.folder ?? DEFAULT_SEARCH_FOLDER, name, options.shard);
  const isWanted = ({ operation, input }: Call): boolean =>
    target.operations.some((name) => name === operation) && sizeOf(input) <= target.mostBits;
  const saved = (await cases.read()).filter((line) => isWanted(parseRequest(line)));

  let [tried, { feedback }, confirming] = [0, options, Promise.resolve()];
  function confirm(batches: Stage['batches']): Promise<void> {
    confirming = confirming.then(() => runner.run([{ weight: 1, sequences: 1, usesExecutor: true, batches }]));
    return confirming;
  }
  function take(found: StepResults, kept: readonly string[]): Promise<void> {
    tried += found.calls;
    cases.add([...kept, ...found.suspects.flatMap(({ line, before }) => [...before, line])]);
    options.advance(Math.min(1, elapsed() / ms), `searching, ${grouped(tried)} tried, ${grouped(cases.added)} kept`);
    return confirm(() => batchesOf(SEARCH_CORPUS, found, target, executor));
  }

  const notes: string[] = [];
  try {
    // The latest first, in case the time is too short for all.
    await confirm(function* () {
      for (const batch of inBatches(saved.toReversed().map((line) => sequenceOf(SEARCH_CORPUS, [line])))) {
        if (!isOver()) yield batch;
      }
    });
    const seeded = { ...options, seeds: [...options.seeds, ...saved] };
    let failure = await runCampaigns(seeded, isOver, take);
    if (failure && feedback !== 'none') {
      notes.push(`${name}: the search went on without feedback, since ${failure}`);
      feedback = 'none';
      failure = await runCampaigns({ ...seeded, feedback }, isOver, take);
    }
    if (failure) notes.push(`${name}: the search ended early, since ${failure}`);
  } catch (error) {
    unlessStopped(error);
  }
  const failed = results.groups.filter(
    ({ smallest, acceptance }) => !acceptance && smallest.origin.corpus === SEARCH_CORPUS,
  );
  cases.add(failed.map(({ smallest }) => requestLine(smallest.call)));
  const summary = {
    implementation: name,
    ms: Math.round(elapsed()),
    processes: workers,
    guided: feedback !== 'none',
    startedFrom: saved.length,
    tried,
    kept: cases.added,
    files: cases.file ? [cases.file] : [],
  };
  return { summary, notes: [...notes, ...cases.notes] };
}
