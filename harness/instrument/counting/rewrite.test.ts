// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are programs
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rewritten } from '../rewriting.ts';
import { Hooks } from './hooks.ts';
import { Meter } from './meter.ts';
import { HOOKS, rewriteOperations } from './rewrite.ts';

/** Runs a function's body, as written or rewritten. */
function run(code, { counted }) {
  const meter = new Meter(2n ** 32n);
  const hooks = new Hooks({ meter });
  const rewriting = (file) => rewriteOperations(file, (_, operator) => hooks.sites.push({ operator }) - 1);
  const script = { path: '/node_modules/a.js', url: '', format: 'commonjs', code };
  return { result: new Function(HOOKS, counted ? rewritten(script, rewriting).code : code)(hooks), ...meter.totals };
}

const { expression } = fc.letrec((tie) => {
  const part = tie('expression');
  const shaped = (shape, ...parts) => fc.tuple(...parts).map((texts) => shape(...texts));
  const operator = fc.constantFrom('+', '-', '*', '/', '%', '&', '|', '^');
  const target = fc.oneof(
    fc.constantFrom('a', 'b', '(a)', 'o.p', '(o.p)', 'o /* . */ .watched', 'this.#own', 'super.watched', 'nothing.p'),
    shaped((key) => `o[${key}, 'watched']`, part),
    shaped((key) => `super[${key}, 'watched']`, part),
    shaped((first) => `(${first}, o).p`, part),
  );
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'max' },
      fc.constantFrom('a', 'b', '7n', '0n', '-(2n ** 70n)', 'o.watched', 'boxed', '3', "'12'"),
      shaped((left, sign, right) => `${left} ${sign} /* ) */ ${right}`, part, operator, part),
      shaped((left, sign) => `(${left}) ${sign} 3n`, part, fc.constantFrom('<<', '>>', '**', '<')),
      shaped((left, sign, right) => `(${left} ${sign}= ${right})`, target, operator, part),
      shaped((left, sign, right) => `(${left} ${sign} ${right})`, part, fc.constantFrom('&&', '||', '??', ','), part),
      shaped((left, form) => form.replace('#', () => left), target, fc.constantFrom('(#++)', '(--#)')),
      shaped(
        (inner, form) => form.replace('#', () => inner),
        part,
        fc.constantFrom(
          ...['~(#)', 'typeof(#)', 'Number(#)', 'BigInt(#,)', 'String((#))', 'BigInt.asIntN(40, #)', 'cut(40, #)'],
          ...['(#).toString(16)', '(#)?.toString()', 'nothing?.p[#].toString()', '`<${#}>`', 'note(#)', '(yield #)'],
          'attempt(function* () { return # })',
        ),
      ),
    ),
  };
});

const program = (statements) => `
  const log = [], note = (value) => (log.push(value), value), cut = BigInt.asUintN, nothing = undefined;
  let a = 3n ** 50n, b = -(5n ** 20n), kept = 9n ** 30n;
  class Base { get watched() { return note(kept) } set watched(value) { kept = note(value) } }
  const o = Object.assign(new Base(), { p: 2n ** 40n }), boxed = { valueOf: () => note(11n ** 20n) };
  function attempt(start) {
    try {
      for (let steps = start.call(box), step = {}; ; ) if ((step = steps.next(note(step.value) ?? a * b)).done) return step.value;
    } catch (error) { return note(error.name) }
  }
  const box = new (class extends Base {
    #own = 7n ** 30n;
    parts = [${statements.map((_, index) => `() => this.part${index}()`)}];
    ${statements.map((text, index) => `*part${index}() { return ${text} }`).join('\n')}
  })();
  return [box.parts.map(attempt), a, b, o.p, kept, log];`;

it('leaves results, errors and the order of effects as they were', () => {
  const bodies = fc.array(expression, { minLength: 1, maxLength: 4 });
  let seen = 0;
  const property = fc.property(bodies, (statements) => {
    // `super` has no meaning in a nested function.
    const code = program(statements.map((text) => (text.includes('attempt') ? text.replaceAll('super', 'o') : text)));
    const { result, limbWork } = run(code, { counted: true });
    expect(JSON.stringify(result, shown)).toBe(JSON.stringify(run(code, { counted: false }).result, shown));
    seen += limbWork > 0;
  });
  const shown = (_, value) => (Object(value) === value ? value : `${typeof value} ${value}`);
  fc.assert(property, { seed: 11, numRuns: 300 });
  expect(seen).toBeGreaterThan(200);
});

it.each([
  'let i = 0n, j = 5n\ni++\n;[i, j] = [j, i]\nreturn [i, j]',
  'let i = 0n, j = 5n\ni++\n[i, j] = [j, i]\nreturn [i, j]',
  'let i = 1n, j = i * i++\n[i, j] = [j, i]\nif (i) j--\nelse j++\nreturn[i*j]',
  'let s = 0n; for (let i = s + s; i < 3n; i++) s += i\nreturn(s)*s',
  'const tag = (_, x) => typeof x, x = 1n; return tag`${x}`',
])('keeps the meaning of %j', (code) => {
  expect(run(code, { counted: true }).result).toEqual(run(code, { counted: false }).result);
});

// x has 4 limbs and y has 2.
it.each([
  ['x + y; x - 1n; x++; --x; ~x', { additions: 5, limbWork: 20 }],
  ['x * y; y *= 3n', { multiplications: 2, limbWork: 10 }],
  ['x / y', { divisions: 1, limbWork: 6 }],
  ['x / y; x % y', { divisions: 1, limbWork: 12 }],
  ['x % y; x % y', { divisions: 2, limbWork: 12 }],
  ['x >> 9n; x <<= 1n; x | y; x ^ y; x & 1n; BigInt.asUintN(64, x)', { shifts: 6, limbWork: 18 }],
  ['10n ** 70n', { multiplications: 1, limbWork: 4 }],
  ["BigInt(x.toString()); BigInt(`${x}`); '' + y; const N = Number; N(y)", { conversions: 6, limbWork: 20 }],
  ['x < y; -x; x === y; BigInt(x); 5n * 7n; 1n << 999n; 2 * 3', { limbWork: 0 }],
])('prices %s', (code, totals) => {
  expect(run(`let x = ${3n ** 150n}n, y = ${3n ** 70n}n; ${code}`, { counted: true })).toMatchObject(totals);
});

it('lets the engine throw from the line that did it', () => {
  const { stack } = run('const one = 1n;\ntry { (function mine() { one % 0n })() } catch (e) { return e }', {
    counted: true,
  }).result;
  expect(stack).toMatch(/^RangeError: Division by zero\n +at mine .*:4:/);
});
