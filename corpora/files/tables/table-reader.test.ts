import { describe, expect, it } from 'vitest';
import { readSample, summarize } from '../fixtures/read-sample.ts';

const PAIRS = '12 18; 35 49';
const WITH_GCD = '12 18 gcd=6; 35 49 gcd=7';

describe.each(['cases.csv', 'cases.txt'])('a table saved as %s', (name) => {
  it.each([
    ['12 18\n35 49', PAIRS],
    ['12,18,\n35,49,\n,,\n', PAIRS],
    ['12\t18\n\n35\t49\n', PAIRS],
    [',12,18\n,35,49\n', PAIRS],
    ['12\u00a018\n35\u00a049\n', PAIRS],
    ['(12, 18),\n[35, 49]\n', PAIRS],
    ['[12, 18]\n[35, 49]\n', PAIRS],
    ['# one "quote\n12, 18 # easy, really\n// two\n35, 49 // so\n', PAIRS],
    ['foo,bar\n12,18\n35,49\n', PAIRS],
    ['GCD test cases\n12 18\n35 49\n', PAIRS],
    ['GCD example data (2024)\n12 18 6\n35 49 7\n', WITH_GCD],
    ['GCD example data\n12 18 6\n35 49 7\n', WITH_GCD],
    ['Pairs for gcd\n12 18 6\n35 49 7\n', WITH_GCD],
    ['a,b\n12,18\nA,B\n35,49\n', PAIRS],
    [',a,b\n0,12.0,18.0\n1,35.0,49.0\n', PAIRS],
    ['#,a,b\n#1,12,18\n#2,35,49\n', PAIRS],
    ['n,a,b\n1,12,18\n2,35,49\n', PAIRS],
    ['12,18,6\n35,49,7\n', WITH_GCD],
    ['12 18 -> 6\n(35, 49) = 7\n', WITH_GCD],
    ['sep=;\nx;y;GCD\n12;18;6\n35;49;7\n', WITH_GCD],
    ['Results, 2024\nExported,2024-01-05\n\n A , B , Expected GCD \n12,18,6\n35,49,7\n', WITH_GCD],
    ['gcd(a,b),a,b\n6,12,18\n7,35,49\n', WITH_GCD],
    ['width,height,hcf\n12,18,6\n35,49,7\n', WITH_GCD],
    ['Number 1,Number 2,Answer\n="12",\'18,6\n"35" , "49",7\n', WITH_GCD],
    ['name,a,b,gcd\n"two\n# lines, ""quoted""",12,18,6\n5" disk #2,35,49,7\n', WITH_GCD],
    ['a b gcd comment\n12 18 6 an easy one\n35 49 7\n', WITH_GCD],
    ['# gcd a b\n6 12 18\n7 35 49\n', WITH_GCD],
    ['# Cases\n\n| a | b | gcd |\n|---|---|---|\n| `12` | 18 | 6 |\n| 35 | 49 | 7 |\n', WITH_GCD],
    ['a,b,gcd\n12,18,6\n35,49,\n', '12 18 gcd=6; 35 49'],
    ['a,b\n"1,234,567",−5\n', '1234567 -5'],
    ['a;b\n1,234;5\n', '1234 5'],
    ['"1,234" "5,678"\n', '1234 5678'],
    ['1,234 5,678\n', '1234 5678'],
    ['1 000, 2 500\n', '1000 2500'],
    ['A (hex),B (hex)\n10,20\n', '16 32'],
    ['12,345\n', '12 345'],
    ['a,b,c,gcd\n12,18,27,3\n4,6,,2\n', '12 18 27 gcd=3; 4 6 gcd=2'],
    ['12 18 27 30\n', '12 18 27 30'],
    ['a,b,g,x,y\n12,18,6,-1,1\n', '12 18 gcd=6 xgcd=6,-1,1'],
    [
      'Input,Modulus,Output\n3,7,5\n2,4,0\n2,6,none\n5,1,0\n',
      '3 7 modInverse=5; 2 4 modInverse=null; 2 6 modInverse=null; 5 1 modInverse=0',
    ],
    ['op,a,b,expected\nLCM,4,6,12\ncf,22,7,[3; 7]\n', 'lcm: 4 6 lcm=12; continuedFraction: 22 7 continuedFraction=3,7'],
    [
      'gcd(12, 18) = 6\ngcd(4,6,8) = 2\nxgcd(12, 18) == (6, -1, 1)\n',
      'gcd: 12 18 gcd=6; gcdMany: 4 6 8 gcd=2; xgcd: 12 18 xgcd=6,-1,1',
    ],
    ['long\tlong\tlong\n12\t18\t6\tan easy one, gcd(x) = y\n35\t49\t7\n', WITH_GCD],
    ['long,long,long,comment\n12,18,6,2^1*3\n35,49,7,bad\n', WITH_GCD],
    ['12,18,6,2 times 3\n35,49,7,7 is prime\n', WITH_GCD],
    ['u64,u64,u64\n12,18,6,easy\n35,49,7,,"7 is prime"\n', WITH_GCD],
    ['String,BigInteger,BigInteger\neasy,12,18\nsevens,35,49\n', PAIRS],
    ['int32_t int32_t\n12 18 a bad one of many words\n35 49\n', PAIRS],
    ['12 18 6 the first of the two cases\n35 49 7\n', WITH_GCD],
    ['a,b,gcd\nunsigned long,long,mpz_t\n12,18,6,easy\n35,49,7\n', WITH_GCD],
    ['long gcd,long a,b: int\n6,12,18\n7,35,49\n', WITH_GCD],
    ['name,a,b\nmax,12,18\ntotal,35,49\n', PAIRS],
    ['name,a,b\nx,0,5\ny,5,0\nmin,0,0\n', '0 5; 5 0; 0 0'],
    ['lcm 4 6 12\nmodinv 3 7 5\n', 'lcm: 4 6 lcm=12; modInverse: 3 7 modInverse=5'],
  ])('reads %j', async (content, summary) => {
    expect(summarize((await readSample(name, content)).cases)).toBe(summary);
  });

  it.each([
    ['12x 18\n35 49\n', /:1: "12x" is not an integer/],
    ['l2,18\n35,49\n', /:1: "l2" is not an integer/],
    ['l2,l8\n35,49\n', /:1: "l2" is not an integer/],
    ['12,\n35,49\n', /:1: a case needs two numbers/],
    ['12,18\n35\n4,6\n', /:2: a case needs two numbers/],
    ['12,18,6\n35,,7\n', /:2: a number is missing/],
    ['12,18,6\n,49,7\n', /:2: a number is missing/],
    ['12,18\n1,234,5,678\n', /:2: the row has 4 numbers but line 1 has 2/],
    ['1 000 2 000\n', /:1: "000" looks like a group of digits/],
    ['12,18\nTotal,30\n', /:2: "Total" is not an integer/],
    ['12,18\n-,-\n', /:2: "-" is not an integer/],
    ['a,b\n12,18\n8.64198E+29,4\n', /:3: .*rounded away/],
    ['a,b\n12,18\n#NUM!,4\n', /:3: "#NUM!" is not an integer/],
    ['a,b,gcd\n12,18,#N/A\n', /:2: "#N\/A" is not an integer/],
    ['a,b\n1,234,5\n', /:2: the row has 3 cells but the header has 2/],
    ['a,b,gcd\n12,,6\n', /:2: no value for "b"/],
    ['a,b,gdc\n12,18,6\n', /:1: unknown name "gdc": is it "gcd"/],
    ['a,b,a\n12,18,6\n', /:1: "a" appears twice/],
    ['a,b,gcd\n12,18,6\na,b,lcm\n4,6,12\n', /:3: a second header differs/],
    ['a,gcd\n12,6\n', /:1: expected two operands/],
    ['foo,bar,baz,lcm\n1,4,6,12\n', /:1: expected two operands/],
    ['a,b,note\n1,2,x\n3,4,"open\n5,6,y\n', /:3: a quote opens here/],
    ['a,b,note\n3,4,"open\n5,6,"y"\n', /:2: a quote opens here/],
    ['op,a,b\nsum,1,2\n', /:2: unknown operation "sum"/],
    ['a,m,inverse\n3,0,1\n', /:2: modInverse needs a modulus/],
    ['lcm(2, 3, 4) = 12\n', /:1: lcm takes two operands, not 3/],
    ['gcd(12, 18) =\n', /:1: the expected value is missing/],
    ['a,b,note\n1,234,5,easy\n', /:2: the row has 4 cells/],
    ['a,m\n2,4,none\n', /:2: the row has 3 cells/],
    ['12,18,six\n', /:1: "six" is not an integer/],
    ['12,18,6,7x\n', /:1: "7x" is not an integer/],
    ['name,a,b\nx,12,18\nsum,35,\n', /:3: no value for "b"/],
    ['Base case 1\nmpi_gcd:"6e":"2c":"16"\n\nGCD: 6, 9\nmpi_gcd:"06":"09":"3"\n', /:2: this looks like Mbed TLS/],
    ['12:18:6\n', /:1: .*colons/],
    ['- a: 4\n  b: 6\n- a: 8\n  b: 12\n', /:1: this looks like YAML/],
    ['[[case]]\na = 4\nb = 6\n', /:1: this looks like TOML/],
    ['INSERT INTO t VALUES (4, 6, 2);\n', /:1: this looks like SQL/],
    ['12 & 18 & 6 \\\\\n', /:1: this looks like LaTeX/],
    ['assert_eq!(gcd(4, 6), 2);\n', /:1: .*assertions/],
    ['a,b\n', /:1: no cases/],
    ['nothing to see\n', /:1: no cases/],
  ])('refuses %j', async (content, message) => {
    await expect(readSample(name, content)).rejects.toThrow(message);
  });
});

