/** The error for a method that `--use` cannot call, with the plug-in that would. */
import { type OperationName, SIGNATURES } from '../../../corpora/core/signatures.ts';

/** It comes with lines of code, to be shown under its message. */
export class NeedsPlugin extends Error {
  readonly lines: readonly string[];

  constructor(message: string, lines: readonly string[]) {
    super(message);
    this.lines = lines;
  }
}

/** `path` is like `Fraction.prototype.toContinued`. Unless `isNamed`, it begins inside the default export. */
export function needsInstance(operation: OperationName, path: string, isNamed: boolean, target: string): NeedsPlugin {
  const [owner = '', method] = path.split('.prototype.');
  const made = `new ${isNamed ? owner : `library.${owner}`.replace('.default', '')}`;
  const { takes, second, gives } = SIGNATURES[operation];
  const [parameters, call] =
    takes === 'list'
      ? ['values', `${made}(values).${method}()`]
      : second === 'denominator'
        ? ['p, q', `${made}(p, q).${method}()`]
        : ['a, b', `${made}(String(a)).${method}(${made}(String(b)))`];
  const isList = gives === 'list' || gives === 'triple';
  return new NeedsPlugin(`--use names ${path}, a method that needs an instance. Check a module like this one:`, [
    `import ${isNamed ? `{ ${owner.split('.')[0]} }` : 'library'} from ${JSON.stringify(target).replaceAll('"', "'")};`,
    'const decoded = (value) => BigInt(value.toString());',
    `export const ${operation} = (${parameters}) => ${isList ? `Object.values(${call}).map(decoded)` : `decoded(${call})`};`,
  ]);
}
