import { describe, expect, it } from 'vitest';
import { summarize } from '../../corpora/files/fixtures/read-sample.ts';
import { temporaryProject } from '../fixtures/project.ts';
import { openVerified } from './case-files.ts';

const project = temporaryProject();

async function read(content) {
  const [file] = await openVerified([project.write('cases.csv', content)], undefined, new AbortController());
  const cases = [];
  for await (const batch of file.batches()) cases.push(...batch);
  await file.close();
  return { cases: summarize(cases), notes: file.notes.join('\n') };
}

describe('a header that declares types', () => {
  it.each([
    'long a,long b,long c',
    'a: int,b: int,c: int',
    'long x,long y,long z',
    'long a,long b,c',
    'long p,long q,long r',
    '# long a,long b,long c',
    'long a,long b,long gdc',
    'long a,long m,expected',
  ])('as %s does, stands above a, b and their gcd where every row bears that out', async (header) => {
    const { cases, notes } = await read(`${header}\n12,18,6\n35,49,7\n`);
    expect(cases).toBe('12 18 gcd=6; 35 49 gcd=7');
    expect(notes).toMatch(/line 1 declares types, and its names are not used/);
  });

  it('names three operands where a row does not, and says which row', async () => {
    const { cases, notes } = await read('long a,long b,long c\n12,18,6\n35,49,14\n');
    expect(cases).toBe('12 18 6; 35 49 14');
    expect(notes).toMatch(/3 columns are read as operands, with no expected value/);
    expect(notes).toMatch(/line 3 is not a, b and their gcd/);
  });

  it.each([
    ['int a,int b,int c\n12,18,6', '12 18 6'],
    ['long n1,long n2,long n3\n12,18,6', '12 18 6'],
    ['long id,long a,long b\n1,5,1', '5 1'],
    ['long a,long b,long lcm\n6,6,6', '6 6 lcm=6'],
    ['long a,long b,long c,long gcd\n12,18,27,3', '12 18 27 gcd=3'],
    ['long a,long b,long x,long y\n12,18,4,8', '12 18 4 8'],
  ])('reads %j', async (content, summary) => {
    expect((await read(content)).cases).toBe(summary);
  });

  it.each([
    ['long a,long b,long gcd\n12,18,5', /:2: the expected value is wrong: gcd\(12, 18\) is 6, not 5/],
    ['long a,long b,long c,long gcd\n12,18,27,6', /:2: the expected value is wrong: gcdMany/],
    ['long a,long b,long c\n,18,6\n35,49,7', /:2: no value for "long a"/],
    ['long a,long b,long c\n12,18,6\n35,4x,7', /:3: "4x" is not an integer/],
  ])('hides no fault of %j', (content, message) => expect(read(content)).rejects.toThrow(message));
});
