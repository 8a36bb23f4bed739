/** The worker that counts. A call is preceded by `meter BASE FACTOR OPERANDS…` and followed by `reading`. */
import { Random } from '../../corpora/core/random.ts';
import { takeSetup } from '../exec/worker/channel.ts';
import { serve } from '../exec/worker/serve.ts';
import { Counter } from '../instrument/counting/index.ts';
import { fromHex } from '../spec/hexadecimal.ts';
import { BUILT_INS } from '../targets/built-in.ts';

// A randomised method must give the same counts on every run, or it could not be gated.
const random = new Random(0, 'counting');
Math.random = () => random.below(2 ** 32) / 2 ** 32;

const setup = takeSetup();
const counter = new Counter();
if (setup.source.kind === 'built-in' && BUILT_INS.get(setup.source.target)?.onBigint) {
  await (await import('../instrument/loader/index.ts')).installLoader(counter.rewriting);
}
await serve(setup, {
  rewriting: counter.rewriting,
  adapt: (loaded) => counter.metered(loaded),
  reply(word, rest) {
    if (word === 'reading') return JSON.stringify(counter.read());
    if (word !== 'meter') return undefined;
    const [base = 0n, factor = 0n, ...input] = rest.split(' ').map(fromHex);
    counter.reset(base, factor, input);
    return 'ok';
  },
});
