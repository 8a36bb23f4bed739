import { anyPattern, nearBoundary } from '../build/patterns.ts';
import { defineShape, sometimesShorter } from '../define/shape.ts';

export const boundaries = defineShape({
  name: 'boundaries',
  description: 'values at and round 2^k for the word and limb sizes in use, and powers of ten',
  build(random, bits) {
    const a = nearBoundary(random, bits);
    const other = random.pick([nearBoundary, nearBoundary, anyPattern])(random, sometimesShorter(random, bits));
    return random.oneIn(4) ? [a - (a % other), other] : [a, other];
  },
});
