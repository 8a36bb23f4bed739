import type { Source } from '../../reports/schema/report.ts';
import { domainWords } from '../spec/domain-words.ts';
import { requirementsIn } from '../spec/requirements.ts';
import { quoted, UsageError } from '../usage-error.ts';
import type { Child } from './child.ts';
import type { Limits } from './limits.ts';
import { splitReply } from './protocol.ts';
import { type Introduction, parseReadyLine } from './ready-line.ts';
import { type Mode, start } from './start.ts';

/** Loading may compile, so it gets longer than a case does. */
const STARTUP_MS = 30_000;

export interface Launched extends Introduction {
  readonly child: Child;
}

/** Starts an implementation in a fresh process. One that does not load is the user's to mend, not a finding. */
export async function launch(source: Source, limits: Limits, mode: Mode = {}): Promise<Launched> {
  limits.deadline?.throwIfPassed();
  const child = start(source, limits, mode);
  if (limits.deadline) child.endOn(limits.deadline.signal);
  const { replies, fatal } = await child.ask([], () => Math.max(STARTUP_MS, limits.timeoutMs), 1);
  const refuse = async (cause: string, stderr = fatal?.stderr): Promise<never> => {
    await child.stop();
    throw new UsageError(`cannot load ${quoted(source.target)}: ${cause}`, {
      stderr,
    });
  };
  if (fatal?.kind === 'timeout') {
    const hint = source.kind === 'exec' ? '; does it print "@gcdlab ready gcd" and flush its output?' : '';
    return refuse(`it was not ready after ${fatal.limitMs / 1000} s${hint}`);
  }
  if (fatal) return refuse(`${fatal.detail}, before it was ready`);

  const [word, rest] = splitReply(replies[0] ?? '');
  const [cause = '', ...lines] = rest.split('\t');
  if (word === 'error' && source.kind === 'module' && lines.length > 0) return refuse(cause, lines.join('\n'));
  if (word !== 'ready') return refuse(word === 'error' ? rest : `its first reply must be "ready", not ${quoted(word)}`);
  try {
    const introduction = parseReadyLine(rest);
    return {
      ...introduction,
      domain: domainWords(introduction.domain),
      require: requirementsIn(introduction.require),
      child,
    };
  } catch (error) {
    return refuse((error as Error).message);
  }
}
