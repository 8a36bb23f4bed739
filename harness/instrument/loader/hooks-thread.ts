/** The hooks as an older Node runs them, in a thread of their own. Sources are prepared in the main thread. */
import type { InitializeHook, LoadFnOutput, LoadHook, ResolveHook } from 'node:module';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { isUsers, route } from './routing.ts';

export interface LoadRequest {
  readonly url: string;
  readonly format: string | null | undefined;
  readonly replyTo: MessagePort;
}

export type LoadReply = { readonly loaded: LoadFnOutput | undefined } | { readonly failure: unknown };

let mainThread: MessagePort;

export const initialize: InitializeHook<MessagePort> = (port) => {
  mainThread = port;
};

export const resolve: ResolveHook = async (text, context, next) => {
  const { specifier, parentURL, recover, finish } = route(text, context.parentURL, !!context.importAttributes?.type);
  try {
    return finish(await next(specifier, { ...context, parentURL }));
  } catch (failure) {
    return finish(recover(failure));
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!isUsers(url)) return next(url, context);
  const { port1, port2: replyTo } = new MessageChannel();
  mainThread.postMessage({ url, format: context.format, replyTo } satisfies LoadRequest, [replyTo]);
  const reply = await new Promise<LoadReply>((done) => port1.once('message', done));
  port1.close();
  if ('failure' in reply) throw reply.failure;
  return reply.loaded ?? next(url, context);
};
