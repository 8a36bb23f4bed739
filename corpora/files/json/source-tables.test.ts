import { describe, expect, it } from 'vitest';
import { readSample, summarize } from '../fixtures/read-sample.ts';

describe('a table from source code', () => {
  it.each([
    '{"4", "6", "2"},\n{"12", "18", "6"},\n',
    '{4L, 6ULL, 2u}, /* easy */ {0xc, 18, 6},',
    '(4, 6, 2), (12, 18, 6)',
    '((4, 6), 2),\n((12, 18), 6),\n',
    'static const uint64_t cases[][3] = {\n  {4, 6, 2},\n  {12, 18, 6}\n};\n',
    'static const struct { const char *name; long g, a, b; } T[] = {\n{"x", 2, 4, 6},\n{"y", 6, 12, 18},\n};',
    'struct row rows[2] = {{.a = 4, .b = 6, .gcd = 2}, {.a = 12, .b = 18, .gcd = 6}};',
    'var tests = []struct {\n\td, a, b string\n}{\n\t// easy\n\t{"2", "4", "6"},\n\t{\n"6",\n"12",\n"18",\n},\n}\n',
    'tests := []testCase{\n{name: "a (1)", args: args{a: 4, b: 6}, want: 2},\n{a: 12, b: 18, want: 6},\n}',
    '{big.NewInt(4), big.NewInt(6), big.NewInt(2)},\n{big.NewInt(12), big.NewInt(18), big.NewInt(6)},',
    'const CASES: [(u64, u64, u64); 2] = [\n  (4u64, 6_u64, 2),\n  (12, 18, 6),\n];',
    'let cases = vec![Case { a: 4, b: 6, gcd: 2 }, Case { a: 12, b: 18, gcd: BigUint::from(6u8) }];',
    '@pytest.mark.parametrize("expected, a, b", [\n  (2, 4, 6),\n  pytest.param(6, 12, 18),\n])\n',
    'CASES = [  # name, a, b, gcd\n  ("easy", 4, 6, 2),\n  ("less so", 12, 18, 6),\n]\n',
    'return Stream.of(\n  Arguments.of(4, 6, 2),\n  Arguments.of(new BigInteger("12"), 18, 6)\n);',
    'long[][] cases = new long[][] {\n  {4, 6, 2},\n  {12, 18, 6},\n};',
    '@CsvSource({\n  "4, 6, 2",\n  "12,18,6"\n})',
    '[InlineData(4, 6, 2)]\n[TestCase(12, 18, 6)]\n',
    "const cases = [\n  ['x', 4n, 6n, 2n],\n  ['less so', BigInt('12'), 18n, 6n],\n];",
  ])('reads %j', async (content) => {
    for (const name of ['cases.txt', 'cases.json']) {
      expect(summarize((await readSample(name, content)).cases)).toBe('4 6 gcd=2; 12 18 gcd=6');
    }
  });

  it.each([
    ['{"4", "6", "2"},\n{"12", "1x8", "6"},', /:2: "1x8" is not an integer/],
    ['T = [\n(4, 6, 2),\n(pow(2, 10), 6),\n]', /:3: "pow" begins an expression/],
    ['T = [\n(4, 6, 2),\n(2**64, 6),\n]', /:3: "2\*\*64" is not an integer/],
    ['T = [\n(4, 6, 2),\n(1 << 64, 6),\n]', /:3: "1" begins an expression/],
    ['T = {\n{010, 6},\n};', /:2: "010" may be octal/],
    ['T = [\n(4, 6, 2),\n]\nU = [(8, 12, 4)]', /:4: .* keep only the table/],
    ['{4, 6, 2},\n{8, 12, 4, 1},\n', /:2: the row has 4 numbers but line 1 has 3/],
    ['(l2, l8),\n(4, 6),\n', /:1: "l2" is not an integer/],
    ['(12, 18) = 6x\n', /:1: "6x" is not an integer/],
  ])('refuses %j', async (content, message) => {
    await expect(readSample('cases.txt', content)).rejects.toThrow(message);
  });
});

it('reads a table whose first number fills the opening of the file', async () => {
  const { cases } = await readSample('cases.txt', `{"${'7'.repeat(70_000)}", "7", "7"},`);
  expect(cases[0]?.expected).toEqual({ gcd: 7n });
});
