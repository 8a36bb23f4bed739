/**
 * Measures which branches a check reaches. A second process, of rewritten code, makes every call that the real one has
 * made, in the same order, and starts afresh when that does. It leaves off once no branch is missing.
 */
import { relative, sep } from 'node:path';
import type { Coverage } from '../../../../reports/schema/check.ts';
import type { Source } from '../../../../reports/schema/report.ts';
import type { Limits } from '../../../exec/limits.ts';
import { type Answered, Session } from '../../../exec/session.ts';
import { isFatal } from '../../../spec/outcome.ts';
import { Watched } from '../watched.ts';
import type { Sighting } from './instrument.ts';

interface Errand {
  readonly lines: string[];
  readonly isAfresh: boolean;
  /** The real process hung or ended here. */
  readonly isFatal: boolean;
  characters: number;
  realMs: number;
}

/** A call that hangs has taken its branches long before this. */
const FATAL_LIMIT_MS = 500;
const LONGEST_ERRAND = 2e6;
/** The check waits for a shadow that is so many errands behind, which keeps memory flat. */
const MOST_ERRANDS = 16;

export class Shadow {
  readonly #source: Source;
  readonly #limits: Limits;
  readonly #errands: Errand[] = [];
  readonly #branches = new Map<string, Sighting>();
  #running: Promise<void> | undefined;
  #process: Watched | undefined;
  #read = 0;
  #isOver = false;
  /** Why there is no coverage to give. */
  failure: string | undefined;

  constructor(source: Source, limits: Limits) {
    this.#source = source;
    this.#limits = limits;
  }

  /** The requests that were first to reach a branch. */
  get pioneers(): string[] {
    return [...this.#branches.values()].flatMap(({ by }) => by ?? []);
  }

  async follow(lines: readonly string[], answers: readonly Answered[], realMs: number): Promise<void> {
    for (const [index, { outcome, history }] of this.#isOver ? [] : answers.entries()) {
      const [line, isAfresh] = [lines[index] as string, history.length === 0];
      let errand = this.#errands.at(-1);
      if (!errand || errand.isFatal || errand.characters > LONGEST_ERRAND || isAfresh || isFatal(outcome)) {
        errand = { lines: [], isAfresh, isFatal: isFatal(outcome), characters: 0, realMs: 0 };
        this.#errands.push(errand);
      }
      errand.lines.push(line);
      errand.characters += line.length;
      errand.realMs += realMs / answers.length;
    }
    if (this.#errands.length > 0) this.#running ??= this.#run();
    if (this.#errands.length > MOST_ERRANDS) await this.#running;
  }

  /** Waits until every call has been followed. */
  async finish(implementation: string): Promise<Coverage[]> {
    // A shard with no case still has to say what there was to reach.
    if (!this.#process && !this.#running && !this.#isOver) {
      this.#errands.push({ lines: [], isAfresh: true, isFatal: false, characters: 0, realMs: 0 });
      this.#running = this.#run();
    }
    await this.#running;
    await this.#end();
    const sightings = this.failure ? [] : [...this.#branches.values()];
    return [...new Set(sightings.map(({ path }) => path))].sort().map((path) => {
      const own = sightings.filter((sighting) => sighting.path === path);
      const missed = own.filter(({ event }) => event === 'loaded').map(({ line, column }) => ({ line, column }));
      missed.sort((a, b) => a.line - b.line || a.column - b.column);
      const file = relative('.', path).split(sep).join('/');
      return { implementation, file, branches: own.length, reached: own.length - missed.length, missed };
    });
  }

  async #run(): Promise<void> {
    try {
      for (let errand = this.#errands.shift(); errand; errand = this.#errands.shift()) await this.#carryOut(errand);
    } catch (error) {
      this.failure = this.#limits.deadline?.signal.aborted ? 'the run was cut short' : (error as Error).message;
      await this.#end();
    }
    this.#running = undefined;
  }

  async #carryOut({ lines, isAfresh, isFatal, realMs }: Errand): Promise<void> {
    if (isAfresh || !this.#process) {
      await this.#process?.stop();
      [this.#process, this.#read] = [await Watched.start(this.#source, this.#limits, 'coverage/instrument.js'), 0];
    }
    const limitMs = isFatal ? FATAL_LIMIT_MS : 2 * this.#limits.timeoutMs + 20 * realMs;
    const reply = await this.#process.ask(`follow ${lines.join(';')}`, limitMs);
    this.#readSlate(this.#process);
    if (![...this.#branches.values()].some(({ event }) => event === 'loaded')) await this.#end();
    else if (typeof reply !== 'string' && !isFatal) {
      throw new Error(`the rewritten code ${reply.kind === 'timeout' ? 'hung' : 'ended its process'}`);
    }
  }

  #readSlate(process: Watched): void {
    const bytes = process.readSlate(this.#read);
    this.#read += bytes.length;
    for (const line of bytes.toString().split('\n').slice(0, -1)) {
      const sighting: Sighting = JSON.parse(line);
      const key = `${sighting.line}:${sighting.column} ${sighting.path}`;
      if (this.#branches.get(key)?.event !== 'reached') this.#branches.set(key, sighting);
    }
  }

  async #end(): Promise<void> {
    this.#isOver = true;
    this.#errands.length = 0;
    await this.#process?.stop();
  }
}

export class ShadowedSession extends Session {
  readonly #shadow: Shadow;

  constructor(source: Source, limits: Limits, shadow: Shadow) {
    super(source, limits);
    this.#shadow = shadow;
  }

  override async answer(
    lines: readonly string[],
    limitOf: (index: number) => number,
    answers: Answered[] = [],
  ): Promise<Answered[]> {
    const started = performance.now();
    await super.answer(lines, limitOf, answers);
    await this.#shadow.follow(lines, answers, performance.now() - started);
    return answers;
  }
}
