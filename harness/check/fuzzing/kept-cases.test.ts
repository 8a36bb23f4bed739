import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryProject } from '../../fixtures/project.ts';
import { KeptCases } from './kept-cases.ts';

const project = temporaryProject();

async function opened(name) {
  const cases = new KeptCases(project.folder, name, undefined);
  return { cases, lines: await cases.read() };
}

it('gives the next search what the last ones kept, once each', async () => {
  const kept = ['gcd -1f 10', 'gcdMany 5', 'gcdMany 1 2 3', 'modInverse 3 7'];
  (await opened('../src/a.ts')).cases.add(kept.slice(0, 3));
  (await opened('../src/a.ts')).cases.add(kept.slice(2));
  expect((await opened('../src/a.ts')).lines).toEqual(kept);
  expect(project.read('src-a.ts/kept.jsonl').match(/operation/g)).toHaveLength(4);
});

it("reads a user's own files, and writes to none of them", async () => {
  const own = { 'b/kept.jsonl': '{"op": "lcm", "a": 12, "b": 18}', 'b/kept.2.jsonl': '12, 1x8' };
  for (const [name, text] of Object.entries(own)) project.write(name, text);
  const { cases, lines } = await opened('b');
  cases.add(['gcd 1 2']);
  expect(lines).toEqual(['lcm c 12']);
  expect(cases.notes).toEqual([expect.stringContaining('kept.2.jsonl:1')]);
  expect(readdirSync(join(project.folder, 'b'))).toContain('kept.3.jsonl');
  for (const [name, text] of Object.entries(own)) expect(project.read(name)).toBe(text);
});

it('says so when it cannot save', async () => {
  project.write('c', 'a file where the folder should be');
  const { cases } = await opened('c');
  cases.add(['gcd 1 2']);
  expect(cases.notes).toEqual([expect.stringContaining('could not save')]);
});
