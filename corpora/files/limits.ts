/** Bounds on users' files. Each keeps memory flat however long the file is. See docs/reference/case-files.md. */

export const MAX_OPERAND_BITS = 2 ** 25;

/** An lcm is as long as both operands together. */
export const MAX_RESULT_BITS = 2 * MAX_OPERAND_BITS;

/** For a line, a stanza or a JSON case. Two operands at the limit, their gcd and their lcm take 51 million digits. */
export const MAX_CASE_CHARACTERS = 2 ** 26;

/** A continued fraction has 0.58 quotients a bit on average, so this admits operands of 2²⁰ bits. */
export const MAX_CASE_VALUES = 2 ** 20;

export const MAX_COLUMNS = 4096;

/** A quote left open would otherwise swallow the rest of the file. A cell that closes just past the limit is let by. */
export const MAX_QUOTED_LINES = 1000;
export const QUOTED_GRACE_CHARACTERS = 2 ** 16;

export const MAX_JSON_DEPTH = 32;

/** A pipe is copied to disk, and an endless one must not fill it. */
export const MAX_PIPE_BYTES = 2 ** 32;
