/** The child's side of an exploration. The search runs beside the rewritten code, so every core can have its own. */
import { openSync, writeSync } from 'node:fs';
import { Random } from '../../../../corpora/core/random.ts';
import type { OperationName } from '../../../../corpora/core/signatures.ts';
import { parseRequest } from '../../../exec/protocol.ts';
import type { Instrument } from '../../../exec/worker/instruments.ts';
import { type Invoker, thrownReply } from '../../../exec/worker/invocation.ts';
import { observing } from '../../../instrument/observe/index.ts';
import { Recorder } from '../../../instrument/observe/recorder.ts';
import { slotOf } from '../../../instrument/observe/sites.ts';
import type { Acceptance } from '../../../spec/acceptance.ts';
import { domainOf } from '../../../spec/domains.ts';
import { Constants } from './constants.ts';
import { Explorer } from './explorer.ts';
import { Subject, type Suspect } from './subject.ts';

export interface Brief {
  readonly operations: readonly OperationName[];
  readonly domain: readonly string[];
  readonly acceptances: readonly (Omit<Acceptance, 'input'> & { readonly input?: readonly string[] })[];
  readonly seed: number;
  /** Sets one explorer apart from others with the same seed. */
  readonly stream: string;
  readonly mostBits: number;
  readonly mostWorkForCall: number;
}

export interface Order {
  /** Only in the first. */
  readonly brief?: Brief;
  /** Request lines to go on from. */
  readonly adopt: readonly string[];
  readonly work: number;
  /** Asks for the nearest misses too. */
  readonly isLast: boolean;
}

export interface Harvest {
  readonly calls: number;
  readonly work: number;
  /** Each is a request line, after those that came just before it where the code keeps state. */
  readonly kept: readonly (readonly string[])[];
  readonly suspects: readonly Suspect[];
  /** Whether every branch has been reached. */
  readonly isComplete: boolean;
}

/** Each call is written on the slate before it is made: that is what pins a hang or a crash on its input. */
export function instrument(slatePath: string): Instrument {
  const slate = openSync(slatePath, 'r+');
  // A randomised method must take the same paths on every run, or the cases would differ.
  const chance = new Random(0, 'exploring');
  Math.random = () => chance.uint32() / 2 ** 32;
  const recorder = new Recorder();
  const constants = new Constants();
  const explorers = new Map<string, Explorer>();
  let subject: Subject;
  let reachedInLoading: ReadonlySet<number>;

  function begin({ operations, seed, stream, mostBits, ...brief }: Brief, invoker: Invoker): void {
    reachedInLoading = new Set(recorder.touched);
    subject = new Subject({
      recorder,
      acceptances: brief.acceptances.map((entry) => ({ ...entry, input: entry.input?.map(BigInt) })),
      mostWork: brief.mostWorkForCall,
      answer(call, line) {
        writeSync(slate, `${line}\n`, 0);
        try {
          return invoker.answer(call);
        } catch (error) {
          return thrownReply(error);
        }
      },
    });
    const setting = { subject, constants, domain: domainOf(brief.domain), mostBits };
    for (const name of operations) explorers.set(name, new Explorer(name, new Random(seed, stream, name), setting));
  }

  function carryOut({ adopt, work, isLast }: Order): Harvest {
    const all = [...explorers.values()];
    const total = (): number => all.reduce((sum, explorer) => sum + explorer.prober.purse.work, 0);
    const [callsBefore, workBefore] = [subject.calls, total()];
    for (const { operation, input } of adopt.map(parseRequest)) explorers.get(operation)?.adopt(input);
    while (total() < workBefore + work && subject.suspects.length === 0) {
      all.reduce((least, next) => (next.prober.purse.work < least.prober.purse.work ? next : least)).advance();
    }
    const runs = all.flatMap((explorer) => [...explorer.prober.kept.splice(0), ...(isLast ? explorer.nearest : [])]);
    const isReached = (slot: number): boolean =>
      reachedInLoading.has(slot) || all.some(({ prober }) => prober.archive.runsOf(slot) > 0);
    return {
      isComplete: recorder.sites.every(({ kind }, site) => kind !== 'branch' || isReached(slotOf(site, 0))),
      calls: subject.calls - callsBefore,
      work: total() - workBefore,
      kept: [...new Set(runs)].map(({ before, line }) => [...before, line]),
      suspects: subject.suspects.splice(0),
    };
  }

  return {
    rewriting: observing(recorder, (constant, isOwn) => constants.addSpelt(constant, isOwn)),
    reply(word, rest, invoker) {
      if (word !== 'explore') return undefined;
      const order: Order = JSON.parse(Buffer.from(rest, 'latin1').toString());
      if (order.brief) begin(order.brief, invoker);
      return `ok ${JSON.stringify(carryOut(order))}`;
    },
  };
}
