/** The child process of a JavaScript implementation: loads it, and answers the line protocol. */
import { fileURLToPath } from 'node:url';
import type { Source } from '../../../reports/schema/report.ts';
import type { Rewriting } from '../../instrument/rewriting.ts';
import { domainWords } from '../../spec/domain-words.ts';
import { requirementsIn } from '../../spec/requirements.ts';
import { loadBuiltIn } from '../../targets/built-in.ts';
import { operationsSought } from '../../targets/opt-in.ts';
import { parseRequest, splitReply } from '../protocol.ts';
import { readyLine } from '../ready-line.ts';
import { requestBatches, send, type WorkerSetup } from './channel.ts';
import { ENGINES, type Engine } from './engines.ts';
import { aliasesOf, describeError, Invoker, thrownReply } from './invocation.ts';
import type { Loaded } from './load-plugin.ts';
import { NeedsPlugin } from './needs-plugin.ts';
import { keepProcessAlive } from './promises.ts';
import { Workload } from './workload.ts';
import { touchYoungGeneration } from './young-generation.ts';

/** What a job's own worker adds: it rewrites the code as it loads, and takes further requests. */
export interface Instrument {
  readonly rewriting: Rewriting;
  /** Loads a second copy of a built-in implementation, since the first may be judging its answers. */
  readonly copiesBuiltIn?: boolean;
  /** What is called in place of the implementation that was loaded. */
  adapt?(loaded: Loaded): Loaded;
  /** Sees each request first, split after its first word. Undefined leaves it to be answered as usual. */
  reply(word: string, rest: string, invoker: Invoker): Promise<string> | string | undefined;
}

async function load(source: Source, instrument: Instrument | undefined): Promise<Loaded> {
  if (source.kind !== 'built-in') return (await import('./load-plugin.ts')).loadPlugin(source, instrument?.rewriting);
  if (!instrument?.copiesBuiltIn) return loadBuiltIn(source.target);
  const loader = await import('../../instrument/loader/index.ts');
  await loader.installLoader(instrument.rewriting);
  const copy = await loader.load(fileURLToPath(new URL('../../targets/built-in.js', import.meta.url)), true);
  return (copy as { loadBuiltIn: typeof loadBuiltIn }).loadBuiltIn(source.target);
}

async function answerRequests(invoker: Invoker, engine?: Engine, instrument?: Instrument): Promise<void> {
  let workload = new Workload(invoker);
  function replyTo(line: string): Promise<string> | string {
    const [word, rest] = splitReply(line);
    const instrumented = instrument?.reply(word, rest, invoker);
    if (instrumented !== undefined) return instrumented;
    if (word === 'keep') return workload.keep(parseRequest(rest));
    if (word === 'time' && engine) return workload.time(engine, Number(rest));
    if (word === 'answer') return workload.answer(Number(rest));
    if (word !== 'clear') return invoker.answer(parseRequest(line));
    workload = new Workload(invoker);
    return 'ok';
  }
  for await (const lines of requestBatches()) {
    for (const line of lines) {
      let reply: Promise<string> | string;
      try {
        reply = replyTo(line);
        if (typeof reply !== 'string') reply = await reply;
      } catch (error) {
        reply = thrownReply(error);
      }
      send(reply);
    }
  }
}

export async function serve(setup: WorkerSetup, instrument?: Instrument): Promise<never> {
  // Only the promise that an operation returns is judged.
  process.on('unhandledRejection', () => {});
  let loaded: Loaded;
  try {
    loaded = await load(setup.source, instrument);
    loaded = instrument?.adapt?.(loaded) ?? loaded;
  } catch (error) {
    // Tabs set off the lines of code that come with some errors.
    const { lines = [] } = error instanceof NeedsPlugin ? error : {};
    send(`error ${[describeError(error).replace(/^(Usage)?Error: /, ''), ...lines].join('\t')}`);
    process.exit(0);
  }
  keepProcessAlive();
  const engine = setup.engine && (await ENGINES[setup.engine]());
  if (engine) touchYoungGeneration();
  send(
    readyLine({
      ...loaded,
      operations: operationsSought(setup.source).filter((name) => name in loaded.operations),
      domain: domainWords(loaded.domain),
      require: requirementsIn(loaded.require),
      aliases: aliasesOf(loaded),
      notes: loaded.notes ?? [],
    }),
  );
  await answerRequests(new Invoker(loaded), engine, instrument);
  process.exit(0);
}
