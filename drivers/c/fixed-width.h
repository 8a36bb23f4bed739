/* Conversions for `number` and `cofactor` where they are integer types of C. You need not change this file. */
#ifndef GCDLAB_FIXED_WIDTH
#define GCDLAB_FIXED_WIDTH

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "protocol.h"

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 gcdlab_widest;
#else
typedef uintmax_t gcdlab_widest;
#endif

#define GCDLAB_SIGNED(type) ((type)-1 < (type)1)
#define GCDLAB_BITS (sizeof(number) * CHAR_BIT)

static inline void number_init(number *n) { *n = 0; }
static inline void number_free(number *n) { (void)n; }
static inline void cofactor_init(cofactor *n) { *n = 0; }
static inline void cofactor_free(cofactor *n) { (void)n; }

static inline bool number_parse(number *n, const char *hex) {
  bool negative = *hex == '-';
  gcdlab_widest magnitude = 0, all_ones = ~(gcdlab_widest)0;
  gcdlab_widest most = all_ones >> (sizeof all_ones * CHAR_BIT - GCDLAB_BITS);
  if (GCDLAB_SIGNED(number)) most = most / 2 + negative;
  else if (negative) most = 0;
  for (hex += negative; *hex; hex++) {
    if (magnitude > all_ones / 16) return false;
    magnitude = magnitude * 16 + (unsigned)(*hex <= '9' ? *hex - '0' : (*hex | ' ') - 'a' + 10);
  }
  *n = (number)(negative ? 0 - magnitude : magnitude);
  return magnitude <= most;
}

/* `bits` is the value in two's complement, extended to the widest type. */
static inline char *gcdlab_fixed_hex(gcdlab_widest bits, bool is_signed) {
  bool negative = is_signed && bits > ~(gcdlab_widest)0 / 2;
  gcdlab_widest magnitude = negative ? 0 - bits : bits;
  char digits[2 * sizeof bits + 2] = {0}, *first = digits + sizeof digits - 1, *hex = malloc(sizeof digits);
  do {
    *--first = "0123456789abcdef"[magnitude % 16];
  } while (magnitude /= 16);
  if (negative) *--first = '-';
  return hex ? strcpy(hex, first) : NULL;
}

static inline char *number_hex(const number *n) { return gcdlab_fixed_hex((gcdlab_widest)*n, GCDLAB_SIGNED(number)); }

static inline char *cofactor_hex(const cofactor *n) {
  return gcdlab_fixed_hex((gcdlab_widest)*n, GCDLAB_SIGNED(cofactor));
}

#endif
