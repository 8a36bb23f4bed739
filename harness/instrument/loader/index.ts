/** Loads a user's file or package with all that it imports: compiled where Node cannot run it, and rewritten if asked. */

import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rewriting } from '../rewriting.ts';
import { decorators } from './compile.ts';
import { type Edit, hookImport } from './import-hooks.ts';
import { hookRequire } from './require-hooks.ts';
import { onBehalfOf } from './routing.ts';

/** Code that mixes the two kinds of module, or imports a name that only a bundler would let pass. */
const worksOnlyAsCommonJs = (error: unknown): boolean =>
  error instanceof Error &&
  /does not provide an export|Named export .* not found|is not defined in ES module scope/.test(error.message);

let installation: Promise<void> | undefined;

/** Only the first call in a process does anything. From then on, whatever is loaded for the user passes through `rewriting`. */
export function installLoader(rewriting?: Rewriting): Promise<void> {
  installation ??= install(rewriting);
  return installation;
}

async function install(rewriting: Rewriting | undefined): Promise<void> {
  let edit: Edit | undefined;
  if (rewriting) {
    const { rewritten } = await import('../rewriting.ts');
    edit = (script) => rewritten(script, rewriting);
  }
  hookRequire(edit);
  await hookImport(edit);
}

/** `target` is an absolute path or a package. `afresh` is for one that Node has tried already, and remembers as failed. */
export async function load(target: string, afresh = false): Promise<unknown> {
  const parentURL = pathToFileURL(join(process.cwd(), 'index.js')).href;
  const specifier = isAbsolute(target) ? pathToFileURL(target).href : target;
  try {
    return await import(onBehalfOf({ specifier, parentURL, afresh }));
  } catch (error) {
    // `require` has a cache of its own, and so gives a second try.
    decorators.areExperimental = decorators.wereGuessed && !worksOnlyAsCommonJs(error);
    if (!worksOnlyAsCommonJs(error) && !decorators.areExperimental) throw error;
    try {
      return { default: createRequire(parentURL)(target) };
    } catch (second) {
      throw second instanceof SyntaxError || decorators.areExperimental ? error : second;
    }
  }
}
