import { readFileSync } from 'node:fs';
import { DOMParser } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { renderJunit } from './index.ts';

const report = JSON.parse(readFileSync(new URL('../../../harness/fixtures/report-v1.json', import.meta.url), 'utf8'));
const { check, count, bench, papers, ...header } = report;

function casesOf(sections) {
  const page = new DOMParser().parseFromString(renderJunit({ ...header, ...sections }), 'text/xml');
  return [...page.querySelectorAll('testcase')].map((element) => ({
    suite: element.parentNode.getAttribute('name'),
    classname: element.getAttribute('classname'),
    name: element.getAttribute('name'),
    state: element.firstElementChild.localName,
    text: element.textContent,
  }));
}

it('has a case for each cell of the check, which fails where the cell does', () => {
  expect(casesOf({ check }).map(({ suite, name, state }) => [suite, name, state === 'failure'])).toEqual(
    check.matrix.map((cell) => [cell.implementation, `${cell.operation}, ${cell.corpus}`, cell.failed > 0]),
  );
});

it('tells a finding once, and points to it from the other corpora that fail', () => {
  const finding = check.findings.find(({ known }) => !known);
  const { implementation, operation, origin } = finding;
  const matrix = [{ implementation, operation, corpus: 'other', passed: 1, known: 0, failed: 1 }];
  const home = `${operation}, ${origin.corpus}`;
  expect(casesOf({ check: { ...check, matrix, findings: [finding] } })).toMatchObject([
    { name: `${operation}, other`, state: 'failure', text: expect.stringContaining(`See "${home}"`) },
    { name: home, state: 'failure', text: expect.stringContaining(`expected ${finding.expected}`) },
  ]);
});

it.each([
  ['count', { count }, count.results],
  ['time', { bench: { ...bench, gate: undefined } }, bench.results],
])('has a case for each %s', (what, sections, rows) => {
  const passed = casesOf(sections).filter(({ state }) => state === 'system-out');
  expect(passed.map(({ name }) => name.replace(/(?<=\d),(?=\d)/g, '')).sort()).toEqual(
    rows.map(({ operation, corpus, bits }) => `${what} of ${operation}, ${corpus}, ${bits} bits`).sort(),
  );
});

it('gives each case a name of its own, and a class name without dots', () => {
  const cases = casesOf(report);
  expect(new Set(cases.map(({ classname, name }) => `${classname} ${name}`)).size).toBe(cases.length);
  expect(cases).toContainEqual(expect.objectContaining({ suite: 'faulty.mjs', classname: 'faulty_mjs' }));
});

it('does not let a run that stopped early look like a pass', () => {
  const errors = (sections) => casesOf(sections).filter(({ name }) => name === 'the run was completed');
  expect(errors({ papers })).toEqual([]);
  expect(errors({ papers, incomplete: 'out of time' })).toMatchObject([{ state: 'error', text: 'out of time' }]);
});

describe('against junit-10.xsd', () => {
  const message = { allowed: ['type', 'message'] };
  const ELEMENTS = {
    testsuites: { allowed: ['name', 'time', 'tests', 'failures', 'errors'], children: ['testsuite'] },
    testsuite: {
      required: ['name', 'tests', 'failures', 'errors'],
      allowed: ['time', 'skipped'],
      children: ['testcase'],
    },
    testcase: {
      required: ['name'],
      allowed: ['classname', 'time'],
      children: ['failure', 'error', 'skipped', 'system-out'],
    },
    failure: message,
    error: message,
    skipped: message,
    'system-out': {},
  };
  const durations = [
    { implementation: 'faulty.mjs', ms: 1234.5678 },
    { implementation: 'euclid', ms: 2000 },
  ];
  const timed = { ...report, check: { ...check, durations } };
  const parsed = (whole) => new DOMParser().parseFromString(renderJunit(whole), 'text/xml');

  it('has only the elements and attributes that the schema allows, and all that it requires', () => {
    const implementations = [
      ...report.implementations,
      { ...report.implementations[0], name: 'absent', installed: false },
    ];
    const elements = [...parsed({ ...timed, implementations, incomplete: 'out of time' }).querySelectorAll('*')];
    expect(new Set(elements.map(({ localName }) => localName))).toEqual(new Set(Object.keys(ELEMENTS)));
    for (const element of elements) {
      const { required = [], allowed = [], children = [] } = ELEMENTS[element.localName];
      const attributes = element.getAttributeNames().filter((name) => !allowed.includes(name));
      expect(attributes.sort()).toEqual(required.toSorted());
      for (const child of element.children) expect(children).toContain(child.localName);
    }
  });

  it('gives the measured times in seconds, to three decimals, and no others', () => {
    const times = (whole) =>
      [...parsed(whole).querySelectorAll('[time]')].map((found) => [
        found.getAttribute('name'),
        found.getAttribute('time'),
      ]);
    expect(times(timed)).toEqual([
      ['gcdlab', '3.235'],
      ['faulty.mjs', '1.235'],
      ['euclid', '2.000'],
    ]);
    expect(times(report)).toEqual([]);
  });
});
