/* Connects your code to gcdlab. This is the only file to change; `run` takes libraries to link. */
#include <stdint.h>

/* ======== YOUR CODE: from here ======== */

/* Any integer type, up to unsigned __int128. For a type of your own, see protocol.h. */
typedef uint64_t number;
typedef int64_t cofactor;
#include "fixed-width.h"

/* A sample. Put your own in its place, as in: #include "../src/gcd.c" */
static number sample_gcd(number a, number b) {
  while (b != 0) {
    number rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

static gcdlab_status call_gcd(number *g, const number *a, const number *b) {
  *g = sample_gcd(*a, *b);
  return GCDLAB_OK;
}

/* Add any of .xgcd, .mod_inverse, .lcm, .gcd_many, .continued_fraction, .kronecker and .domain: see protocol.h. */
static gcdlab_adapter adapter(void) { return (gcdlab_adapter){.name = "C sample", .gcd = call_gcd}; }

/* ======== to here ======== */
