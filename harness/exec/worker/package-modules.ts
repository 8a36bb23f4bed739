/** For a package whose main module has no operation: the other modules that it exports, which may. */
import { shellWord } from '../../../reports/text.ts';
import { exportedSubpaths } from '../../targets/packages.ts';
import { holdersOf, lookalikes, useFlag } from './module-exports.ts';

const MOST_MODULES = 100;
const LOOKING_MS = 5000;

/** The arguments that would check one of them; undefined when none looks promising. */
export async function promisingModule(
  name: string,
  load: (target: string) => Promise<unknown>,
): Promise<string | undefined> {
  const deadline = performance.now() + LOOKING_MS;
  for (const subpath of exportedSubpaths(name).slice(0, MOST_MODULES)) {
    if (performance.now() > deadline) break;
    const found = lookalikes(holdersOf(await load(`${name}/${subpath}`).catch(() => undefined)));
    const renamed = [...found].filter(([operation, path]) => operation !== path);
    if (found.size > 0) return `${shellWord(`${name}/${subpath}`)}${renamed.length > 0 ? ` ${useFlag(renamed)}` : ''}`;
  }
  return undefined;
}
