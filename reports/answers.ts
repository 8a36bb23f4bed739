/** The four questions that a report opens with, answered in plain words from whichever sections it has. */
import { unsupportedRemarks } from './absence.ts';
import { totalsOf } from './check-summary.ts';
import { distinct, groupsOf } from './html/collections.ts';
import { measuresIn, passes, type Savings, savingsOf } from './html/savings-rows.ts';
import { mainSeries, type Standing, standingsOf } from './html/standings.ts';
import {
  bitsText,
  fastestWordsText,
  listText,
  MEASURE_WORDS,
  RULE_WORDS,
  shortName,
  wordText,
} from './html/wording.ts';
import type { BenchResult, BenchSection } from './schema/bench.ts';
import type { CheckSection, Finding } from './schema/check.ts';
import type { PapersSection } from './schema/papers.ts';
import type { Report } from './schema/report.ts';
import { MACHINE_WORD_BITS } from './smallest-word.ts';
import { counted, grouped, percent, ratio } from './text.ts';

const QUESTIONS = {
  agreement: 'Did everything agree?',
  savings: 'Does Lehmer’s claim hold?',
  words: 'Which word size is best?',
  time: 'What is fastest at my size?',
} as const;

export interface Answer {
  readonly topic: keyof typeof QUESTIONS;
  readonly question: string;
  /** The headline, then the detail. */
  readonly answer: string;
  readonly headline: string;
  readonly detail: string;
}

/** The headline, then sentences of detail. */
type Reply = readonly [string, ...(string | false | undefined)[]];

const names = (list: readonly string[], most = 6): string =>
  listText(
    distinct(list).map((name) => shortName(name)),
    most,
  );

const were = (count: number): string => (count === 1 ? 'was' : 'were');

function agreement({ implementations }: Report, check: CheckSection): Reply {
  const { declined, skipped } = totalsOf(check.matrix);
  const fresh = check.findings.filter(({ known }) => !known);
  const known = check.findings.filter((finding) => finding.known);
  const owners = (findings: readonly Finding[]): string => names(findings.map((finding) => finding.implementation));
  const verified = distinct(
    check.matrix.filter((cell) => cell.passed + cell.known + cell.failed > 0).map((cell) => cell.implementation),
  );
  const unverified = implementations
    .filter(({ name, source }) => source.kind !== 'built-in' && !verified.includes(name))
    .map(({ name }) => name);
  const absent = implementations
    .filter(({ installed, unsupported }) => !installed && !unsupported)
    .map(({ name }) => name);
  const headline = (): string => {
    if (fresh.length > 0) return `No: ${counted(fresh.length, 'new finding')}, in ${owners(fresh)}.`;
    if (check.cases === 0) return 'Unknown: no answer was verified.';
    if (known.length > 0) return `All but ${counted(known.length, 'known fault')}; nothing new.`;
    return unverified.length > 0
      ? 'What was checked is right, but not all was checked.'
      : 'Yes: every answer was right.';
  };
  return [
    headline(),
    check.cases > 0 &&
      `${counted(check.cases, 'answer')} from ${counted(verified.length, 'implementation')} ${were(check.cases)} judged by certificate.`,
    known.length > 0 && `The known ${known.length === 1 ? 'fault is' : 'faults are'} in ${owners(known)}.`,
    unverified.length > 0 && `No answer of ${names(unverified)} was verified.`,
    declined > 0 && `${counted(declined, 'case')} ${were(declined)} declined as out of domain, which is not a pass.`,
    skipped > 0 && `${counted(skipped, 'case')} ${were(skipped)} skipped after hangs or crashes.`,
    absent.length > 0 && `Not installed: ${names(absent, 6)}.`,
    ...unsupportedRemarks(implementations),
    check.bailed && 'The run stopped at its first finding.',
    check.shard && `This is only shard ${check.shard.index} of ${check.shard.count}.`,
  ];
}

