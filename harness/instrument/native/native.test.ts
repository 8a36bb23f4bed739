/** The readers, on small samples of what they read. harness/init/native.slow.test.ts has real builds. */
import { describe, expect, it } from 'vitest';
import { ALIASES, aliasesFor } from '../../spec/aliases.ts';
import { parseCallGraph } from './call-graph.ts';
import { callgrindEnvironment, instructionsPerCall } from './callgrind.ts';
import { parseFrames, parseLineRows } from './debug-info.ts';
import { dictionaryOf } from './dictionary.ts';
import { parseEdges } from './edges.ts';
import { addressOf, EDGE, parseObservation } from './observation.ts';
import { ownBranches, ownFrames } from './own-code.ts';

const base64 = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex').toString('base64').replaceAll('=', '');

describe('an observation', () => {
  const counters = base64(
    '34120000 0000 03 00 07000000 0000000000000000 40120000 0200 00 40 01000000 0000000000001440',
  );
  const steps = base64(
    '40120000 0200 02 40 0100000000000000 ffffffffffffffff 50120000 0000 03 20 0000000000000000 0900000000000000',
  );

  it('has counters, steps and the ordinary reply', () => {
    const site = 0x1240 + 2 * 2 ** 32;
    expect(parseObservation(`observed 12 ${counters} 3 ${steps} error two  words`)).toEqual({
      reply: 'error two  words',
      probes: 12,
      omitted: 3,
      counters: [
        { site: 0x1234, outcome: EDGE, count: 7, gap: 0 },
        { site, outcome: 0, count: 1, gap: 5 },
      ],
      steps: [
        { site, kind: 'comparison', bits: 64, left: 1n, right: 2n ** 64n - 1n, constant: 'right' },
        { site: 0x1250, kind: 'division', bits: 32, left: 0n, right: 9n, constant: undefined },
      ],
    });
    expect(addressOf(site)).toBe(0x1240);
  });

  it('has no reply when the fuel ran out', () => {
    expect(parseObservation('observed 0 - 0 - out-of-fuel')).toEqual({
      reply: undefined,
      probes: 0,
      counters: [],
      steps: [],
      omitted: 0,
    });
  });

  it.for(['error unknown request', 'observed 1 -', 'observed 1 AAAA 0 - ok 1', 'observed x - 0 - ok 1'])(
    'is not %s',
    (line) => {
      expect(parseObservation(line)).toBeUndefined();
    },
  );
});

it('reads the list of edges', () => {
  expect(parseEdges('coverage 1a+2b~3c- /my cache/program')).toEqual({
    executable: '/my cache/program',
    edges: [
      { address: 0x1a, state: 'reached' },
      { address: 0x2b, state: 'outside' },
      { address: 0x3c, state: 'missed' },
    ],
  });
  expect(parseEdges('error unknown request')).toBeUndefined();
});

it('gives an address its frames, and the innermost a column', () => {
  const rows = parseLineRows(`
  [0x00000030]  Set column to 5
  [0x00000032]  Extended opcode 2: set Address to 0x1000
  [0x0000003d]  Advance Line by 9 to 10
  [0x0000003f]  Copy
  [0x00000040]  Set column to 17
  [0x00000042]  Advance PC by constant 17 to 0x1011
  [0x00000043]  Special opcode 47: advance Address by 3 to 0x1014 and Line by -2 to 8 (view 1)
  [0x00000044]  Extended opcode 1: End of Sequence`);
  const text =
    '0x0000000000001013\ngcd\n/p/d/../a:b.c:10 (discriminator 2)\n0x0000000000001014\nlow\n/p/a.h:8\ngcd\n/p/a.c:8\n0x0000000000002000\n??\n??:?\n';
  expect([...parseFrames(text, rows)]).toEqual([
    [0x1013, [{ function: 'gcd', file: '/p/a:b.c', line: 10, column: 5 }]],
    [
      0x1014,
      [
        { function: 'low', file: '/p/a.h', line: 8, column: 17 },
        { function: 'gcd', file: '/p/a.c', line: 8, column: 1 },
      ],
    ],
    [0x2000, [{ function: '??', file: '??', line: 0, column: 1 }]],
  ]);
});

const frame = (file, name = 'gcd', line = 1) => ({ function: name, file, line, column: 1 });

it("tells the user's files from the driver's and the system's", () => {
  const own = [
    '/p/driver/adapter.c',
    '/p/src/protocol.c',
    '/p/vendor/big/src/lib.rs',
    '/usr/share/cargo/registry/big-0.4/src/lib.rs',
    '/usr/src/app/gcd.c',
  ];
  const others = [
    '/p/driver/fixed-width.h',
    '/p/gcdlab-build.h',
    '/usr/include/c++/12/bits/stl_vector.h',
    '/rustc/5980761/library/core/src/cmp.rs',
    '/home/me/.cargo/registry/src/example-0123456789abcdef/big-0.4/src/lib.rs',
    '??',
  ];
  const stacks = [
    [frame('/p/driver/protocol.c', 'main')],
    ...[...own, ...others].map((file) => [frame(file)]),
    [frame(others[3]), frame('/p/caller.rs')],
  ];
  expect([...ownFrames(new Map(stacks.entries())).values()].map(({ file }) => file)).toEqual([...own, '/p/caller.rs']);
});

