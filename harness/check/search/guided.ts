/** A search with feedback: each lane explores rewritten code, and hands the others what it keeps. */
import { Exploration, WORK_FOR_STEP } from '../source/exploration.ts';
import type { Harvest } from '../source/explorer/instrument.ts';
import { batchesOf } from '../source/handover.ts';
import { type Hunt, onEveryLane, SEARCH_CORPUS } from './hunt.ts';

const MOST_WORK_FOR_CALL = 400_000;
/** In characters of requests, so that a step stays short however much there is to take in. */
const ADOPTED_IN_STEP = 40_000;
/** Longer inputs are run, but would swell the file. */
const LONGEST_KEPT = 10_000;

function someOf(inbox: string[]): string[] {
  let characters = 0;
  const last = inbox.findIndex((line) => {
    characters += line.length;
    return characters > ADOPTED_IN_STEP;
  });
  return inbox.splice(0, last < 0 ? inbox.length : last + 1);
}

/** Resolves to why the rewritten code could not be searched to the end, if it could not. */
export async function searchGuided(hunt: Hunt): Promise<string | undefined> {
  const { target, examiner } = hunt;
  const inboxes = Array.from({ length: hunt.lanes }, () => [...hunt.seeds]);
  const failures: (string | undefined)[] = [];
  let confirming = Promise.resolve();

  /** One real process confirms for all lanes, in turn. */
  function confirm(harvest: Harvest): Promise<void> {
    confirming = confirming.then(() => examiner.run(() => batchesOf(SEARCH_CORPUS, harvest, target, examiner.session)));
    return confirming;
  }

  await onEveryLane(hunt, async (lane) => {
    const exploration = new Exploration(target, `${hunt.stream} ${lane}`, MOST_WORK_FOR_CALL);
    const inbox = inboxes[lane] as string[];
    try {
      for (let isLast = false; !isLast; ) {
        isLast = hunt.isOver();
        const adopt = isLast ? [] : someOf(inbox);
        const harvest = await exploration.step({ adopt, work: isLast || inbox.length > 0 ? 0 : WORK_FOR_STEP, isLast });
        if (!harvest) break;
        const kept = harvest.kept.flatMap((lines) => lines.slice(-1)).filter(({ length }) => length <= LONGEST_KEPT);
        for (const other of inboxes) if (other !== inbox) other.push(...kept);
        hunt.report(harvest.calls, [...kept, ...harvest.suspects.flatMap(({ line, before }) => [...before, line])]);
        await confirm(harvest);
      }
    } finally {
      await exploration.stop();
    }
    failures.push(exploration.failure);
  });
  return failures.includes(undefined) ? undefined : failures[0];
}
