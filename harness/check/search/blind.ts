/** A search without feedback, for code that cannot be rewritten: new draws, and short chains of mutations of them. */
import { Random } from '../../../corpora/core/random.ts';
import { parseRequest } from '../../exec/protocol.ts';
import type { Sequence } from '../plan/stage.ts';
import { admitted } from '../source/admission.ts';
import { Anatomy } from '../source/recipes/anatomy.ts';
import { drawn } from '../source/recipes/draws.ts';
import { mutated } from '../source/recipes/mutations.ts';
import type { Integers } from '../source/recipes/numbers.ts';
import { type Hunt, onEveryLane, SEARCH_CORPUS } from './hunt.ts';

/** With no fuel to end a long call, sizes stay where quadratic code is quick. */
const MOST_BITS = 8256;
const CHAIN = 3;
const MUTANTS_OF_EACH = 12;

function relatives(random: Random, { target, seeds, examiner }: Hunt): Sequence {
  const { domain } = target.implementation;
  const operation = random.pick(target.operations);
  const mostBits = Math.min(MOST_BITS, target.mostBits);
  const fresh = drawn(random, operation, Math.max(1, Math.min(mostBits, domain.bitsFor(operation))));
  const inputs: Integers[] = [];
  const add = (proposal: Integers | undefined): void => {
    const call = proposal && admitted(operation, proposal, domain, mostBits);
    if (call && !examiner.hazards.avoids(call)) inputs.push(call.input);
  };
  add(seeds.length > 0 && random.oneIn(4) ? parseRequest(random.pick(seeds)).input : fresh);
  for (let link = 0; link < CHAIN && inputs.length > 0; link++) {
    const anatomy = new Anatomy(random, operation, random.pick(inputs));
    for (let made = 0; made < MUTANTS_OF_EACH; made++) add(mutated(random, anatomy, fresh));
  }
  return inputs.map((operands) => ({ corpus: SEARCH_CORPUS, operands, only: [operation] }));
}

export function searchBlind(hunt: Hunt): Promise<void> {
  return onEveryLane(hunt, async (lane) => {
    const random = new Random(hunt.target.seed, hunt.stream, lane);
    const examiner = lane === 0 ? hunt.examiner : hunt.anotherExaminer();
    try {
      await examiner.run(function* () {
        while (!hunt.isOver()) {
          const family = relatives(random, hunt);
          yield [family];
          hunt.report(family.length, []);
        }
      });
    } finally {
      await examiner.session.stop();
    }
  });
}
