import { expect, test } from 'vitest';
import { figures, names, numeric, table } from '../../blocks/table.ts';
import { BARE, BENCH, COUNT } from '../../fixtures/sample-report.ts';
import { duration, grouped } from '../../text.ts';
import { csvOf } from './format.ts';
import { renderCsv } from './index.ts';
import { tableCsv } from './table.ts';

test('has a row for each count and each timing, under one header', () => {
  const lines = renderCsv({ ...BARE, count: COUNT, bench: BENCH })
    .trimEnd()
    .split('\n');
  const [header, ...rows] = lines.map((line) => line.split(','));
  expect(rows.map(({ length }) => length)).toEqual([...COUNT.results, ...BENCH.results].map(() => header.length));
  const named = (row) => Object.fromEntries(header.map((name, index) => [name, row[index]]));
  expect(named(rows[0])).toMatchObject({
    kind: 'count',
    word: '4d',
    operationsSaved: '-1.9',
    wordOperations: '',
    nsPerOp: '',
  });
  expect(named(rows[3])).toMatchObject({
    kind: 'time',
    implementation: 'mine.ts',
    nsPerOp: '900',
    nsLow: '810',
    operations: '',
  });
});

test.each([
  ['a,"b"\nc', '"a,""b""\nc"'],
  ['=1+1', `"'=1+1"`],
  [' \n@SUM(A1)', `"' \n@SUM(A1)"`],
  ['-2+3', `"'-2+3"`],
  ['+x', `"'+x"`],
  ['a;=1', '"a;=1"'],
  ['\t=1\r\x1b', '"\\u0009=1\\u000d\\u001b"'],
  [-2.5, '-2.5'],
])('writes %j as %s', (field, text) => {
  expect(csvOf([[field]])).toBe(`${text}\n`);
});

test('a table gives its numbers unrounded, and keeps what else it shows', () => {
  const shown = table(
    't',
    [1234.5],
    [
      names('name', () => '=a'),
      figures('bits', () => numeric(4096, grouped)),
      figures('time', (time) => ({ ...numeric(time, duration), beside: '±2%' })),
    ],
  );
  expect(tableCsv(shown)).toBe(`name,bits,time,"time as shown"\n"'=a",4096,1234.5,"1.23 µs (±2%)"\n`);
});
