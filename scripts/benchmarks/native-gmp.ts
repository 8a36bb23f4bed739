/** A build of GMP, timed from C through the C driver. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { shellWord } from '../../reports/text.ts';
import { projectPath, scratchFile } from './workspace.ts';

export interface NativeGmp {
  /** For --exec. */
  readonly command: string;
  /** Whether its tuned code runs here, as the rest of a sentence. */
  readonly dispatch: string;
}

/** The GMP under this prefix, or the system's. Returns the compiler's complaint if nothing can be linked with it. */
export function nativeGmp(prefix?: string): NativeGmp | string {
  const root = prefix === undefined ? undefined : resolve(prefix);
  const compiling = root ? [`-I${root}/include`] : [];
  const linking = root ? [`-L${root}/lib`, `-Wl,-rpath,${root}/lib`] : [];
  if (root && !existsSync(`${root}/include/gmp.h`)) return `${root}/include/gmp.h does not exist`;

  const probe = scratchFile('gmp-dispatch');
  const source = projectPath('scripts/benchmarks/gmp-dispatch.c');
  const built = spawnSync(process.env.CC ?? 'cc', [...compiling, source, '-o', probe, ...linking, '-lgmp', '-ldl']);
  if (built.status !== 0) return String(built.error?.message ?? built.stderr).trim();

  const flags = root ? `CFLAGS=${shellWord(compiling.join(' '))} LDFLAGS=${shellWord(linking.join(' '))} ` : '';
  return {
    command: `${flags}${shellWord(projectPath('examples/libraries/gmp/run'))}`,
    dispatch: String(spawnSync(probe).stdout).trim(),
  };
}
