/** The line protocol that both the JavaScript worker and `--exec` processes speak. See docs/reference/line-protocol.md. */
import type { Alias } from '../spec/aliases.ts';
import { fromHex, toHex } from '../spec/hexadecimal.ts';
import type { Call, Outcome } from '../spec/outcome.ts';

/** Starts every reply, so that whatever else a process prints is ignored. */
export const MARKER = '@gcdlab ';

/** From our own worker: before the reply to a call that returned a promise, and alone as the reply to `time`. */
export const AWAITED = 'awaited';

/** Of our own worker. A command has the standard ones. */
export const DESCRIPTORS = { requests: 3, replies: 4, crashFile: 5 } as const;

/** Joined, not appended: an executor logs these, and a string built by appending keeps all its pieces. */
export function requestLine({ operation, input, alias }: Call): string {
  return [alias ? `alias ${alias} ${operation}` : operation, ...input.map(toHex)].join(' ');
}

export function parseRequest(line: string): Call {
  const words = line.split(' ');
  const alias = words[0] === 'alias' ? (words.splice(0, 2)[1] as Alias) : undefined;
  return { operation: words.shift() ?? '', input: words.map(fromHex), alias };
}

export function splitReply(reply: string): [word: string, rest: string] {
  const space = reply.indexOf(' ');
  return space < 0 ? [reply, ''] : [reply.slice(0, space), reply.slice(space + 1)];
}

export function parseReply(reply: string): Outcome {
  const [word, rest] = splitReply(reply);
  switch (word) {
    case AWAITED:
      return { ...parseReply(rest), isAwaited: true };
    case 'ok':
      try {
        return { kind: 'ok', values: rest === '' ? [] : rest.split(/ +/).map(fromHex) };
      } catch {
        return { kind: 'invalid', detail: `not hexadecimal integers: ${rest.slice(0, 200)}` };
      }
    case 'none':
    case 'declined':
    case 'error':
    case 'invalid':
    case 'mutated':
      return { kind: word, detail: rest.slice(0, 500) };
    default:
      return { kind: 'invalid', detail: `not a reply of the protocol: ${reply.slice(0, 200)}` };
  }
}
