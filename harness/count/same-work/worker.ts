/** The worker that records the branches of each call. `path REQUEST` makes the call, and replies with a `Path`. */
import { relative, sep } from 'node:path';
import { Random } from '../../../corpora/core/random.ts';
import { parseRequest } from '../../exec/protocol.ts';
import { takeSetup } from '../../exec/worker/channel.ts';
import { type Invoker, thrownReply } from '../../exec/worker/invocation.ts';
import { serve } from '../../exec/worker/serve.ts';
import { watchExits } from '../../instrument/counting/exits.ts';
import { type Branch, followingBranches } from '../../instrument/observe/index.ts';
import { partingOf } from './parting.ts';

export interface Path {
  readonly reply: string;
  readonly branches: number;
  /** Set where it differs from the first path of this process. */
  readonly parting?: { readonly file: string; readonly line: number };
  /** The ways out of JavaScript that the code has taken. */
  readonly exits: readonly string[];
}

const running: { meter: number[] | undefined } = { meter: undefined };
const exits = watchExits(running);
const sites: (Branch | undefined)[] = [];
const rewriting = followingBranches(sites, (site) => running.meter?.push(site));
let taken: number[] = [];
let first: number[] | undefined;

async function answer(request: string, invoker: Invoker): Promise<string> {
  // A randomised method gets the same numbers for every secret.
  const random = new Random(0, 'same-work');
  Math.random = () => random.uint32() / 2 ** 32;
  taken = [];
  try {
    return await invoker.answer(parseRequest(request));
  } catch (error) {
    return thrownReply(error);
  }
}

async function pathOf(request: string, invoker: Invoker): Promise<Path> {
  // The first call may fill a table.
  if (!first) await answer(request, invoker);
  const reply = await answer(request, invoker);
  first ??= taken;
  const site = partingOf(first, taken);
  const { path = '', line = 0 } = (site !== undefined && sites[site]) || {};
  const parting = site === undefined ? undefined : { file: relative('.', path).split(sep).join('/'), line };
  return { reply, branches: taken.length, parting, exits: [...exits] };
}

await serve(takeSetup(), {
  rewriting(file) {
    if (/\bWebAssembly\s*\./.test(file.code)) exits.add('WebAssembly');
    rewriting(file);
  },
  copiesBuiltIn: true,
  // Only the operation is followed, and not the conversions round it.
  adapt(loaded) {
    const followed = Object.entries(loaded.operations).map(([name, operation]) => [
      name,
      (...given: unknown[]): unknown => {
        running.meter = taken;
        try {
          return Reflect.apply(operation, undefined, given);
        } finally {
          running.meter = undefined;
        }
      },
    ]);
    return { ...loaded, operations: Object.fromEntries(followed) };
  },
  reply: async (_, request, invoker) => JSON.stringify(await pathOf(request, invoker)),
});
