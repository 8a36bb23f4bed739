/** The process in which a fuzzer runs, so that every core can have its own. Each request is `fuzz JSON`: one step. */
import { Random } from '../../corpora/core/random.ts';
import { Executor } from '../exec/executor.ts';
import type { Limits } from '../exec/limits.ts';
import { splitReply } from '../exec/protocol.ts';
import { readyLine } from '../exec/ready-line.ts';
import { requestBatches, send, takeSetup } from '../exec/worker/channel.ts';
import { serve } from '../exec/worker/serve.ts';
import { observing } from '../instrument/observe/index.ts';
import { Recorder } from '../instrument/observe/recorder.ts';
import { Dictionary } from './dictionary.ts';
import type { Feedback, FeedbackKind } from './feedback/feedback.ts';
import { nativeFeedback } from './feedback/native.ts';
import { noFeedback } from './feedback/none.ts';
import { rewrittenFeedback } from './feedback/rewritten.ts';
import { Fuzzer, type Settings, type Step } from './fuzzer.ts';

export interface WorkerArgument {
  readonly feedback: FeedbackKind;
  readonly limits: Limits;
}

export interface Request extends Step {
  /** Only in the first. */
  readonly settings?: Settings;
}

const setup = takeSetup<WorkerArgument>();
const dictionary = new Dictionary();
let fuzzer: Fuzzer;

async function step(json: string, feedback: () => Feedback): Promise<string> {
  const request: Request = JSON.parse(Buffer.from(json, 'latin1').toString());
  if (request.settings) fuzzer = new Fuzzer(request.settings, feedback(), dictionary);
  return `ok ${JSON.stringify(await fuzzer.step(request))}`;
}

/** JavaScript is loaded into this process. */
function besideTheCode(): Promise<never> {
  // A randomised method must take the same paths on every run, or the cases would differ.
  const random = new Random(0, 'exploring');
  Math.random = () => random.uint32() / 2 ** 32;
  const recorder = new Recorder();
  return serve(setup, {
    rewriting: observing(recorder, (constant, isOwn) => dictionary.addSpelt(constant, isOwn)),
    copiesBuiltIn: true,
    reply: (_, json, invoker) => step(json, () => rewrittenFeedback(recorder, invoker)),
  });
}

/** Anything else runs in a child of this one. */
async function throughAnExecutor({ feedback: kind, limits }: WorkerArgument): Promise<never> {
  const executor = Executor.of(setup.source, limits, { build: kind === 'native' ? 'observed' : undefined });
  try {
    const introduction = await executor.start();
    const { timeoutMs } = limits;
    const feedback =
      kind === 'native' ? await nativeFeedback(executor, dictionary, timeoutMs) : noFeedback(executor, timeoutMs);
    send(readyLine(introduction));
    for await (const lines of requestBatches()) {
      for (const line of lines) send(await step(splitReply(line)[1], () => feedback));
    }
  } catch (error) {
    send(`error ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
  process.exit(0);
}

await (setup.argument.feedback === 'rewritten' ? besideTheCode() : throughAnExecutor(setup.argument));
