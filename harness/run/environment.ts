import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { availableParallelism, cpus } from 'node:os';
import type { Environment, Source } from '../../reports/schema/report.ts';
import { BUILT_INS } from '../targets/built-in.ts';
import { isInstalled, libraryVersion } from '../targets/library-versions.ts';
import { installedVersion, packageOf, shippedVersion } from '../targets/packages.ts';

function ownVersion(): string {
  return (createRequire(import.meta.url)('gcdlab/package.json') as { version: string }).version;
}

function currentCommit(): string | undefined {
  const git = (...args: string[]): string =>
    execFileSync('git', args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'], timeout: 5000 }).trim();
  try {
    // `git describe --dirty` would rewrite the user's index.
    const changes = git('--no-optional-locks', 'status', '--porcelain', '--untracked-files=no');
    return git('rev-parse', '--short=12', 'HEAD') + (changes ? '-dirty' : '');
  } catch {
    return undefined;
  }
}

/** What ran: the project's copy of a library or a plug-in, and our own of a back end or a tool. */
function packagesBehind(sources: readonly Source[]): Record<string, string> {
  const versions: Record<string, string> = {};
  const ours = new Set(['fast-check', 'mitata', 'tinybench']);
  for (const source of sources.filter(isInstalled)) {
    const { kind, target } = source;
    const isPackage = kind === 'module' && /^[@\w]/.test(target);
    const version = isPackage ? installedVersion(packageOf(target)) : libraryVersion(source);
    if (version) versions[packageOf(target)] = version;
    const [, backEnd = ''] = kind === 'built-in' ? target.split('@') : [];
    if (BUILT_INS.has(backEnd)) ours.add(backEnd);
  }
  for (const name of ours) {
    const version = shippedVersion(name);
    if (version) versions[(versions[name] ?? version) === version ? name : `${name} (gcdlab's own)`] = version;
  }
  return versions;
}

export function describeEnvironment(sources: readonly Source[]): Environment {
  return {
    gcdlab: ownVersion(),
    node: process.versions.node,
    v8: process.versions.v8,
    platform: process.platform,
    arch: process.arch,
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    commit: currentCommit(),
    packages: packagesBehind(sources),
    date: new Date().toISOString(),
  };
}
