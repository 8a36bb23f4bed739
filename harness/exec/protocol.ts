/** The line protocol that both the JavaScript worker and `--exec` processes speak. docs/plugins.md describes it. */
import { fromHex, toHex } from '../spec/hexadecimal.ts';
import type { Call, Outcome } from '../spec/outcome.ts';

/** Starts every reply, so that whatever else a process prints is ignored. */
export const MARKER = '@gcdlab ';

/** Of our own worker. A command has the standard ones. */
export const DESCRIPTORS = { requests: 3, replies: 4, crashFile: 5 } as const;

/** Joined, not appended: an executor logs these, and a string built by appending keeps all its pieces. */
export function requestLine({ operation, input }: Call): string {
  return [operation, ...input.map(toHex)].join(' ');
}

export function parseRequest(line: string): Call {
  const [operation = '', ...values] = line.split(' ');
  return { operation, input: values.map(fromHex) };
}

export function splitReply(reply: string): [word: string, rest: string] {
  const space = reply.indexOf(' ');
  return space < 0 ? [reply, ''] : [reply.slice(0, space), reply.slice(space + 1)];
}

export function parseReply(reply: string): Outcome {
  const [word, rest] = splitReply(reply);
  switch (word) {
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
