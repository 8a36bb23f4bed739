/** What a function's source says of how it is called. */

export const textOf = (value: unknown): string =>
  typeof value === 'function' ? Function.prototype.toString.call(value) : '';

export const isClass = (value: unknown): boolean => /^class\b/.test(textOf(value));

export const isAsync = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object AsyncFunction]';

/** Unlike `length` it counts those with a default. Infinity with a rest parameter, or where the source is hidden. */
export function declaredParameters(value: unknown): number {
  const text = textOf(value);
  if (/^(async\s+)?[\w$]+\s*=>/.test(text)) return 1;
  if (/\{\s*\[native code\]\s*\}$/.test(text)) return Number.POSITIVE_INFINITY;
  let [list, depth] = ['', 0];
  for (const character of text.slice(text.indexOf('('))) {
    if (')]}'.includes(character) && --depth === 0) break;
    if (depth === 1) list += character;
    if ('([{'.includes(character)) depth++;
  }
  return list.includes('...') ? Number.POSITIVE_INFINITY : list.split(',').filter((part) => part.trim()).length;
}

/** Whether it certainly cannot see that many arguments. */
export const takesFewerThan = (count: number, value: unknown): boolean =>
  declaredParameters(value) < count && !/\barguments\b/.test(textOf(value));
