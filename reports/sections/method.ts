/** How the figures were got, and on what. */
import { absenceOf } from '../absence.ts';
import { extent } from '../blocks/axes.ts';
import { type Blocks, type Field, group, paragraph, type Section } from '../blocks/block.ts';
import { longText, names, prose, table } from '../blocks/table.ts';
import { distinct } from '../collections.ts';
import type { BenchSection } from '../schema/bench.ts';
import type { Report } from '../schema/report.ts';
import { domainText } from '../summaries/check.ts';
import { counted } from '../text.ts';
import { shortName } from '../wording.ts';

const CHECKING =
  'A result g is the gcd when it is not negative, divides both operands, and equals a·x + b·y for some x and y. The ' +
  'harness verifies that with native BigInt, so a fault of its own algorithms cannot convict other code, nor two wrong ' +
  'libraries acquit each other. Each implementation runs in a child process. A pass covers the cases tried, and is no proof.';

const COUNTING =
  'Counts come from real, verified runs, and depend on the seed and not on the machine. Textbook algorithms run through a ' +
  'wrapper round their arithmetic. Other code is rewritten as it loads, or declares its long operations, and is never ' +
  'timed in that form. Work that cannot be seen, as in WebAssembly or another process, is not counted.';

function timing({ engine, results }: BenchSection): string {
  const range = (values: readonly number[]): string => distinct(extent(values)).join(' to ');
  const sampling =
    results.length > 0 &&
    `Each time rests on ${range(results.map(({ processes }) => processes))} fresh processes, sampled by ${shortName(engine)} in interleaved rounds, one process at a time. `;
  return (
    `${sampling || ''}Answers are verified outside the timed part. Intervals come from the spread between processes and ` +
    'rounds, and ratios from paired rounds. Times hold for this machine and this version of Node.'
  );
}

function environmentOf({ environment, seed, profile }: Report): Blocks {
  const { gcdlab, node, v8, platform, arch, cpu, cores, commit, date, packages } = environment;
  const entries: [string, string | undefined][] = [
    ['gcdlab', gcdlab],
    ['date', date],
    ['profile', profile],
    ['seed', String(seed)],
    ['commit', commit],
    ['processor', `${cpu}, ${counted(cores, 'core')}`],
    ['system', `${platform} ${arch}`],
    ['Node', `${node}, with V8 ${v8}`],
    [
      'packages',
      Object.entries(packages)
        .map(([name, version]) => `${name}\u00a0${version}`)
        .join(', '),
    ],
  ];
  const fields = entries.flatMap(([label, text]): Field[] => (text ? [{ label, format: 'text', lines: [text] }] : []));
  return { kind: 'fields', fields };
}

function implementationsOf({ implementations }: Report): Blocks {
  const list = table('Implementations', implementations, [
    names('name', ({ name }) => name),
    longText('source', ({ source }) => (source.kind === 'built-in' ? 'built in' : `${source.kind}: ${source.target}`)),
    prose('operations', (one) => (one.installed ? one.operations.join(', ') : absenceOf(one))),
    prose('domain', ({ domain }) => domainText(domain)),
  ]);
  return group(counted(implementations.length, 'implementation'), list, 'closed');
}

const PAPERS =
  'Every measured value is computed afresh in this run. Intervals of savings come from the spread between inputs. ' +
  'No verdict depends on a time.';

const WORDS =
  'Each word is timed beside Euclid in fresh processes, in paired rounds. Further processes go to the words whose ' +
  'intervals are still wide, and most to those that may still win. Times hold for this machine and this version of Node.';

export function methodSection(report: Report): Section {
  const { check, count, bench, papers, words } = report;
  const paragraphs = [
    check && paragraph(CHECKING, 'Checking.'),
    (count || papers || words) && paragraph(COUNTING, 'Counting.'),
    bench && paragraph(timing(bench), 'Timing.'),
    (words || papers?.words) && paragraph(WORDS, 'The words.'),
    papers && paragraph(PAPERS, 'The papers.'),
  ];
  return {
    id: 'method',
    label: 'Method',
    title: 'Method and environment',
    blocks: [{ kind: 'side-by-side', columns: [paragraphs, environmentOf(report)] }, implementationsOf(report)],
  };
}