it('reads plain text whose separators vary', async () => {
  const { cases } = await readSample('cases.txt', '12\t\t18\n  35   49\n4,6\n8; 10\n');
  expect(summarize(cases)).toBe(`${PAIRS}; 4 6; 8 10`);
});

it('says what it took for a title, and which columns it ignored', async () => {
  const { notes } = await readSample('cases.csv', 'My cases\nname,a,b,ms\nfirst,12,18,0.4\n');
  expect(notes.slice(1)).toEqual([
    'line 1 is taken for a title: "My cases"',
    'line 2 is the header',
    'ignored: "name", "ms"',
  ]);
});

it('keeps line numbers through quoted cells that span lines and chunks', async () => {
  const { cases } = await readSample('cases.csv', `a,b,note\n${`1,2,"${'x'.repeat(90)}\n\n#y"\n`.repeat(2000)}`);
  expect(cases.map(({ line }) => line)).toEqual(Array.from({ length: 2000 }, (_, row) => 2 + 3 * row));
});

describe('numbers that a spreadsheet has padded with zeros', () => {
  const padded = 'a,b\n12,18\n864197532086419000000000000000,6\n';

  it('are refused, unless --radix vouches for them', async () => {
    await expect(readSample('cases.csv', padded)).rejects.toThrow(/:3: .*only zeros after its 15th digit/);
    expect((await readSample('cases.csv', padded, { radix: 10 })).rows).toBe(2);
  });

  it.each([`a,b\n${10n ** 30n},2432902008176640000\n`, `${padded}${2n ** 64n},2\n`])(
    'are not seen in %j',
    async (content) => {
      await expect(readSample('cases.csv', content)).resolves.toBeDefined();
    },
  );
});

