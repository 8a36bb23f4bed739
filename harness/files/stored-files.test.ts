import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';
import { render } from '../index.ts';
import { readConfiguration } from './configuration.ts';
import { readReport } from './report-files.ts';

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
const text = readFileSync(fixture('report-v1.json'), 'utf8');
const base = JSON.parse(text);
const readAcceptances = async (path) => (await readConfiguration(path)).accept;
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

describe('a configuration', () => {
  const commented = `// Findings that we accept
{
  "version": 1, /* the only one */
  "accept": [
    {
      "operation": "gcd",
      "cause": "negated",
      "when": ["a<0",],
      "reason": "café // see http://example.com/#1",
    },
  ],
}
`;
  const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

  it.each([
    ['UTF-8', commented],
    ['UTF-8 with CR and Ctrl-Z', `\ufeff${commented.replaceAll('\n', '\r')}\x1a`],
    ['UTF-16BE', Buffer.from(commented, 'utf16le').swap16()],
    ['UTF-16LE, mostly Chinese', Buffer.from(`//  ${'数'.repeat(300)}${commented}`, 'utf16le')],
    ['UTF-32LE', utf32(`\ufeff${commented}`)],
    ['UTF-32BE', utf32(commented).swap32()],
    ['Windows-1252', Buffer.from(commented, 'latin1')],
  ])('may hold comments and trailing commas, in %s', async (_, content) => {
    expect(await readAcceptances(project.write('saved.json', content))).toEqual([
      { operation: 'gcd', cause: 'negated', when: ['a<0'], reason: 'café // see http://example.com/#1' },
    ]);
  });

  it.each([
    ["{ accept: [{ operation: 'gcd', cause /* c */ : 'negated', when: [], reason: 'it\\'s \"#1\"' }] }", 'it\'s "#1"'],
    [`# it's ours\n${commented.replace('café', 'C:\\dir\t')}`, 'C:\\dir\t // see http://example.com/#1'],
    [`\`\`\`json\n${commented.replaceAll('  ', '\u00a0')}\`\`\`\n`, 'café // see http://example.com/#1'],
    [`${commented.trim()},\n`, 'café // see http://example.com/#1'],
  ])('may be looser than JSONC %#', async (content, reason) => {
    expect(await readAcceptances(project.write('loose.json', content))).toMatchObject([{ cause: 'negated', reason }]);
  });

  it('keeps every character of a string', async () => {
    const [{ reason }] = await readAcceptances(project.write('c.json', commented.replace('café', 'a\u2028\ufeffb')));
    expect(reason).toMatch(/^a\u2028\ufeffb/);
  });

  it.each([
    ['"gcd",', '"gcd"', /:7: not valid JSON: expected "," or "}"/],
    ['"gcd"', 'gcd', /:6: not valid JSON: "gcd" is no number, and text needs quotes/],
    ['"gcd"', '“gcd”', /:6: not valid JSON: .* straight quotes/],
    ['"gcd"', '"gdc"', /:6: accept\[0\]\.operation: /],
    ['"a<0",', '"a<0",\n"a<<0"', /:9: accept\[0\]\.when\[1\]: unknown condition/],
    ['"when"', '"wen"', /:8: accept\[0\]: .*"wen"/],
    ['"version"', '"__proto__"', /:3: .*"__proto__"/],
    [/"reason".*/, '', /:5: accept\[0\]\.reason: say why/],
    [/}\n$/, '', /:2: not valid JSON: the file ends/],
    ['"gcd",', '"gcd,', /:6: not valid JSON: a string is not closed/],
    ['one */', 'one', /:3: not valid JSON: a comment is not closed/],
    ['"cause":', '"cause"', /:7: not valid JSON: expected ":" but found/],
    ['"a<0",]', '"a<0"}', /:8: not valid JSON: expected "," or "]" but found "}"/],
    ['["a<0",]', '['.repeat(100), /:8: the JSON is nested beyond the limit/],
    ['1,', '"1",', /:3: version: write the number 1, without quotes/],
    [/$/, '{}', /:13: not valid JSON: a second value/],
    [/\n.*/s, '', /:1: the file is empty/],
  ])('names the line where %s becomes %j', async (from, to, message) => {
    await expect(readAcceptances(project.write('bad.json', commented.replace(from, to)))).rejects.toThrow(message);
  });
});
