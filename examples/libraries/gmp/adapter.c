/* GMP's mpz functions. Its manual leaves mpz_invert undefined only for a modulus of 0, so there is no domain. */
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>

typedef MP_INT number;
#include "protocol.h"

static void number_init(number *n) { mpz_init(n); }
static void number_free(number *n) { mpz_clear(n); }
static bool number_parse(number *n, const char *hex) { return mpz_set_str(n, hex, 16) == 0; }

static char *number_hex(const number *n) {
  char *hex = malloc(mpz_sizeinbase(n, 16) + 2);
  return hex ? mpz_get_str(hex, 16, n) : NULL;
}

static gcdlab_status call_gcd(number *g, const number *a, const number *b) {
  mpz_gcd(g, a, b);
  return GCDLAB_OK;
}

static gcdlab_status call_xgcd(number *g, number *x, number *y, const number *a, const number *b) {
  mpz_gcdext(g, x, y, a, b);
  return GCDLAB_OK;
}

static gcdlab_status call_mod_inverse(number *inverse, const number *a, const number *m) {
  return mpz_invert(inverse, a, m) ? GCDLAB_OK : GCDLAB_NONE;
}

static gcdlab_status call_lcm(number *multiple, const number *a, const number *b) {
  mpz_lcm(multiple, a, b);
  return GCDLAB_OK;
}

static gcdlab_status call_kronecker(int *symbol, const number *a, const number *n) {
  *symbol = mpz_kronecker(a, n);
  return GCDLAB_OK;
}

static gcdlab_adapter adapter(void) {
  static char name[64];
  /* gmp_version comes from the library that was linked, not from the header. */
  snprintf(name, sizeof name, "GMP %s", gmp_version);
  return (gcdlab_adapter){
      .name = name, .gcd = call_gcd, .xgcd = call_xgcd, .mod_inverse = call_mod_inverse, .lcm = call_lcm,
      .kronecker = call_kronecker};
}
