/** The two ways in which a report's flat rows are regrouped. */

export function distinct<T>(values: readonly T[]): T[] {
  return [...new Set(values)];
}

export type Group<T> = [T, ...T[]];

/** Groups keep the order in which their first members came. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): Group<T>[] {
  const groups = new Map<string, Group<T>>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