it('joins the copies of a branch, and leaves out conversions', () => {
  const placed = [
    ['missed', 'gcd', 9],
    ['reached', 'gcd', 2],
    ['missed', 'gcd', 2],
    ['outside', 'gcd', 3],
    ['outside', 'parse', 20],
    ['missed', 'parse', 21],
    ['missed', 'fallback', 30],
  ];
  const edges = placed.map(([state], address) => ({ address, state }));
  const own = new Map(placed.map(([, name, line], address) => [address, frame('/p/a.c', name, line)]));
  expect(ownBranches(edges, own).map(({ line, reached }) => [line, reached])).toEqual([
    [2, true],
    [3, false],
    [9, false],
    [30, false],
  ]);
});

it('leaves out what only conversions can call', () => {
  const functions = parseCallGraph(`
0000000000009000 R_X86_64_RELATIVE  *ABS*+0x0000000000003000
0000000000009008 R_X86_64_RELATIVE  *ABS*+0x0000000000005000
0000000000001000 <gcd>:
    1000:\tcall   *0x8000(%rip)        # 9000 <_DYNAMIC+0x8>
0000000000002000 <parse>:
    2000:\tcall   3000 <multiply>
    2005:\tlea    0x4000(%rip),%rax        # 6000 <by_pointer>
    200a:\tjmp    4000 <parse_decimal>
0000000000003000 <multiply>:
0000000000004000 <parse_decimal>:
    4000:\tmov    0x5000(%rip),%rbx        # 9008 <_DYNAMIC+0x10>
    4007:\tcall   4000 <parse_decimal>
0000000000005000 <digit>:
0000000000006000 <by_pointer>:
`);
  const edges = functions.map(({ start }, index) => ({
    address: start,
    state: ['reached', 'outside'][index] ?? 'missed',
  }));
  const names = ['gcd', 'parse', 'multiply', 'parse_decimal', 'digit', 'by_pointer'];
  const own = new Map(
    functions.map((holder, index) => [holder.start, { ...frame('/p/a.c', names[index], index), holder }]),
  );
  expect(ownBranches(edges, own).map(({ line }) => names[line])).toEqual(['gcd', 'multiply', 'by_pointer']);
});

it("finds the immediates and tables of the user's functions", () => {
  const file = Buffer.concat([
    Buffer.alloc(4),
    Buffer.from('11111111222222223333333344444444ddccbbaa', 'hex'),
    Buffer.from('oh no\0'),
  ]);
  const disassembly = `
 16 .rodata       0000001a  0000000000002000  0000000000002000  00000004  2**5
0000000000002000 l     O .rodata\t0000000000000010              TABLE
0000000000001000 <own>:
    1000:\tsub    $0x1000,%rsp
    1004:\tmovabs $0xfeedfacecafebeef,%rax
    100e:\tand    $0xfffffffffffffff0,%rax
    1012:\tcmp    $0x8,%rax
    1016:\txor    0xfeb(%rip),%rax        # 2008 <TABLE+0x8>
    101d:\tmov    0xfec(%rip),%eax        # 2010 <TABLE+0x10>
    1023:\tlea    0xfea(%rip),%rdi        # 2014 <TABLE+0x14>

0000000000001100 <other>:
    1100:\tmov    $0x12345678,%eax
`;
  expect(dictionaryOf(disassembly, file, [0x1004])).toEqual({
    immediates: [0xfeedfacecafebeefn],
    tables: [0x44444444333333332222222211111111n, 0xaabbccddn],
    words64: [0x2222222211111111n, 0x4444444433333333n],
    words32: [0x11111111n, 0x22222222n, 0x33333333n, 0x44444444n, 0xaabbccddn],
  });
});

it("reads a count for each call from callgrind's dump, whatever the file is called", () => {
  const part = (trigger, total) =>
    `part: 1\n\ndesc: Trigger: ${trigger}\n\nevents: Ir\nsummary: ${total}\n\ntotals: ${total}\n`;
  const call = '--dump-after=gcdlab_counted';
  expect(
    instructionsPerCall(`version: 1\n${part(call, 70)}${part(call, 52)}${part('Program termination', 0)}`),
  ).toEqual([70, 52]);
  expect(callgrindEnvironment('/my 100%p').GCDLAB_WRAPPER).toMatch(/^valgrind .* '--callgrind-out-file=\/my 100%%p'$/);
});

it('knows which aliases fit a call', () => {
  expect(aliasesFor('xgcd', [4n, 4n], ALIASES)).toEqual(ALIASES);
  expect(aliasesFor('gcd', [4n, 6n], ALIASES)).toEqual(['result=a', 'result=b']);
  expect(aliasesFor('gcdMany', [4n], ALIASES)).toEqual(['result=a']);
  expect(aliasesFor('continuedFraction', [4n, 4n], ALIASES)).toEqual(['a=b']);
  expect(aliasesFor('xgcd', [4n, 4n], ['a=b', 'unheard-of'])).toEqual(['a=b']);
});
