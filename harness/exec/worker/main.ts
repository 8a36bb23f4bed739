/** The child process of a JavaScript implementation. Requests come on descriptor 3 and replies go to 4. */

import { readSync, writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { OPERATION_NAMES } from '../../../corpora/core/signatures.ts';
import type { Source } from '../../../reports/schema/report.ts';
import { domainWords } from '../../spec/domain-words.ts';
import type { Signature } from '../../spec/operations.ts';
import { loadBuiltIn } from '../../targets/built-in.ts';
import type { Definition } from '../../targets/define.ts';
import { MARKER, parseRequest, splitReply } from '../protocol.ts';
import { readyLine } from '../ready-line.ts';
import { ENGINES, type Engine, type EngineName } from './engines.ts';
import {
  type Instrument,
  type InstrumentName,
  instrumentOf,
  type JobsInstrument,
  loadRewrittenBuiltIn,
} from './instruments.ts';
import { describeError, Invoker, thrownReply } from './invocation.ts';
import { type Loaded, loadPlugin } from './load-plugin.ts';
import { Workload } from './workload.ts';
import { touchYoungGeneration } from './young-generation.ts';

/** What a process is for, beyond answering calls. */
export interface Mode {
  /** Only for a process that is to be timed. */
  readonly engine?: EngineName;
  /** Only for a process that is not: its code is rewritten as it loads. */
  readonly instrument?: InstrumentName | JobsInstrument;
}

export interface WorkerSetup extends Mode {
  readonly source: Source;
  readonly signatures: Readonly<Record<string, Signature>>;
}

/** Written before the next call begins: that is what pins a hang or a crash on its input. */
function send(reply: string): void {
  const bytes = Buffer.from(`${MARKER}${reply}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(4, bytes, sent);
}

async function* requestBatches(): AsyncGenerator<string[]> {
  const buffer = Buffer.alloc(1 << 18);
  let partial = '';
  for (let length = readSync(3, buffer); length > 0; length = readSync(3, buffer)) {
    const lines = buffer.toString('latin1', 0, length).split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    yield lines;
    // Lets finalisers run, and console output drain.
    await setImmediate();
  }
}

async function serve(
  implementation: Definition<unknown>,
  { signatures }: WorkerSetup,
  engine?: Engine,
  instrument?: Instrument,
): Promise<void> {
  const invoker = new Invoker(implementation, signatures);
  let workload = new Workload(invoker);
  for await (const lines of requestBatches()) {
    for (const line of lines) {
      const [word, rest] = splitReply(line);
      let reply = 'ok';
      try {
        const instrumented = instrument?.reply(word, rest, invoker);
        if (instrumented !== undefined) reply = instrumented;
        else if (word === 'clear') workload = new Workload(invoker);
        else if (word === 'keep') reply = workload.keep(parseRequest(rest));
        else if (word === 'time' && engine) reply = await workload.time(engine, Number(rest));
        else if (word === 'answer') reply = workload.answer(Number(rest));
        else reply = invoker.answer(parseRequest(line));
      } catch (error) {
        reply = thrownReply(error);
      }
      send(reply);
    }
  }
}

// Taken off the arguments, so that a plug-in with a command line of its own sees none.
const setup: WorkerSetup = JSON.parse(process.argv.pop() ?? '');
// An async operation is reported for its type; its rejection is not a second fault.
process.on('unhandledRejection', () => {});

const { kind, target } = setup.source;
const instrument = setup.instrument && (await instrumentOf(setup.instrument, setup.source));
const loaded: Loaded | undefined = await (kind === 'built-in'
  ? instrument && typeof setup.instrument === 'object'
    ? loadRewrittenBuiltIn(target, instrument.rewriting)
    : loadBuiltIn(target)
  : loadPlugin(setup.source, instrument?.rewriting)
)
  .then((found) => instrument?.adapt?.(found) ?? found)
  .catch((error: unknown): undefined => {
    send(`error ${describeError(error).replace(/^Error: /, '')}`);
  });
if (loaded) {
  const engine = setup.engine && (await ENGINES[setup.engine]());
  if (engine) touchYoungGeneration();
  const operations = OPERATION_NAMES.filter((name) => name in loaded.operations);
  send(readyLine({ ...loaded, operations, domain: domainWords(loaded.domain), notes: loaded.notes ?? [] }));
  await serve(loaded, setup, engine, instrument);
}
process.exit(0);
