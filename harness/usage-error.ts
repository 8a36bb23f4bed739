/** A mistake in what the user gave us. The command line prints its message on one line and exits with 2. */
export class UsageError extends Error {
  override name = 'UsageError';
  /** The end of what a process wrote before it died, or lines of code, to be shown under the message. */
  readonly stderr: string | undefined;

  constructor(message?: string, options?: ErrorOptions & { stderr?: string }) {
    super(message, options);
    this.stderr = options?.stderr;
  }
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const replace = (row[j] ?? 0) + (from[i] === to[j] ? 0 : 1);
      next.push(Math.min(replace, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}

/** The choice that `given` is most likely a typo of, if any is near. */
export function nearest(given: string, choices: readonly string[]): string | undefined {
  const typed = given.slice(0, 60).toLowerCase();
  const ranked = choices
    .map((choice) => ({ choice, distance: editDistance(typed, choice.toLowerCase()) }))
    .filter(({ distance }) => distance <= Math.max(2, typed.length / 3) && distance < typed.length)
    .sort((a, b) => a.distance - b.distance);
  const completed = typed.length >= 3 ? choices.find((choice) => choice.toLowerCase().startsWith(typed)) : undefined;
  return completed ?? ranked[0]?.choice;
}

export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

export function unknownChoice(kind: string, given: string, choices: readonly string[]): UsageError {
  const near = nearest(given, choices);
  const hint = near === undefined ? '' : ` Did you mean ${near}?`;
  return new UsageError(`unknown ${kind} ${quoted(given)}.${hint} Choices: ${choices.join(', ')}`);
}

export function lackOf(wanted: readonly string[], offerer: { name: string; operations: readonly string[] }): string {
  return `${offerer.name} has no ${wanted.join(' or ')}; it has ${offerer.operations.join(', ')}`;
}
