/** The shapes by name, for the generators and arbitraries that draw from any of them. */

import type { Pair } from '../build/from-quotients.ts';
import type { Random } from '../core/random.ts';
import type { Shape } from '../define/shape.ts';
import { boundaries } from './boundaries.ts';
import { commonFactor } from './common-factor.ts';
import { inverses } from './inverses.ts';
import { largeQuotients } from './large-quotients.ts';
import { lehmerEdge } from './lehmer-edge.ts';
import { longDivision } from './long-division.ts';
import { patterns } from './patterns.ts';
import { quotients } from './quotients.ts';
import { related } from './related.ts';

export const SHAPES = [
  boundaries,
  patterns,
  related,
  quotients,
  largeQuotients,
  commonFactor,
  longDivision,
  lehmerEdge,
  inverses,
];

export type ShapeName = (typeof SHAPES)[number]['name'];
export const SHAPE_NAMES: ShapeName[] = SHAPES.map(({ name }) => name);

const shapeNamed = (name: ShapeName): Shape => SHAPES[SHAPE_NAMES.indexOf(name)] as Shape;

export const shapedPair = (name: ShapeName, random: Random, bits: number): Pair => shapeNamed(name).pair(random, bits);

export const shapedTriple = (name: ShapeName, random: Random, bits: number): bigint[] =>
  shapeNamed(name).triple(random, bits);
