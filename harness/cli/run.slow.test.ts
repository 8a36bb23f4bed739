import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { reportSchema } from '../../reports/schema/report.ts';
import { gcdAfter, temporaryProject } from '../fixtures/project.ts';

const project = temporaryProject();
project.write('mine.mjs', gcdAfter(''));

it('runs all four phases into a folder, with results on stdout', async () => {
  const { code, stdout } = await project.gcdlab(
    'run',
    'mine.mjs',
    '--impl',
    'lehmer-32',
    '--profile',
    'quick',
    '--bits',
    '128',
  );
  expect(code).toBe(0);
  expect(readdirSync(join(project.folder, 'gcdlab-report'))).toEqual(['index.html', 'report.json']);
  const report = reportSchema.parse(JSON.parse(project.read('gcdlab-report/report.json')));
  expect(report.bench.results).toHaveLength(2);
  expect(report.count.results[0]).toMatchObject({ implementation: 'mine.mjs' });
  expect(report.papers.items.length).toBeGreaterThan(50);
  expect(stdout.split('\n').filter((line) => line.length > 100 || line.includes('\x1b'))).toEqual([]);
});
