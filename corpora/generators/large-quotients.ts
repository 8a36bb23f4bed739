import { fromQuotients, wordQuotients } from '../build/from-quotients.ts';
import { defineShape, withFactor } from '../define/shape.ts';

export const largeQuotients = defineShape({
  name: 'large-quotients',
  description: 'built backwards from quotients of a word or more',
  ladder: { budget: 'cheap' },
  build: withFactor((random, bits) => fromQuotients(wordQuotients(random, bits))),
});
