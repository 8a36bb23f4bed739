import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { availableParallelism, cpus } from 'node:os';
import type { Environment, Source } from '../../reports/schema/report.ts';
import { BUILT_INS } from '../implementations/built-in.ts';
import { installedVersion, packageOf } from '../implementations/packages.ts';

function ownVersion(): string {
  return (createRequire(import.meta.url)('gcdlab/package.json') as { version: string }).version;
}

function currentCommit(): string | undefined {
  try {
    const args = ['describe', '--always', '--dirty', '--abbrev=12', '--exclude=*'];
    return execFileSync('git', args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'], timeout: 5000 }).trim();
  } catch {
    return undefined;
  }
}

function packagesBehind({ kind, target }: Source): string[] {
  if (kind === 'module') return /^[@\w]/.test(target) ? [packageOf(target)] : [];
  return kind === 'built-in' ? [BUILT_INS.get(target.split('@').at(-1) ?? '')?.package ?? []].flat() : [];
}

export function describeEnvironment(sources: readonly Source[]): Environment {
  const names = ['fast-check', 'mitata', 'tinybench', ...sources.flatMap(packagesBehind)];
  const versions = names.flatMap((name) => [installedVersion(name) ?? []].flat().map((version) => [name, version]));
  return {
    gcdlab: ownVersion(),
    node: process.versions.node,
    v8: process.versions.v8,
    platform: process.platform,
    arch: process.arch,
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    commit: currentCommit(),
    packages: Object.fromEntries(versions),
    date: new Date().toISOString(),
  };
}