it("does not take a Markdown table's outer pipes for ignored columns", async () => {
  const ignored = async (text) => (await readSample('cases.md', text)).notes.filter((note) => /ignored/.test(note));
  expect(await ignored('| a | b |\n|---|---|\n| 12 | 18 |\n')).toEqual([]);
  expect(await ignored('| a | | b |\n|---|---|---|\n| 12 | 5 | 18 |\n')).toEqual([
    expect.stringMatching(/ignored: column 3, which has no name$/),
  ]);
});

describe('summary rows', () => {
  it.each([
    ['name,a,b,gcd\nx,12,18,6\ny,35,49,7\nTotal,47,67,13\n', [4]],
    ['name,a,b,gcd\nx,12,18,6\ny,35,49,7\nAverage,23.5,33.5,6.5\nMin,12,18,6\nCount,2,2,2\n', [4, 5, 6]],
    ['name;a;b;gcd\nx;12;18;6\nSubtotal;12;18;\ny;35;49;7\nSubtotal;35;49;\nSumme;47;67;\n', [3, 5, 6]],
    ['a,b,gcd\n12,18,6\n35,49,7\nTOTAL,,13\n', [4]],
    ['a,b,gcd\n12,18,6\n35,49,7\nSum of all,47,67,13\nTotal cases: 2\n', [4, 5]],
    ['12 18 6\n35 49 7\nTotal: 47 67 13\n', [3]],
    ['|a|b|gcd|\n|-|-|-|\n|12|18|6|\n|35|49|7|\n|**Total**|**67**|13|\n', [5]],
    [' a | b | gcd\n----+----+----\n 12 | 18 | 6\n 35 | 49 | 7\n(2 rows)\n', [5]],
  ])('are left out of %j, with a note', async (content, lines) => {
    const { cases, notes } = await readSample('cases.txt', content);
    expect(summarize(cases)).toBe(WITH_GCD);
    expect(notes.flatMap((note) => /^line (\d+) is a summary/.exec(note)?.[1] ?? []).map(Number)).toEqual(lines);
  });

  it.each(['a,b\n12,18\n35,49\n47,67\n', 'name,a,b\nx,12,18\ny,35,49\nTotal,4,6\n'])(
    'stay cases where they may be cases, as in %j',
    async (content) => {
      const { rows, notes } = await readSample('cases.csv', content);
      expect([rows, notes.at(-1)]).toEqual([3, 'line 4 is read as a case; remove it if it is a total']);
    },
  );
});

it('reads a header of the most columns, and names the limit past it', async () => {
  const table = (width) => {
    const others = Array.from({ length: width - 3 }, (_, column) => `measurement ${column} in nanoseconds`);
    return `a,${others},b,gcd\n12,${others.map(() => 0)},18,6\n`;
  };
  expect(summarize((await readSample('cases.csv', table(4096))).cases)).toBe('12 18 gcd=6');
  await expect(readSample('cases.csv', table(4097))).rejects.toThrow(/:1: .*limit of 4096 named columns/);
});

it('names the limit that a long quoted cell passes', async () => {
  const reading = readSample('cases.csv', `a,b,note\n1,2,"${`${'x'.repeat(99)}\n`.repeat(2000)}"\n`);
  await expect(reading).rejects.toThrow(/:2: the quoted cell .* limit of 1,000 lines/);
});
