/** A process's first reply: `ready OPERATION… [domain=LIST] [require=LIST] [language=NAME] [name=TEXT]`. Our own worker adds `use=` and `note=`. */
import { OPERATION_NAMES, type OperationName } from '../../corpora/core/signatures.ts';
import { quoted, UsageError } from '../usage-error.ts';

export interface Introduction {
  readonly operations: readonly OperationName[];
  /** Lists of words, as they were written. */
  readonly domain: readonly string[];
  readonly require: readonly string[];
  /** The other builds of a driver, and the arguments that it can make one object. */
  readonly builds?: readonly string[];
  readonly aliases?: readonly string[];
  readonly language?: string;
  readonly notes: readonly string[];
  /** The export behind each operation that has another name in its module. */
  readonly use?: Readonly<Record<string, string>>;
  readonly name?: string;
}

export function readyLine({ operations, domain, require, aliases = [], notes, use = {}, name }: Introduction): string {
  return [
    'ready',
    ...operations,
    ...domain.map((list) => `domain=${list}`),
    ...require.map((list) => `require=${list}`),
    ...aliases.map((alias) => `aliases=${alias}`),
    ...Object.entries(use).map((pair) => new URLSearchParams({ use: pair.join('=') }).toString()),
    ...notes.map((note) => new URLSearchParams({ note }).toString()),
    ...(name ? [`name=${name.slice(0, 200).replace(/[\r\n]/g, ' ')}`] : []),
  ].join(' ');
}

/** Takes what follows the word `ready`. */
export function parseReadyLine(text: string): Introduction {
  const [listed = '', ...named] = text.split('name=');
  const words = listed.split(' ').filter(Boolean);
  const valuesOf = (key: string): string[] =>
    words.filter((word) => word.startsWith(`${key}=`)).map((word) => word.slice(key.length + 1));
  const decoded = (key: string): string[] => new URLSearchParams(words.join('&')).getAll(key);
  const offered = new Set(words.filter((word) => !word.includes('=')));
  const operations = OPERATION_NAMES.filter((operation) => offered.has(operation));
  if (operations.length === 0 || operations.length < offered.size) {
    const given = quoted([...offered].join(' '));
    throw new UsageError(`it must list its operations from ${OPERATION_NAMES.join(', ')}, but lists ${given}`);
  }
  return {
    operations,
    domain: valuesOf('domain'),
    require: valuesOf('require'),
    builds: valuesOf('builds').flatMap((list) => list.split(',')),
    aliases: valuesOf('aliases').flatMap((list) => list.split(',')),
    language: valuesOf('language')[0],
    notes: decoded('note'),
    use: Object.fromEntries(decoded('use').map((pair) => pair.split('='))),
    name: named.join('name=') || undefined,
  };
}
