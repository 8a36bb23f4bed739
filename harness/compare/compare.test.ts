import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { EUCLID, temporaryProject } from '../fixtures/project.ts';
import { compareReports } from './index.ts';

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
const base = JSON.parse(readFileSync(fixture('report-v1.json'), 'utf8'));
const project = temporaryProject();

function edited(edit) {
  const report = structuredClone(base);
  edit(report);
  return report;
}
const regressions = (head, options, from = base) =>
  compareReports(from, head, options).differences.filter(({ effect }) => effect === 'regression');

describe('compare', () => {
  it('passes a report against itself, with its old findings', () => {
    expect(compareReports(base, base)).toMatchObject({ passed: true, differences: [] });
  });

  it('fails a new finding, and one that is no longer accepted', async () => {
    const clean = project.write(
      'clean.json',
      edited((report) => Object.assign(report.check, { findings: [] })),
    );
    const result = await project.gcdlab('compare', clean, fixture('report-v1.json'), '--markdown', '-');
    expect(result).toMatchObject({ code: 1, stdout: expect.stringMatching(/^## gcdlab compare.*new finding/s) });
    const unaccepted = edited((report) =>
      Object.assign(
        report.check.findings.find(({ known }) => known),
        { known: false },
      ),
    );
    expect(regressions(unaccepted)).toMatchObject([{ kind: 'finding' }]);
  });

  it('names what was not counted and the line that rose, and is rendered again from its JSON', async () => {
    async function counted(name, before, gcd) {
      project.write('own.mjs', `${before}${EUCLID}\nexport const gcd = ${gcd};\nexport const lcm = () => 0n;`);
      return project.gcdlab('count', 'own.mjs', '--corpus', 'random', '--bits', '128', '--json', name);
    }
    const { stdout } = await counted('old.json', '', 'euclid');
    expect(stdout).toMatch(/lcm of own.mjs.*add --op gcd,lcm/);
    await counted('new.json', '// Moved down.\n', '(a, b) => (euclid(a, b), euclid(a, b))');
    const compared = await project.gcdlab('compare', 'old.json', 'new.json', '--json', 'comparison.json');
    expect(compared).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/own.mjs:2.*lcm in own.mjs.*--op gcd,lcm/s),
    });
    expect(await project.gcdlab('report', 'comparison.json')).toMatchObject({ code: 1, stdout: compared.stdout });
  }, 60_000);

  it('fails a count that rises beyond the tolerance, and no fall', () => {
    const scaled = (factor) =>
      edited((report) => {
        report.count.results[0].counts.divisions *= factor;
      });
    expect(regressions(scaled(1.001))).toMatchObject([{ kind: 'count' }]);
    expect(regressions(scaled(1.02), { tolerance: 0.02 })).toEqual([]);
    expect(regressions(scaled(1.03), { tolerance: 0.02 })).toHaveLength(1);
    expect(compareReports(base, scaled(0.5)).differences).toMatchObject([{ effect: 'improvement' }]);
    expect(() => compareReports(base, { ...base, seed: 2 })).toThrow(/seeds/);
  });

  it.each([
    (report) => report.check.matrix.shift(),
    (report) => report.count.results.pop(),
    (report) => report.bench.results.pop(),
    (report) => report.papers.items.pop(),
  ])('fails a row that vanished %#', (edit) => {
    expect(regressions(edited(edit))).toMatchObject([{ kind: 'vanished' }]);
  });

  it('compares times only in a matching environment, and says why not', () => {
    const slower = edited((report) => Object.assign(report.bench.results[0], { nsPerOp: 1e12, ci95: [9e11, 2e12] }));
    expect(compareReports(base, slower)).toMatchObject({ passed: true, differences: [{ kind: 'time' }] });
    expect(regressions(slower, { failSlower: 0.1 })).toHaveLength(1);
    slower.environment.node = '99.0.0';
    expect(compareReports(base, slower, { failSlower: 0.1 })).toMatchObject({
      differences: [],
      notes: [expect.stringMatching(/differ in Node \(.*99\.0\.0/)],
    });
  });
});