function claim({ typical, threshold }: Savings, papers: PapersSection | undefined): Reply {
  const [{ corpus, bits }] = typical;
  const measures = measuresIn(typical).filter((measure) =>
    typical.some(({ saved }) => typeof saved[measure] === 'number'),
  );
  const met = measures.filter((measure) => typical.some((row) => passes(row, measure, threshold)));
  const onMachines = met.filter((measure) =>
    typical.some((row) => row.wordBits <= MACHINE_WORD_BITS && passes(row, measure, threshold)),
  );
  const labels = (list: typeof measures): string => listText(list.map((measure) => MEASURE_WORDS[measure].label));
  const place = `${shortName(corpus)} operands of ${bitsText(bits)}`;
  if (measures.length === 0) return ['These counts cannot say.', `Nothing is longer than the word on ${place}.`];
  const missed = measures.filter((measure) => !met.includes(measure));
  const share = `${met.length} of ${counted(measures.length, 'way')} of counting${onMachines.length < met.length ? `, ${onMachines.length} of them with a machine word` : ''}`;
  const words = typical.map(({ word }) => wordText(word));
  return [
    met.length === 0 ? 'Not with the words counted here.' : `${missed.length === 0 ? 'Yes' : 'In part'}: by ${share}.`,
    `He wrote that more than ${percent(threshold)} of the operations on large numbers can be eliminated.`,
    papers?.summary ??
      `On ${place}, with a leading word of ${listText(words, 6, 'or')}, that is ${[
        ...(met.length > 0 ? [`reached for ${labels(met)}`] : []),
        ...(missed.length > 0 ? [`not reached for ${labels(missed)}`] : []),
      ].join(', but ')}.`,
  ];
}

function bestWordByTime({ sweep }: PapersSection): Reply | undefined {
  const ordered = sweep.bestWords.toSorted((a, b) => b.bits - a.bits || b.byTime.speedup - a.byTime.speedup);
  const best = ordered.find(({ rough }) => !rough) ?? ordered[0];
  if (!best) return undefined;
  const { word, speedup } = best.byTime;
  const timed = sweep.rows.filter((row) => row.bits === best.bits && row.ci95?.speedup);
  const interval = timed.find((row) => row.word === word)?.ci95?.speedup;
  const [leanest] = ordered
    .flatMap(({ bits, rule, byWordOperations }) => (byWordOperations ? [{ bits, rule, ...byWordOperations }] : []))
    .sort((a, b) => b.bits - a.bits || b.saved - a.saved);
  const from = sweep.crossovers.find((found) => found.rule === best.rule && found.word === word)?.byTime;
  return [
    `${fastestWordsText(best.byTime)}, by time on ${grouped(best.bits)}-bit operands.`,
    `There Lehmer’s method runs at ${ratio(speedup)} the speed of Euclid’s` +
      `${interval ? ` (95% interval ${interval.map(ratio).join(' to ')})` : ''} with the ${RULE_WORDS[best.rule]} rule` +
      `${from ? `, and it is ahead from ${bitsText(from)}` : ''}.`,
    leanest &&
      `By word operations at ${bitsText(leanest.bits)}, the best is ${wordText(leanest.word)} with the ${RULE_WORDS[leanest.rule]} rule, which ` +
        `${leanest.saved < 0 ? `still costs ${percent(-leanest.saved)} more` : `saves ${percent(leanest.saved)}`}.`,
    interval
      ? `${counted(timed.length, 'word')} ${were(timed.length)} timed, in fresh processes.`
      : 'Times here come from one process, so close words may swap places.',
  ];
}

function bestWordByCount({ typical }: Savings): Reply | undefined {
  const [{ corpus, bits }] = typical;
  const measure = typical.every(({ saved }) => typeof saved.wordOperations === 'number')
    ? 'wordOperations'
    : 'operations';
  const [best] = typical.toSorted((a, b) => (b.saved[measure] ?? -Infinity) - (a.saved[measure] ?? -Infinity));
  const saved = best?.saved[measure];
  if (typical.length < 2 || !best || typeof saved !== 'number') return undefined;
  return [
    `${wordText(best.word)}, of the ${typical.length} words counted.`,
    `By ${MEASURE_WORDS[measure].label} on ${shortName(corpus)} operands of ${bitsText(bits)}, it ` +
      `${saved < 0 ? `still costs ${percent(-saved)} more than` : `saves ${percent(saved)} against`} Euclid.`,
    'These are counts, not times: gcdlab papers times the words.',
  ];
}

