import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeLabels, type Room } from './label-layout.ts';

const ROOM: Room = [0, 400, 600, 14];
const [TOP, BOTTOM, EDGE, GAP] = ROOM;

test('a label stays by its line if the spot is free, and else goes to the margin', () => {
  const ends = [50, 200, 200].map((y) => ({ x: 100, y, width: 40 }));
  expect(placeLabels(ends, ROOM)).toEqual([
    { x: 100, y: 50 },
    { x: EDGE, y: 193 },
    { x: EDGE, y: 207 },
  ]);
});

test('no two labels touch, none leaves the plot, and the margin keeps the order of the lines', () => {
  const end = fc.record({ x: fc.nat(EDGE), y: fc.nat(BOTTOM), width: fc.integer({ min: 20, max: 150 }) });
  const property = fc.property(fc.array(end, { maxLength: 26, size: 'max' }), (ends) => {
    const places = placeLabels(ends, ROOM);
    const labels = ends.map((one, index) => ({ ...one, wanted: one.y, ...places[index] }));
    const fit = (a: (typeof labels)[number], b: typeof a): boolean =>
      a === b ||
      a.x + a.width <= b.x ||
      b.x + b.width <= a.x ||
      (Math.abs(a.y - b.y) > GAP - 1e-6 && (a.wanted - b.wanted) * (a.y - b.y) >= 0);
    return labels.every((a) => a.y >= TOP && a.y <= BOTTOM + 1e-6 && labels.every((b) => fit(a, b)));
  });
  fc.assert(property, { seed: 1 });
});
