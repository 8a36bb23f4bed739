/** Questions to git. None of them writes in the user's repository. */
import { execFile } from 'node:child_process';
import { realpath } from 'node:fs/promises';
import { shellWord } from '../../reports/text.ts';
import { quoted, UsageError } from '../usage-error.ts';

export interface Commit {
  /** The top of the work tree, with links resolved. */
  readonly root: string;
  /** As the user wrote it. */
  readonly ref: string;
  readonly hash: string;
}

/** Each of these would write in .git, run the user's programs, or leave files out of a copy. */
const SETTINGS = [
  'core.splitIndex=false',
  'core.fsmonitor=false',
  'core.hooksPath=/dev/null',
  'core.sparseCheckout=false',
];

export function git(cwd: string, args: readonly string[], variables: NodeJS.ProcessEnv = {}): Promise<string> {
  const words = ['--no-optional-locks', ...SETTINGS.flatMap((setting) => ['-c', setting]), ...args];
  const options = { cwd, env: { ...process.env, ...variables }, maxBuffer: 2 ** 30 };
  return new Promise((resolve, reject) => {
    execFile('git', words, options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout.replace(/\n$/, ''));
      const cause = error.code === 'ENOENT' ? 'git is not installed (Debian: apt install git)' : stderr.trim();
      reject(new UsageError(cause.replace(/^fatal: /, '').replace(/\s*\n\s*/g, ' ') || `git ${args[0]} failed`));
    });
  });
}

export const gitAgrees = (cwd: string, args: readonly string[]): Promise<boolean> =>
  git(cwd, args).then(
    () => true,
    () => false,
  );

export const isShallow = async (root: string): Promise<boolean> =>
  (await git(root, ['rev-parse', '--is-shallow-repository'])) === 'true';

/** A clone of one branch, as CI makes, fetches another only by a full refspec. */
async function howToFetch(root: string, ref: string, shallow: boolean): Promise<string> {
  const remotes = (await git(root, ['remote'])).split('\n').filter(Boolean);
  const name = ref.replace(/[~^].*/s, '');
  const remote = remotes.find((one) => name.startsWith(`${one}/`));
  const fetch = shallow && name !== ref ? 'git fetch --unshallow' : 'git fetch';
  if (remote)
    return `${fetch} ${shellWord(remote)} ${shellWord(`${name.slice(remote.length + 1)}:refs/remotes/${name}`)}`;
  const isKnown = await gitAgrees(root, ['rev-parse', '--verify', '--end-of-options', `${name}^{commit}`]);
  if (isKnown && shallow) return fetch;
  const [first] = remotes;
  if (isKnown || first === undefined || !/^\w/.test(name)) return 'git log --oneline --all, and name one of those';
  return `${fetch} ${shellWord(first)} ${shellWord(/^[\da-f]{40,}$/.test(name) ? name : `${name}:${name}`)}`;
}

export async function findCommit(ref: string): Promise<Commit> {
  const top = await git('.', ['rev-parse', '--show-toplevel'], { LC_ALL: 'C' }).catch((error: Error) => {
    if (!error.message.startsWith('not a git repository')) throw error;
    throw new UsageError(
      `--base needs a git repository, and ${process.cwd()} is in none. Run git init and commit the old code, or name it with --against FILE`,
    );
  });
  const root = await realpath(top);
  const resolved = (name: string): Promise<string> => git(root, ['rev-parse', '--verify', '--end-of-options', name]);
  // In two steps, since a suffix would become part of a search such as :/text.
  const hash = await resolved(ref)
    .then((object) => resolved(`${object}^{commit}`))
    .catch(() => '');
  if (/^[\da-f]+$/.test(hash)) return { root, ref, hash };
  const shallow = await isShallow(root);
  throw new UsageError(
    `this ${shallow ? 'shallow clone' : 'repository'} has no commit ${quoted(ref)}. Run: ${await howToFetch(root, ref, shallow)}`,
  );
}