function leadText({ leaders }: Standing): string {
  const list = leaders.map(({ implementation }) => implementation);
  if (list.length > 3) return `${list.length} implementations tie`;
  // Without its quotation marks, our own code's name would read as praise.
  const quoted = list.toSorted().map((name) => (name === 'fast' ? '“fast”' : name));
  return `${names(quoted)} ${list.length === 1 ? 'leads' : 'tie'}`;
}

function spanText(run: readonly Standing[]): string {
  const [from = 0, to = from] = [run[0]?.bits, run.at(-1)?.bits];
  return from === to ? `at ${bitsText(from)}` : `from ${grouped(from)} to ${bitsText(to)}`;
}

function gateText({ against, threshold, cells }: NonNullable<BenchSection['gate']>): string {
  const verdicts = groupsOf(cells, ({ verdict }) => verdict).map(
    (group) => `${group.length} ${group[0].verdict.replace('-', ' ')}`,
  );
  const limit = `${Number((100 * threshold).toFixed(1))}%`;
  return `The ${limit} gate against ${shortName(against)} judged ${counted(cells.length, 'task')}${cells.length > 0 ? `: ${listText(verdicts)}` : ''}.`;
}

/** Where the user's own code stands, at the largest size that it reached. */
function pluginText({ implementations }: Report, series: readonly BenchResult[]): string | undefined {
  const plugin = implementations.find(({ source }) => source.kind !== 'built-in');
  const [result] = series
    .filter(({ implementation }) => implementation === plugin?.name)
    .sort((a, b) => b.bits - a.bits);
  if (!result || result.rank === 1) return undefined;
  return `${shortName(result.implementation)} takes ${ratio(result.ratioToFastest)} the least time at ${bitsText(result.bits)}.`;
}

function fastest(report: Report, bench: BenchSection): Reply {
  const series = mainSeries(bench);
  const gate = bench.gate && gateText(bench.gate);
  if (!series) return ['Unknown: nothing earned a time.', gate];
  const standings = standingsOf(series);
  const runs: Standing[][] = [];
  for (const standing of standings) {
    const previous = runs.at(-1);
    if (previous?.[0] && leadText(previous[0]) === leadText(standing)) previous.push(standing);
    else runs.push([standing]);
  }
  const leads = runs.flatMap((run) => (run[0] ? `${leadText(run[0])} ${spanText(run)}` : []));
  const [{ operation, corpus, implementation }] = series;
  const field = distinct(series.map((result) => result.implementation)).length;

  const headline = `${leads.length > 2 ? `${leads.at(-1)}; below, it varies` : leads.join('; ')}.`;
  return [
    field === 1 ? `Only ${shortName(implementation)} was timed.` : headline,
    field > 1 && leads.length > 2 && `There, ${leads.slice(0, -1).join('; ')}.`,
    pluginText(report, series),
    `This is ${shortName(operation)} on ${shortName(corpus)} operands${field > 1 ? `, among ${field} implementations` : ''}, on one machine.`,

    leads.some((lead) => lead.includes('“fast”')) && '“fast” is gcdlab’s own code.',
    gate,
  ];
}

export function answersOf(report: Report): Answer[] {
  const { check, bench, papers } = report;
  const savings = savingsOf(report);
  const replies: [Answer['topic'], Reply | undefined][] = [
    ['agreement', check && agreement(report, check)],
    ['savings', savings && claim(savings, papers)],
    ['words', papers ? bestWordByTime(papers) : savings && bestWordByCount(savings)],
    ['time', bench && fastest(report, bench)],
  ];
  return replies.flatMap(([topic, reply]) => {
    if (!reply) return [];
    const [headline, ...sentences] = reply;
    const detail = sentences.filter(Boolean).join(' ');
    return [{ topic, question: QUESTIONS[topic], answer: `${headline} ${detail}`.trim(), headline, detail }];
  });
}
