import { chosenQuotients, fromQuotients } from '../build/from-quotients.ts';
import { defineShape, withFactor } from '../define/shape.ts';

export const quotients = defineShape({
  name: 'quotients',
  description: 'built backwards from quotients, with some at word boundaries anywhere among them',
  build: withFactor((random, bits) => fromQuotients(chosenQuotients(random, bits))),
});
