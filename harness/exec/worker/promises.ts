/** What a worker needs in order to wait for a plug-in. */

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  (typeof value === 'object' || typeof value === 'function') &&
  value !== null &&
  typeof (value as { then?: unknown }).then === 'function';

/** A number type may have a `then` of its own, and is then no promise. */
export const isPromised = (result: unknown, operand: unknown): result is PromiseLike<unknown> =>
  isThenable(result) && (result instanceof Promise || !isThenable(operand));

/** Node would end a process that waits for a promise alone. One that never settles is a timeout, and no crash. */
export function keepProcessAlive(): void {
  setInterval(() => {}, 2 ** 30);
}
