/* What the test of a finding uses. You need not change this file. */
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <adapter.c>

#include "gcdlab-junk.h"

#undef NDEBUG
#include <assert.h>

/* Lasts until the test ends, and stays reachable so that a leak checker blames only the code under test. */
static inline void *lasting_memory(size_t size) {
  static void *volatile newest;
  void **block = calloc(1, size + 64);
  assert(block);
  *block = newest;
  newest = block;
  return (char *)block + 64;
}

/* The test's own call of adapter(), which may be made only once, also tells the domain. */
static const char *gcdlab_domain;

static inline gcdlab_adapter gcdlab_noting_domain(gcdlab_adapter code) {
  gcdlab_domain = code.domain;
  return code;
}
#define adapter() gcdlab_noting_domain(adapter())

/* Follows the operands of the latest call, as in the driver. */
static gcdlab_junk gcdlab_latest_junk;
static bool gcdlab_has_results = true;

static inline number *new_numbers(size_t count) {
  number *results = lasting_memory(count * sizeof(number));
  gcdlab_init_results(results, count, gcdlab_latest_junk);
  gcdlab_has_results = true;
  return results;
}

static inline cofactor *new_cofactor(void) {
  cofactor *value = lasting_memory(sizeof(cofactor));
  cofactor_init(value);
  gcdlab_make_dirty(value, gcdlab_latest_junk);
  gcdlab_has_results = true;
  return value;
}

/* An array of the numbers in `text`, which spaces separate. */
static inline number *from_hex(const char *text) {
  size_t count = *text != 0;
  for (const char *c = text; *c; c++) count += *c == ' ';
  number *values = lasting_memory(count * sizeof(number));
  if (gcdlab_has_results) gcdlab_latest_junk = gcdlab_junk_for_domain(gcdlab_domain);
  gcdlab_has_results = false;
  char *word = strtok(strcpy(lasting_memory(strlen(text) + 1), text), " ");
  for (size_t i = 0; i < count; i++, word = strtok(NULL, " ")) {
    number_init(&values[i]);
    assert(number_parse(&values[i], word));
    gcdlab_junk_like_operand(&gcdlab_latest_junk, word);
  }
  return values;
}

static inline bool equals(const number *values, size_t count, const char *text) {
  for (size_t i = 0; i < count; i++) {
    if (!*text) return false;
    size_t length = strcspn(text, " ");
    char *word = memcpy(lasting_memory(length + 1), text, length);
    /* Both are written by the adapter, whatever case and padding it uses. */
    char *actual = number_hex(&values[i]), *expected = number_hex(from_hex(word));
    bool same = strcmp(actual, expected) == 0;
    if (!same) fprintf(stderr, "expected %s, but got %s (hexadecimal)\n", expected, actual);
    free(actual);
    free(expected);
    if (!same) return false;
    text += length + (text[length] == ' ');
  }
  return !*text;
}

/* Frees `hex`. */
static inline unsigned long long hex_residue(char *hex, unsigned long long prime) {
  unsigned long long rest = 0;
  for (const char *c = hex + (*hex == '-'); *c; c++) {
    rest = (rest * 16 + (unsigned)(*c <= '9' ? *c - '0' : (*c | ' ') - 'a' + 10)) % prime;
  }
  if (*hex == '-') rest = (prime - rest) % prime;
  free(hex);
  return rest;
}

/* a·x + b·y = g, modulo two primes: the products may not fit the type, and its arithmetic is what is on trial. */
static inline bool is_bezout(const number *a, const cofactor *x, const number *b, const cofactor *y, const number *g) {
  const unsigned long long primes[] = {1000000007, 1500000001};
  for (int i = 0; i < 2; i++) {
    unsigned long long p = primes[i];
    unsigned long long ax = hex_residue(number_hex(a), p) * hex_residue(cofactor_hex(x), p);
    unsigned long long by = hex_residue(number_hex(b), p) * hex_residue(cofactor_hex(y), p);
    if ((ax + by) % p != hex_residue(number_hex(g), p)) return false;
  }
  return true;
}
