/** Copies a commit through an index of its own. Unlike git archive, that heeds no export-ignore or export-subst. */
import { existsSync } from 'node:fs';
import { lstat, mkdir, readlink, rm, symlink } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { git, gitAgrees } from './git.ts';
import { inBase, isInside, type Trees } from './trees.ts';

const MODES = { link: '120000', submodule: '160000' };

export interface Checkout {
  /** Every file of the commit, by its path in the work tree. */
  readonly files: string[];
  /** Those whose commit the user has not fetched. They are left empty. */
  readonly missingSubmodules: string[];
}

/** A link that leaves the repository would dangle, and an absolute one into it would lead back to the head. */
async function relink(trees: Trees, path: string): Promise<void> {
  const link = inBase(trees, path);
  // With core.symlinks off, git writes a plain file.
  if (!(await lstat(link)).isSymbolicLink()) return;
  const target = resolve(dirname(path), await readlink(link));
  await rm(link);
  await symlink(isInside(trees.head, target) ? inBase(trees, target) : target, link);
}

/** `index` is a path for a temporary file. */
export async function checkOut(trees: Trees, hash: string, index: string): Promise<Checkout> {
  const checkout: Checkout = { files: [], missingSubmodules: [] };
  async function copy(repository: string, commit: string): Promise<void> {
    const run = (...args: string[]): Promise<string> => git(repository, args, { GIT_INDEX_FILE: index });
    await mkdir(inBase(trees, repository), { recursive: true });
    await run('read-tree', commit);
    await run('checkout-index', '--all', `--prefix=${inBase(trees, repository)}/`);
    const listing = await run('ls-files', '--stage', '-z');
    await rm(index, { force: true });
    for (const [, mode, object = '', name = ''] of listing.matchAll(/(\d+) (\w+) \d\t([^\0]*)\0/g)) {
      const path = join(repository, name);
      checkout.files.push(path);
      if (mode === MODES.link) await relink(trees, path);
      if (mode !== MODES.submodule) continue;
      const isFetched = existsSync(join(path, '.git')) && (await gitAgrees(path, ['cat-file', '-e', object]));
      if (isFetched) await copy(path, object);
      else checkout.missingSubmodules.push(path);
    }
  }
  await copy(trees.head, hash);
  return checkout;
}
