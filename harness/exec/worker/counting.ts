/** The worker's side of counting. A call is preceded by `meter BASE FACTOR OPERANDS…` and followed by `reading`. */
import { Random } from '../../../corpora/core/random.ts';
import type { Source } from '../../../reports/schema/report.ts';
import { Counter } from '../../instrument/counting/index.ts';
import { fromHex } from '../../spec/hexadecimal.ts';
import { BUILT_INS } from '../../targets/built-in.ts';
import type { Instrument } from './instruments.ts';

export async function counting({ kind, target }: Source): Promise<Instrument> {
  // A randomised method must give the same counts on every run, or it could not be gated.
  const random = new Random(0, 'counting');
  Math.random = () => random.below(2 ** 32) / 2 ** 32;

  const counter = new Counter();
  if (kind === 'built-in' && BUILT_INS.get(target)?.onBigint) {
    await (await import('../../instrument/loader/index.ts')).installLoader(counter.rewriting);
  }
  return {
    rewriting: counter.rewriting,
    adapt: (implementation) => counter.metered(implementation),
    reply(word, rest) {
      if (word === 'reading') return JSON.stringify(counter.read());
      if (word !== 'meter') return undefined;
      const [base = 0n, factor = 0n, ...input] = rest.split(' ').map(fromHex);
      counter.reset(base, factor, input);
      return 'ok';
    },
  };
}
