import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';
import { render } from '../index.ts';
import { readAcceptances } from './configuration.ts';
import { readReport } from './report-files.ts';

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
const text = readFileSync(fixture('report-v1.json'), 'utf8');
const base = JSON.parse(text);
const project = temporaryProject();

describe('stored files', () => {
  it('open whole, and render, in version 1', async () => {
    const report = await readReport(fixture('report-v1.json'));
    expect(report).toMatchObject(base);
    for (const format of ['html', 'text', 'markdown', 'junit', 'benchmark-json'])
      expect(await render(report, format)).toContain('euclid');
    expect(await readAcceptances(fixture('config-v1.json'))).toMatchObject([
      { when: ['a<0', 'b=0'] },
      { input: [2n ** 64n, -6n] },
    ]);
  });

  it('open however they were saved', async () => {
    for (const saved of [`\ufeff${text.replaceAll('\n', '\r\n')}`, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      expect(await readReport(project.write('saved.json', saved))).toMatchObject(base);
    }
  });

  it('open in the Western code page, and are not garbled in another', async () => {
    const saved = (bytes) => {
      const accept = [{ operation: 'gcd', cause: 'negated', when: ['a<0'], reason: bytes }];
      return project.write('legacy.json', Buffer.from(`\n${JSON.stringify({ accept })}`, 'latin1'));
    };
    expect(await readAcceptances(saved('convenção'))).toMatchObject([{ reason: 'convenção' }]);
    expect(await readAcceptances(saved('it\x92s 5 \x80 \x96 ours'))).toMatchObject([{ reason: 'it’s 5 € – ours' }]);
    const cyrillic = '\xe7\xed\xe0\xea';
    const utf8WithStrayByte = 'caf\xc3\xa9 \xeb';
    for (const bytes of [cyrillic, utf8WithStrayByte])
      await expect(readAcceptances(saved(bytes))).rejects.toThrow(/line 2 .* save the file as UTF-8/);
  });

  it.each([
    ['', /is empty/],
    ['{\n"schemaVersion": 1,,', /:2: not valid JSON/],
    ['null', /not a gcdlab report/],
    [{ ...base, schemaVersion: 2 }, /schema version 2, newer.*upgrade/],
    [
      { ...base, bench: { ...base.bench, results: [{ ...base.bench.results[0], nsPerOp: 'fast' }] } },
      /bench\.results\[0\]\.nsPerOp/,
    ],
  ])('are refused with the cause %#', async (content, message) => {
    const result = await project.gcdlab('compare', fixture('report-v1.json'), project.write('bad.json', content));
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});
