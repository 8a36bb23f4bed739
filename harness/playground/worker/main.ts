/** Does all the arithmetic, so that the page answers to keys meanwhile. The page ends it when the settings change. */
import type { Reply } from '../replies.ts';
import type { Settings } from '../settings.ts';
import { FieldError, readPair, readWord } from './read-settings.ts';
import { savingsOf, workingOf } from './working.ts';

const send = (reply: Reply): void => postMessage(reply);

addEventListener('message', ({ data: settings }: MessageEvent<Settings>) => {
  try {
    const [word, pair] = [readWord(settings), readPair(settings)];
    send(workingOf(pair, word));
    send(savingsOf(pair, word));
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    send({ kind: 'refusal', field: error.field, message: error.message });
  }
});
