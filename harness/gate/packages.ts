/** Lends the user's installed packages to the base. */
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, realpath, symlink } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { inBase, isOwn, type Trees } from './trees.ts';

const LOCK_FILES = ['package-lock.json', 'npm-shrinkwrap.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock', 'bun.lockb'];

/** The folder and all above it, nearest first. */
function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
}

/**
 * Links each package by itself, so that `npm ci` in the base removes links, and not the user's packages. A workspace is
 * linked to the base's own copy: through the user's link, the base would run the head's code.
 */
async function lend(trees: Trees, from: string, to: string): Promise<void> {
  for (const name of await readdir(from).catch(() => [])) {
    const [source, link] = [join(from, name), join(to, name)];
    if (name.startsWith('@') || name === '.bin') await lend(trees, source, link);
    else if (!name.startsWith('.') && existsSync(source)) {
      const real = await realpath(source);
      await mkdir(to, { recursive: true });
      await symlink(isOwn(trees.head, real) ? inBase(trees, real) : real, link, 'junction').catch((error) => {
        // The commit has it, or a nearer node_modules.
        if (error.code !== 'EEXIST') throw error;
      });
    }
  }
}

/** For the folders of the commit's `files`. What is installed above the work tree goes just above the base. */
export async function lendPackages(trees: Trees, files: readonly string[]): Promise<void> {
  const folders = new Set([...new Set(files.map(dirname))].flatMap(upFrom));
  for (const folder of folders) {
    if (isOwn(trees.head, folder))
      await lend(trees, join(folder, 'node_modules'), join(inBase(trees, folder), 'node_modules'));
  }
  for (const folder of upFrom(dirname(trees.head)))
    await lend(trees, join(folder, 'node_modules'), join(dirname(trees.base), 'node_modules'));
}

/** What npm, Yarn and pnpm leave in a node_modules that they have filled. None of these is lent. */
const INSTALL_RECORDS = ['.package-lock.json', '.yarn-integrity', '.yarn-state.yml', '.modules.yaml'];

/** The lock files in and above `folders` that differ in the base, unless it has since installed its own packages. */
export async function changedLockFiles(trees: Trees, folders: readonly string[]): Promise<string[]> {
  const isInstalled = (folder: string): boolean =>
    INSTALL_RECORDS.some((name) => existsSync(join(inBase(trees, folder), 'node_modules', name)));
  const paths = [...new Set(folders.flatMap(upFrom))]
    .filter((folder) => isOwn(trees.head, folder) && !isInstalled(folder))
    .flatMap((folder) => LOCK_FILES.map((name) => join(folder, name)));
  const read = (path: string): Promise<string | undefined> =>
    readFile(path, 'latin1').then(
      (text) => text.replaceAll('\r\n', '\n'),
      () => undefined,
    );
  const changed: string[] = [];
  for (const path of paths) if ((await read(path)) !== (await read(inBase(trees, path)))) changed.push(path);
  return changed.map((path) => relative(trees.head, path));
}
