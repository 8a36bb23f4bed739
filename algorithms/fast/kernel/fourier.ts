// A Fourier transform in doubles, on both numbers of a pair at once: one in each SIMD lane.
//
// A real polynomial of degree below 2n is determined by its remainder modulo xⁿ − i, which has coefficient j as the
// real part of point j and coefficient j + n as the imaginary part. The forward transform splits that remainder down
// the factor tree of roots.ts, four ways at a time, and the inverse climbs back. The order of the points between the
// two does not matter to a product, so nothing is permuted.
import { ROOT_BYTES, roots } from './roots';

/** The real parts of both lanes, then the imaginary parts. */
export const POINT_BYTES: usize = 32;
export const IMAGINARY: usize = 16;

/** The node of xⁿ − i. */
const TOP_NODE = 2;

/** 16 KiB of points: a block this small is finished level by level, inside the first-level cache. */
const CACHED_POINTS = 512;

function add(x: v128, y: v128): v128 {
  return f64x2.add(x, y);
}

function sub(x: v128, y: v128): v128 {
  return f64x2.sub(x, y);
}

function mul(x: v128, y: v128): v128 {
  return f64x2.mul(x, y);
}

function cosine(root: usize): v128 {
  return v128.load64_splat(root);
}

function sine(root: usize): v128 {
  return v128.load64_splat(root, 8);
}

/** Splits each block of `size` points, from `at` to `end`, into its four factors. The first block is `node`. */
function splitBlocks(at: usize, end: usize, size: i32, node: i32): void {
  const quarter = usize(size >> 2) * POINT_BYTES;
  let root = roots + usize(node) * ROOT_BYTES;
  do {
    const stop = at + quarter;
    do {
      const at1 = at + quarter;
      const at2 = at1 + quarter;
      const at3 = at2 + quarter;
      let re = v128.load(at1);
      let im = v128.load(at1, IMAGINARY);
      let cos = cosine(root);
      let sin = sine(root);
      const re1 = sub(mul(re, cos), mul(im, sin));
      const im1 = add(mul(re, sin), mul(im, cos));
      re = v128.load(at2);
      im = v128.load(at2, IMAGINARY);
      cos = cosine(root + 16);
      sin = sine(root + 16);
      const re2 = sub(mul(re, cos), mul(im, sin));
      const im2 = add(mul(re, sin), mul(im, cos));
      re = v128.load(at3);
      im = v128.load(at3, IMAGINARY);
      cos = cosine(root + 32);
      sin = sine(root + 32);
      const re3 = sub(mul(re, cos), mul(im, sin));
      const im3 = add(mul(re, sin), mul(im, cos));
      re = v128.load(at);
      im = v128.load(at, IMAGINARY);
      v128.store(at, add(add(re, re2), add(re1, re3)));
      v128.store(at1, sub(add(re, re2), add(re1, re3)));
      v128.store(at, add(add(im, im2), add(im1, im3)), IMAGINARY);
      v128.store(at1, sub(add(im, im2), add(im1, im3)), IMAGINARY);
      v128.store(at2, sub(sub(re, re2), sub(im1, im3)));
      v128.store(at3, add(sub(re, re2), sub(im1, im3)));
      v128.store(at2, add(sub(im, im2), sub(re1, re3)), IMAGINARY);
      v128.store(at3, sub(sub(im, im2), sub(re1, re3)), IMAGINARY);
      at += POINT_BYTES;
    } while (at < stop);
    at += 3 * quarter;
    root += ROOT_BYTES;
  } while (at < end);
}

/** Stores (re + i·im) times the conjugate of the root. */
function storeUnturned(at: usize, re: v128, im: v128, root: usize): void {
  const cos = cosine(root);
  const sin = sine(root);
  v128.store(at, add(mul(re, cos), mul(im, sin)));
  v128.store(at, sub(mul(im, cos), mul(re, sin)), IMAGINARY);
}

/** Undoes splitBlocks, but for a factor of 4. */
function joinBlocks(at: usize, end: usize, size: i32, node: i32): void {
  const quarter = usize(size >> 2) * POINT_BYTES;
  let root = roots + usize(node) * ROOT_BYTES;
  do {
    const stop = at + quarter;
    do {
      const at1 = at + quarter;
      const at2 = at1 + quarter;
      const at3 = at2 + quarter;
      const re0 = v128.load(at);
      const im0 = v128.load(at, IMAGINARY);
      const re1 = v128.load(at1);
      const im1 = v128.load(at1, IMAGINARY);
      const re2 = v128.load(at2);
      const im2 = v128.load(at2, IMAGINARY);
      const re3 = v128.load(at3);
      const im3 = v128.load(at3, IMAGINARY);
      v128.store(at, add(add(re0, re1), add(re2, re3)));
      v128.store(at, add(add(im0, im1), add(im2, im3)), IMAGINARY);
      storeUnturned(at2, sub(add(re0, re1), add(re2, re3)), sub(add(im0, im1), add(im2, im3)), root + 16);
      storeUnturned(at1, add(sub(re0, re1), sub(im2, im3)), sub(sub(im0, im1), sub(re2, re3)), root);
      storeUnturned(at3, sub(sub(re0, re1), sub(im2, im3)), add(sub(im0, im1), sub(re2, re3)), root + 32);
      at += POINT_BYTES;
    } while (at < stop);
    at += 3 * quarter;
    root += ROOT_BYTES;
  } while (at < end);
}

