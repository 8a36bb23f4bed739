import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { rewritten } from '../rewriting.ts';
import { PROBES } from './edits.ts';
import { covering, observing } from './index.ts';
import { Recorder } from './recorder.ts';
import { ABOVE, BELOW, EQUAL, slotOf } from './sites.ts';

function run(code, rewriting) {
  const script = { path: '/project/file.cjs', url: 'file:///project/file.cjs', format: 'commonjs', code };
  return runInNewContext(rewritten(script, rewriting).code, { [PROBES]: globalThis[PROBES] });
}

function observe(code, fuel = 1e6) {
  const [recorder, constants] = [new Recorder(), []];
  recorder.begin(fuel, true);
  const value = run(
    code,
    observing(recorder, (constant) => constants.push(constant)),
  );
  return { recorder, constants, value };
}

describe('rewritten code means the same', () => {
  it.each([
    'let a = 5\n;(a) + 1\nlet b = a\n++b\nb',
    'function f(a){return-a+1}function g(a){return(a)%2?"odd":"even"}[f(3),g(3)]',
    'let n = 0; if (n) n = 1; else if (n < 0) n = 2; else for (;;) if (++n > 4) break; n',
    'let n = 0; out: for (let i = 0; i < 4; i++) while (true) { n += i; continue out } n',
    'let n = 3; do n -= 1; while (n); do {} while (n); n',
    '(function () { "use strict"; return this })()',
    '(function () { "use strict" })()',
    'const o = { k: null }; [o.k?.list.includes(1), o.k?.has(2).x, o.z ?? (1, 2) + (3, 4)]',
    'const T = [Array, function () { return this.length }]; T[2] = 7; T[2] += 1; [new T[0](2).length, T[1](), T[2], 1 in T]',
    'let x = 1, log = []; x += (log.push(x), x = 10); [x, log, -(x ** 2) * 2]',
    'const f = (n) => { switch (n % 3) { case 0: case 1: return "low"; default: { let n = 2; return n } } }; [f(3), f(5)]',
    'const f = () => ({ a: 1 }), g = (a = 1 + 1) => () => a; [f(), g()(), "2" + 1]',
    'class A { #x = 1; has(v) { return #x in v } } class B extends A { has(v) { return super.has(v) } } new B().has(new A())',
    'function* g() { let t = 0; t += yield 1; return t + (yield 2) } const i = g(); [i.next(), i.next(5), i.next(6)]',
    'function f() { if (g()) return 1; function g() { return 0 } return 2 } f()',
    'try { 1n + 1 } catch (error) { error.name }',
    'const { a = 1 + 1, ["b" + 1]: c } = { b1: 3 }; [a, c, typeof missing === "undefined", Number(...["4"]), Math.imul(3, 4)]',
  ])('%s', (code) => {
    const expected = JSON.stringify(runInNewContext(code));
    expect(JSON.stringify(observe(code).value)).toBe(expected);
    expect(
      JSON.stringify(
        run(
          code,
          covering(() => {}),
        ),
      ),
    ).toBe(expected);
  });
});

it('counts the outcomes of a comparison, and how near it came', () => {
  const { recorder } = observe('for (const n of [2n ** 70n - 9n, 2n ** 70n - 3n, 2n ** 70n]) n === 2n ** 70n');
  const site = recorder.sites.findIndex(({ kind }) => kind === 'equality');
  expect([BELOW, EQUAL, ABOVE].map((outcome) => recorder.counts[slotOf(site, outcome)])).toEqual([2, 1, 0]);
  expect(recorder.gaps[slotOf(site, BELOW)]).toBe(3);
});

it('finds constants in numbers, strings and keys', () => {
  expect(observe('[12n, 1e3, "0xff", "c0ffee", { 77: "text" }]').constants).toEqual([12n, 1000n, 255n, 0xc0ffeen, 77n]);
});

it('ends a loop that catches what ends it', () => {
  expect(() => observe('for (;;) try { for (;;); } catch {}', 1000)).toThrow('out of fuel');
});

it('lists the code that did not run, and no else that nobody wrote', () => {
  const missed = new Set();
  const code = ['function f(n) {', '  if (n > 0) n++;', '  if (n > 1) return n || 5;', '  return 0;', '}', 'f(1)'];
  run(
    code.join('\n'),
    covering((event, { line, column }) => missed[event === 'loaded' ? 'add' : 'delete'](`${line}:${column}`)),
  );
  expect([...missed]).toEqual(['3:26', '4:3']);
});
