import { describe, expect, it } from 'vitest';
import { readSample, summarize } from '../fixtures/read-sample.ts';
import { JsonTokenizer } from './json-tokens.ts';

describe('JSON', () => {
  it.each([
    ['[[9007199254740993, -18]]', '9007199254740993 -18'],
    ['[12, 18]\n[35, 49, 7]\n', '12 18; 35 49 gcd=7'],
    ['{"A": "0xc", "B": "\\u221218", "GCD": null}', '12 -18'],
    ["// pasted\n[[12n, 0x12], /* two */ {a: '35', b: 49,},]", '12 18; 35 49'],
    ['[[[12, 18, 27], 3], [[4, 6], 2]]', '12 18 27 gcd=3; 4 6 gcd=2'],
    ['[["a", "b", "lcm"], [4, 6, 12]]', '4 6 lcm=12'],
    ['{"columns": ["a", "b", "c"], "index": [0, 1], "data": [[4, 6, 2], [3, 6, 9]]}', '4 6 2; 3 6 9'],
    ['{"version": 1, "meta": {"a": 1, "b": 2}, "cases": [{"a": 12, "b": 18, "tags": [{"x": 1}]}]}', '12 18'],
    ['{"easy": {"a": 12, "b": 18}, "hard": {"a": 35, "b": 49}}', '12 18; 35 49'],
    ['{"generator": {"name": "x", "version": 2, "year": 2024}, "pairs": [[35, 49]]}', '35 49'],
    ['```json\n[[12, 18]]\n```\n', '12 18'],
    ['{"test1": [12, 18], "test2": [35, 49]}', /"test1"/],
    ['[{"a": 12, "b": 18, "steps": [[18, 12], [12, 6]]}]', '12 18'],
    ['[{"input": {"a": 12, "b": 18}, "expected": {"gcd": 6, "lcm": 36}}]', '12 18 gcd=6 lcm=36'],
    ['[{"args": [12, 18], "want": 6}, {"values": [], "gcd": 0}]', '12 18 gcd=6; gcdMany: gcd=0'],
    ['[{"a": 2, "m": 4, "expected": null}]', '2 4 modInverse=null'],
    ['[{"op": "xgcd", "a": 12, "b": 18, "expected": [6, -1, 1]}]', 'xgcd: 12 18 xgcd=6,-1,1'],
    ['{"lcm": [[4, 6, 12]], "gcd": [{"a": 4, "b": 6, "expected": 2}]}', 'lcm: 4 6 lcm=12; gcd: 4 6 gcd=2'],
    ['{"operation": "gcdMany", "cases": [[4, 6, 8]]}', 'gcdMany: 4 6 8'],
    ['[["ff", "1b"], [10, "10"]]', '255 27; 10 16'],
    ['[]', /:1: no cases/],
    ['{"cases": []}', /:1: no cases/],
    ['[[1, 2],\n[3, 4]', /:1: invalid JSON: the file ends/],
    ['[[1, 2]\n[3, 4]]', /:2: invalid JSON: expected "," or "]"/],
    ['[[1, 2],\n[3,, 4]]', /:2: invalid JSON: expected a value/],
    ['[[1, 2],\n["3, 4]]', /:2: invalid JSON: a string is not closed/],
    ['[[1, 2],\n[]]', /:2: a case needs two numbers/],
    ['[[1, 2], [3, 4],\n5]', /:2: expected a case/],
    ['[[1, 2],\nnull,\n[3, 4]]', /:2: expected a case/],
    ['[[1, 2],\n{"a": 3}]', /:2: expected two operands/],
    ['[[1, 2],\n{}]', /:2: expected two operands/],
    ['{"a": 1, "b": 2}\n{"a": 3, "b": []}', /:2: "b" must be one number/],
    ['{"a": 1, "b": 2}\n{"foo": 3, "tags": [], "bar": [], "baz": 1}', /:2: expected two operands/],
    ['{"one": {"a": 1, "b": 2},\n"two": {"a": 3}}', /:2: expected two operands/],
    ['{"a": 1, "a": 2, "b": 3}', /:1: "a" appears twice/],
    ['[{\n"a": 1,\n"b": "2x"\n}]', /:3: "2x" is not an integer/],
    ['[[1e21, 1.5]]', /:1: .*rounded away/],
    ['[[1, true]]', /:1: "true" is not an integer/],
    ['{"a": 4, "b": 6, "gcd": {"value": 3}}', /:1: /],
    ['{"cases": [[4, 6, 12]], "operation": "lcm"}', /must come before/],
    ['['.repeat(100), /nested beyond the limit/],
  ])('%s gives %s', async (content, outcome) => {
    const reading = readSample('cases.json', content);
    if (typeof outcome === 'string') expect(summarize((await reading).cases)).toBe(outcome);
    else await expect(reading).rejects.toThrow(outcome);
  });

  it('finds the same tokens wherever the chunks end', () => {
    const text = '{"a\\"\\\\": -12n, /* * / **/ \'b\': // c\n[0x1f]}';
    const tokensOf = (chunks: string[]): string[] => {
      const tokens: string[] = [];
      const tokenizer = new JsonTokenizer((_, token, line) => tokens.push(`${line} ${token}`));
      for (const chunk of chunks) tokenizer.write(chunk);
      tokenizer.end();
      return tokens;
    };
    expect(tokensOf([text])).toEqual([
      '1 {',
      '1 a"\\',
      '1 :',
      '1 -12n',
      '1 ,',
      '1 b',
      '1 :',
      '2 [',
      '2 0x1f',
      '2 ]',
      '2 }',
    ]);
    expect(tokensOf([...text])).toEqual(tokensOf([text]));
  });
});
