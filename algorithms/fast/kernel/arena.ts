// A stack of allocations, emptied at the start of each call.
import { growMemory } from './host';

const PAGE_BITS: u64 = 16;
const CACHE_LINE: usize = 64;

let top: usize = 0;
let available: u64 = 0;

export function mark(): usize {
  return top;
}

/** Frees everything allocated since `mark` returned this position. */
export function release(position: usize): void {
  top = position;
}

/** Sizes are 64 bits wide, so that a request beyond the address space is refused instead of wrapping round. */
export function allocate(bytes: u64): usize {
  const start = top;
  const end = (u64(start) + bytes + 15) & ~u64(15);
  if (end > available) {
    growMemory(i32(end >> PAGE_BITS) + 1);
    available = u64(memory.size()) << PAGE_BITS;
  }
  top = usize(end);
  return start;
}

export function allocateAligned(bytes: u64): usize {
  return (allocate(bytes + CACHE_LINE) + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
}

/** A loop, because memory.fill is a call out of WebAssembly that costs more than clearing a small operand. */
export function allocateZeros(bytes: u64): usize {
  const start = allocate(bytes);
  for (let at = start, end = top; at < end; at += 16) v128.store(at, i64x2.splat(0));
  return start;
}
