/** Runs addr2line and objdump on an observed build. The modules beside this one read their output. */
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { parseCallGraph } from './call-graph.ts';
import { parseFrames, parseLineRows } from './debug-info.ts';
import { type Dictionary, dictionaryOf } from './dictionary.ts';
import type { EdgeList } from './edges.ts';
import { type OwnEdge, ownFrames } from './own-code.ts';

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
export async function locateOwnEdges({ executable, edges }: EdgeList): Promise<Map<number, OwnEdge>> {
  const addresses = edges.map(({ address }) => `${address.toString(16)}\n`).join('');
  const [frames, rows, disassembly] = await Promise.all([
    outputOf('addr2line', ['-a', '-f', '-i', '-C', '-e', executable], addresses),
    outputOf('objdump', ['--dwarf=rawline', executable]),
    // -R fails on a static executable. The graph only trims the list.
    outputOf('objdump', ['-R', '-d', '--no-show-raw-insn', executable]).catch(() => ''),
  ]);
  const functions = parseCallGraph(disassembly);
  return new Map(
    Array.from(ownFrames(parseFrames(frames, parseLineRows(rows))), ([address, frame]) => [
      address,
      { ...frame, holder: functions.findLast(({ start }) => start <= address) },
    ]),
  );
}

/** The constants of the functions that hold these addresses. Rejects as `locateOwnEdges` does. */
export async function readDictionary(executable: string, addresses: readonly number[]): Promise<Dictionary> {
  const [disassembly, file] = await Promise.all([
    outputOf('objdump', ['-h', '-t', '-d', '--no-show-raw-insn', executable]),
    readFile(executable),
  ]);
  return dictionaryOf(disassembly, file, addresses);
}
