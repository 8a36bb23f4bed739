import { bitLength } from '../../corpora/core/bits.ts';
import { NAMED_MODULI } from '../../corpora/data/modulus-names.ts';
import { wrap } from '../../reports/media/terminal/style.ts';
import { table } from '../../reports/media/terminal/table.ts';
import { CHECK_CORPORA } from '../check/plan/index.ts';
import { deliver } from '../files/destination.ts';
import { OPERATIONS } from '../spec/operations.ts';
import { isInstalled, libraryVersion, unsupportedVersion } from '../targets/library-versions.ts';
import { describeBuiltIn, STANDARD_NAMES } from '../targets/sources.ts';
import { styleFor } from './colour.ts';
import type { Flags } from './flags.ts';
import { requireDestinations } from './output.ts';

const MORE_NAMES =
  'Any word resolves, up to 1,024 bits or 308 digits: lehmer-53, lehmer-20d, lehmer-theorem-a-4d, jacobi-lehmer-16. ' +
  'A textbook algorithm runs on another back end as NAME@jsbi, NAME@bn.js or NAME@words.';

export async function list(flags: Flags): Promise<number> {
  const implementations = STANDARD_NAMES.map((name) => {
    const source = { kind: 'built-in', target: name } as const;
    return {
      name,
      description: describeBuiltIn(name) ?? '',
      installed: isInstalled(source),
      version: libraryVersion(source),
      unsupported: unsupportedVersion(source),
    };
  });
  const corpora = CHECK_CORPORA.map(({ name, description }) => ({ name, description }));
  const operations = Object.entries(OPERATIONS).map(([name, { summary }]) => ({ name, description: summary }));
  const moduli = NAMED_MODULI.map(({ name, description, value }) => {
    const m = value();
    return { name, description, bits: bitLength(m), value: String(m) };
  });
  if (flags.json !== undefined) {
    await requireDestinations(flags);
    await deliver(flags.json, `${JSON.stringify({ implementations, corpora, operations, moduli }, null, 1)}\n`);
    return 0;
  }

  const style = styleFor(process.stdout);
  const described = (title: string, entries: readonly { name: string; description: string }[]): string[] => [
    style.heading(title),
    ...table(
      [{ title: 'name' }, { title: 'what' }],
      entries.map(({ name, description }) => [name, description]),
      style,
    ),
  ];
  const versioned = implementations.map(({ name, description, installed, version, unsupported }) => ({
    name,
    description:
      installed && !version
        ? description
        : `${description} (${unsupported ? `unsupported version: ${unsupported}` : (version ?? 'not installed')})`,
  }));
  const lines = [
    ...described('Implementations', versioned),
    ...wrap(MORE_NAMES, '  '),
    '',
    ...described('Corpora', corpora),
    '',
    ...described('Operations', operations),
    '',
    ...described(
      'Moduli, for --domain modulus=NAME',
      moduli.map(({ name, description, bits }) => ({
        name,
        description: /bits$/.test(description) ? description : `${description} (${bits} bits)`,
      })),
    ),
  ];
  console.log(lines.join('\n'));
  return 0;
}
