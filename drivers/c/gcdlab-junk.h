/* Results start out dirty, so that code which counts on zeros there is caught. You need not change this file. */
#ifndef GCDLAB_JUNK_H
#define GCDLAB_JUNK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* What a type of your own is known to hold, from the operands of a call and from its domain. */
typedef struct {
  size_t digits;
  bool negative;
} gcdlab_junk;

static inline void gcdlab_junk_like_operand(gcdlab_junk *junk, const char *hex) {
  bool negative = *hex == '-';
  size_t digits = strlen(hex + negative);
  if (digits > junk->digits + 1) junk->digits = digits - 1;
  junk->negative = junk->negative || negative;
}

/* A word such as u256 lets the junk fill every limb, up to a length that costs little. */
static inline gcdlab_junk gcdlab_junk_for_domain(const char *domain) {
  gcdlab_junk junk = {0, false};
  for (const char *word = domain; word; word = strchr(word, ',')) {
    word += *word == ',';
    size_t bits = *word == 'u' || *word == 'i' ? strtoul(word + 1, NULL, 10) : 0;
    if (bits > 0) junk.digits = (bits < 8192 ? bits : 8192) / 4;
  }
  return junk;
}

#ifdef GCDLAB_FIXED_WIDTH
#define gcdlab_make_dirty(n, junk) ((void)(junk), (void)memset(n, 0xa5, sizeof *(n)))
#else
/* As if it held an earlier result. */
static inline void gcdlab_make_dirty(number *n, gcdlab_junk junk) {
  size_t digits = junk.digits < 2 ? 2 : junk.digits;
  char *hex = malloc(digits + 2);
  if (!hex) abort();
  hex[0] = '-';
  for (size_t i = 0; i < digits; i++) hex[1 + i] = "5b"[i % 2];
  hex[1 + digits] = 0;
  if (!number_parse(n, hex + !junk.negative)) {
    number_free(n);
    number_init(n);
    (void)number_parse(n, "5");
  }
  free(hex);
}
#endif

/* A list has room for far more numbers than it gets, so each of them is short. */
static inline void gcdlab_init_results(number *results, size_t count, gcdlab_junk junk) {
  if (count > 1) junk.digits = 0;
  for (size_t i = 0; i < count; i++) {
    number_init(&results[i]);
    gcdlab_make_dirty(&results[i], junk);
  }
}

#endif
