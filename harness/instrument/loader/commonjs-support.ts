/**
 * Under module hooks, some versions of Node run imported CommonJS in a loader of another kind, which passes our hooks
 * for `require` by. The version's number does not tell: 24.12 is free of this, and 25.0 is not.
 */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const PROBE = new URL('./probe.cjs', import.meta.url);
let probes = 0;

/** Whether, under the hooks that are registered now, imported CommonJS comes by the hooks for `require`. */
export async function importsCommonJsByRequire(): Promise<boolean> {
  // Both of Node's caches would answer for an earlier set of hooks.
  delete createRequire(import.meta.url).cache[fileURLToPath(PROBE)];
  try {
    return (await import(`${PROBE.href}?${probes++}`)).default;
  } catch {
    // The same versions cannot import CommonJS at all under both kinds of hooks at once.
    return false;
  }
}
