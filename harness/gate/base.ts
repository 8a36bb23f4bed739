/** The same plug-in or command as the head, from another commit. */
import { existsSync } from 'node:fs';
import { mkdir, realpath } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import type { Source } from '../../reports/schema/report.ts';
import { shellWord } from '../../reports/text.ts';
import { Deadline } from '../deadline.ts';
import { type Implementation, introduce } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { UsageError } from '../usage-error.ts';
import { checkOut } from './checkout.ts';
import { type Commit, gitAgrees, isShallow } from './git.ts';
import { ownPathsOf } from './own-paths.ts';
import { changedLockFiles, lendPackages } from './packages.ts';
import { runSetup } from './setup.ts';
import { inBase } from './trees.ts';

export interface Base {
  /** Undefined when the commit lacks the code. */
  readonly implementation: Implementation | undefined;
  readonly notes: readonly string[];
}

interface Request {
  readonly commit: Commit;
  readonly setup: string | undefined;
  readonly scratch: string;
  readonly limits: Limits;
}

/** An export that `--use` names may be new in the head, and so may all its operations. */
async function load(source: Source, limits: Limits): Promise<Implementation | undefined> {
  try {
    return await introduce(source, limits);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    if (error.message.includes(': it has no operation.')) return undefined;
    const uses = Object.entries(source.use ?? {});
    const present = uses.filter(([, name]) => !error.message.includes(`--use names ${name}, which is no function`));
    if (present.length === uses.length) throw error;
    return load({ ...source, use: Object.fromEntries(present) }, limits);
  }
}

/** A built file is in no commit. Taken for new, it would pass every gate unmeasured. */
async function requireUnbuilt(path: string, { root }: Commit): Promise<void> {
  if (!(await gitAgrees(root, ['check-ignore', '--quiet', '--', path]))) return;
  throw new UsageError(`git ignores ${relative('.', path)}, so the base lacks it: build it with --base-setup COMMAND`);
}

async function divergence({ root, ref, hash }: Commit): Promise<string[]> {
  if ((await isShallow(root)) || (await gitAgrees(root, ['merge-base', '--is-ancestor', hash, 'HEAD']))) return [];
  return [
    `The base has commits that HEAD lacks, and their changes are compared too. To leave them out, give --base the result of: git merge-base HEAD ${shellWord(ref)}`,
  ];
}

/** Its processes start in the copy of the working folder, so that a path means the same on both sides. */
export async function baseOf(head: Source, { commit, setup, scratch, limits }: Request): Promise<Base> {
  const trees = { head: commit.root, base: join(scratch, 'tree') };
  const paths = ownPathsOf(head, commit.root);
  const here = await realpath('.');
  const folder = inBase(trees, here);

  const { files, missingSubmodules } = await checkOut(trees, commit.hash, join(scratch, 'index'));
  await mkdir(folder, { recursive: true });
  await lendPackages(trees, files);
  if (setup !== undefined) await runSetup(setup, folder, limits.deadline ?? Deadline.NEVER);

  const absent = paths.find((path) => !existsSync(inBase(trees, path)));
  const unfetched = missingSubmodules.map((path) => relative(trees.head, path));
  const submodules = unfetched.map((path) => `The base lacks its commit of the submodule ${path}: fetch it there.`);
  if (absent !== undefined) {
    if (setup === undefined) await requireUnbuilt(absent, commit);
    return { implementation: undefined, notes: [`The base has no ${relative(here, absent)}.`, ...submodules] };
  }

  const source = {
    ...head,
    ...(head.kind === 'module' && { target: `./${relative(here, paths[0] as string)}` }),
    // A driver's builds are filed under its folder, which is never seen again.
    workplace: { folder, variables: { GCDLAB_CACHE: join(scratch, 'builds') } },
  };
  const locks = await changedLockFiles(trees, [here, ...paths.map(dirname)]);
  const notes = [
    ...locks.map(
      (path) =>
        `${path} differs in the base, which ran on the head's packages. --base-setup "npm ci" installs its own.`,
    ),
    ...submodules,
  ];
  const implementation = await load(source, limits).catch((error) => {
    if (!(error instanceof UsageError)) throw error;
    const message = `in the base (${commit.hash.slice(0, 12)}), ${error.message.replaceAll(`${trees.base}/`, '')}.`;
    const advice = setup === undefined ? ['If it must be built first, add --base-setup COMMAND.'] : [];
    throw new UsageError([message, ...notes, ...advice].join(' '), { stderr: error.stderr });
  });
  return { implementation, notes: [...notes, ...(await divergence(commit))] };
}
