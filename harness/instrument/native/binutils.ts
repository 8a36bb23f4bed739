/** Runs addr2line and objdump on an observed build. The modules beside this one read their output. */
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { type Frame, parseFrames, parseLineRows } from './debug-info.ts';
import { type Dictionary, dictionaryOf } from './dictionary.ts';
import type { EdgeList } from './edges.ts';
import { ownFrames } from './own-code.ts';

function outputOf(program: string, args: readonly string[], input = ''): Promise<string> {
  return new Promise((resolve, reject) => {
    // Other languages have other words in the output.
    const options = { env: { ...process.env, LC_ALL: 'C' }, maxBuffer: 2 ** 28 };
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (error.code === 'ENOENT')
        reject(new Error(`${program} not found: install binutils (Debian: apt install binutils)`));
      else reject(new Error(`${program} failed: ${stderr.split('\n')[0] || error.message}`));
    });
    // A program that ends without reading is reported above.
    child.stdin?.on('error', () => {}).end(input);
  });
}

/** The place of each edge that is in the user's own code, by address. Rejects with one line that gives the cause. */
export async function locateOwnEdges({ executable, edges }: EdgeList): Promise<Map<number, Frame>> {
  const addresses = edges.map(({ address }) => `${address.toString(16)}\n`).join('');
  const [frames, rows] = await Promise.all([
    outputOf('addr2line', ['-a', '-f', '-i', '-C', '-e', executable], addresses),
    outputOf('objdump', ['--dwarf=rawline', executable]),
  ]);
  return ownFrames(parseFrames(frames, parseLineRows(rows)));
}

/** The constants of the functions that hold these addresses. Rejects as `locateOwnEdges` does. */
export async function readDictionary(executable: string, addresses: readonly number[]): Promise<Dictionary> {
  const [disassembly, file] = await Promise.all([
    outputOf('objdump', ['-h', '-t', '-d', '--no-show-raw-insn', executable]),
    readFile(executable),
  ]);
  return dictionaryOf(disassembly, file, addresses);
}
