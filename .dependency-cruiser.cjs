// The layers of docs/architecture.md. `npm run lint` holds the source to them.

/** Top to bottom. A part imports only from itself and from the rows below its own. */
const HARNESS = [
  ['cli/'],
  ['index\\.ts'],
  ['run/'],
  ['files/'],
  ['papers/', 'playground/'],
  ['words/'],
  ['check/', 'count/', 'bench/', 'compare/', 'gate/', 'calc/', 'init/'],
  ['fuzz/'],
  ['exec/'],
  ['instrument/'],
  ['targets/'],
  ['spec/'],
  ['(deadline|profiles|usage-error)\\.ts'],
];

const anyOf = (parts) => `^harness/(${parts.join('|')})`;
const forbid = (name, from, to, more = {}) => ({ name, severity: 'error', from, to, ...more });

const layers = HARNESS.flatMap((row, index) =>
  row.flatMap((part) => {
    const others = [...HARNESS.slice(0, index).flat(), ...row.filter((other) => other !== part)];
    return others.length > 0 ? forbid('harness-layers', { path: anyOf([part]) }, { path: anyOf(others) }) : [];
  }),
);

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('algorithms-stand-alone', { path: '^algorithms/' }, { pathNot: '^algorithms/' }),
    forbid('corpora-stand-alone', { path: '^corpora/' }, { path: '^(algorithms|reports|harness|scripts)/' }),
    forbid('reports-stand-alone', { path: '^reports/' }, { path: '^(algorithms|corpora|harness|scripts)/' }),
    forbid('scripts-are-not-shipped', { path: '^harness/' }, { path: '^scripts/' }),
    forbid('every-part-has-a-layer', { path: '^harness/', pathNot: anyOf(HARNESS.flat()) }, {}),
    ...layers,
  ],
  options: {
    // The TypeScript compiler has no JavaScript interface to parse with.
    parser: 'swc',
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test\\.ts$|/fixtures/|\\.generated\\.ts$' },
  },
};