/** For a power of four. */
function splitFully(at: usize, points: i32, node: i32): void {
  const bytes = usize(points) * POINT_BYTES;
  if (points <= CACHED_POINTS) {
    for (let size = points; size > 1; size >>= 2, node <<= 2) splitBlocks(at, at + bytes, size, node);
    return;
  }
  splitBlocks(at, at + bytes, points, node);
  for (let i = 0; i < 4; i++) splitFully(at + usize(i) * (bytes >> 2), points >> 2, 4 * node + i);
}

function joinFully(at: usize, points: i32, node: i32): void {
  const bytes = usize(points) * POINT_BYTES;
  if (points <= CACHED_POINTS) {
    for (let size = 4; size <= points; size <<= 2) joinBlocks(at, at + bytes, size, (node * points) >> ctz(size));
    return;
  }
  for (let i = 0; i < 4; i++) joinFully(at + usize(i) * (bytes >> 2), points >> 2, 4 * node + i);
  joinBlocks(at, at + bytes, points, node);
}

/** Splits the top node in two, by its root (1 + i)/√2. */
function splitInHalves(at: usize, half: usize): void {
  const scale = f64x2.splat(Math.SQRT1_2);
  const end = at + half;
  do {
    const re0 = v128.load(at);
    const im0 = v128.load(at, IMAGINARY);
    const re = v128.load(at + half);
    const im = v128.load(at + half, IMAGINARY);
    const re1 = mul(sub(re, im), scale);
    const im1 = mul(add(re, im), scale);
    v128.store(at, add(re0, re1));
    v128.store(at, add(im0, im1), IMAGINARY);
    v128.store(at + half, sub(re0, re1));
    v128.store(at + half, sub(im0, im1), IMAGINARY);
    at += POINT_BYTES;
  } while (at < end);
}

function joinHalves(at: usize, half: usize): void {
  const scale = f64x2.splat(Math.SQRT1_2);
  const end = at + half;
  do {
    const re0 = v128.load(at);
    const im0 = v128.load(at, IMAGINARY);
    const re1 = v128.load(at + half);
    const im1 = v128.load(at + half, IMAGINARY);
    const re = sub(re0, re1);
    const im = sub(im0, im1);
    v128.store(at, add(re0, re1));
    v128.store(at, add(im0, im1), IMAGINARY);
    v128.store(at + half, mul(add(re, im), scale));
    v128.store(at + half, mul(sub(im, re), scale), IMAGINARY);
    at += POINT_BYTES;
  } while (at < end);
}

/** In place, for a power of two that fillRoots has seen. */
export function forward(at: usize, points: i32): void {
  if ((ctz(points) & 1) === 0) {
    splitFully(at, points, TOP_NODE);
    return;
  }
  const half = usize(points >> 1) * POINT_BYTES;
  splitInHalves(at, half);
  splitFully(at, points >> 1, 2 * TOP_NODE);
  splitFully(at + half, points >> 1, 2 * TOP_NODE + 1);
}

/** Undoes `forward`, but for a factor of `points`. */
export function inverse(at: usize, points: i32): void {
  if ((ctz(points) & 1) === 0) {
    joinFully(at, points, TOP_NODE);
    return;
  }
  const half = usize(points >> 1) * POINT_BYTES;
  joinFully(at, points >> 1, 2 * TOP_NODE);
  joinFully(at + half, points >> 1, 2 * TOP_NODE + 1);
  joinHalves(at, half);
}

/** x ← left·x.a + right·x.b at each point, where x.a and x.b are the two lanes: a matrix times a vector. */
export function multiplyPoints(x: usize, left: usize, right: usize, points: i32): void {
  const end = x + usize(points) * POINT_BYTES;
  do {
    const reA = v128.load64_splat(x);
    const reB = v128.load64_splat(x, 8);
    const imA = v128.load64_splat(x, IMAGINARY);
    const imB = v128.load64_splat(x, IMAGINARY + 8);
    const reL = v128.load(left);
    const imL = v128.load(left, IMAGINARY);
    const reR = v128.load(right);
    const imR = v128.load(right, IMAGINARY);
    v128.store(x, add(sub(mul(reL, reA), mul(imL, imA)), sub(mul(reR, reB), mul(imR, imB))));
    v128.store(x, add(add(mul(reL, imA), mul(imL, reA)), add(mul(reR, imB), mul(imR, reB))), IMAGINARY);
    x += POINT_BYTES;
    left += POINT_BYTES;
    right += POINT_BYTES;
  } while (x < end);
}
