/** How the figures were got, and on what. */
import { absenceOf } from '../../../absence.ts';
import type { BenchSection } from '../../../schema/bench.ts';
import type { Report } from '../../../schema/report.ts';
import { domainText } from '../../../summaries/check.ts';
import { clipped, counted } from '../../../text.ts';
import { shortName } from '../../../wording.ts';
import { definitions, disclosure, nameOf, type Section, table } from '../blocks.ts';
import { shortened } from '../copyable.ts';
import { type Content, html } from '../markup.ts';
import { extent } from '../plots/axes.ts';

const CHECKING =
  'A result g is the gcd when it is not negative, divides both operands, and equals a·x + b·y for some x and y. The ' +
  'harness verifies that with native BigInt, so a fault of its own algorithms cannot convict other code, nor two wrong ' +
  'libraries acquit each other. Each implementation runs in a child process. A pass covers the cases tried, and is no proof.';

const COUNTING =
  'Counts come from real, verified runs, and depend on the seed and not on the machine. Textbook algorithms run through a ' +
  'wrapper round their arithmetic. Other code is rewritten as it loads, or declares its long operations, and is never ' +
  'timed in that form. Work that cannot be seen, as in WebAssembly or another process, is not counted.';

function timing({ engine, results }: BenchSection): string {
  const range = (values: readonly number[]): string => [...new Set(extent(values))].join(' to ');
  const sampling =
    results.length > 0 &&
    `Each time rests on ${range(results.map(({ processes }) => processes))} fresh processes, sampled by ${shortName(engine)} in interleaved rounds, one process at a time. `;
  return (
    `${sampling || ''}Answers are verified outside the timed part. Intervals come from the spread between processes and ` +
    'rounds, and ratios from paired rounds. Times hold for this machine and this version of Node.'
  );
}

function environmentOf({ environment, seed, profile }: Report): Content {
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
  return definitions(entries.flatMap(([term, text]) => (text ? [[term, clipped(text, 1000)] as const] : [])));
}

function implementationsOf({ implementations }: Report): Content {
  const rows = implementations.map(({ name, source, installed, unsupported, operations, domain }) => [
    nameOf(name),
    source.kind === 'built-in' ? 'built in' : shortened(`${source.kind}: ${source.target}`, 'the source'),
    installed ? clipped(operations.join(', '), 200) : absenceOf({ unsupported }),
    clipped(domainText(domain), 200),
  ]);
  const list = table('Implementations', ['name', 'source', 'operations', 'domain'], rows, { prose: [1, 2, 3] });
  return rows.length > 0 && disclosure(counted(rows.length, 'implementation'), list);
}

export function methodSection(report: Report): Section {
  const { check, count, bench, papers } = report;
  const paragraphs = [
    check && html`<p><b>Checking.</b> ${CHECKING}</p>`,
    (count || papers) && html`<p><b>Counting.</b> ${COUNTING}</p>`,
    bench && html`<p><b>Timing.</b> ${timing(bench)}</p>`,
    papers &&
      html`<p><b>The papers.</b> Every measured value is computed afresh in this run. Intervals of savings come from the spread between inputs. No verdict depends on a time.</p>`,
  ];
  return {
    id: 'method',
    label: 'Method',
    title: 'Method and environment',
    lead: undefined,
    body: html`<div class="side-by-side">${paragraphs.some(Boolean) && html`<div>${paragraphs}</div>`}${environmentOf(report)}</div>${implementationsOf(report)}`,
  };
}
