/* LibTomMath's mp_int. */
#include <stdlib.h>
#include <string.h>

#include <tommath.h>

typedef mp_int number;
#include "protocol.h"

/* Its own conversions take quadratic time, so these move four bits at a time, straight into the digits. */
_Static_assert(MP_DIGIT_BIT % 4 == 0, "a digit must hold whole hexadecimal digits");
enum { PER_DIGIT = MP_DIGIT_BIT / 4 };

static void number_init(number *n) {
  if (mp_init(n) != MP_OKAY) abort();
}

static void number_free(number *n) { mp_clear(n); }

static bool number_parse(number *n, const char *hex) {
  bool negative = *hex == '-';
  int length = (int)strlen(hex += negative), used = length / PER_DIGIT + 1;
  mp_zero(n);
  if (mp_grow(n, used) != MP_OKAY) abort();
  for (int place = 0; place < length; place++) {
    char c = hex[length - 1 - place];
    n->dp[place / PER_DIGIT] |= (mp_digit)(c <= '9' ? c - '0' : (c | ' ') - 'a' + 10) << 4 * (place % PER_DIGIT);
  }
  n->used = used;
  n->sign = negative ? MP_NEG : MP_ZPOS;
  mp_clamp(n);
  return true;
}

static char *number_hex(const number *n) {
  char *hex = calloc((size_t)n->used * PER_DIGIT + 3, 1), *next = hex;
  if (!hex) return NULL;
  if (mp_isneg(n)) *next++ = '-';
  if (mp_iszero(n)) *next++ = '0';
  for (int place = (mp_count_bits(n) + 3) / 4 - 1; place >= 0; place--) {
    *next++ = "0123456789abcdef"[n->dp[place / PER_DIGIT] >> 4 * (place % PER_DIGIT) & 15];
  }
  return hex;
}

static gcdlab_status status_of(mp_err error) {
  return error == MP_OKAY ? GCDLAB_OK : gcdlab_error(mp_error_to_string(error));
}

static gcdlab_status call_gcd(number *g, const number *a, const number *b) { return status_of(mp_gcd(a, b, g)); }

static gcdlab_status call_xgcd(number *g, number *x, number *y, const number *a, const number *b) {
  return status_of(mp_exteuclid(a, b, x, y, g));
}

static gcdlab_status call_mod_inverse(number *inverse, const number *a, const number *m) {
  mp_err error = mp_invmod(a, m, inverse);
  return error == MP_VAL ? GCDLAB_NONE : status_of(error);
}

static gcdlab_status call_lcm(number *multiple, const number *a, const number *b) {
  return status_of(mp_lcm(a, b, multiple));
}

static gcdlab_status call_kronecker(int *symbol, const number *a, const number *n) {
  return status_of(mp_kronecker(a, n, symbol));
}

static gcdlab_adapter adapter(void) {
  return (gcdlab_adapter){
      .name = "LibTomMath", .gcd = call_gcd, .xgcd = call_xgcd, .mod_inverse = call_mod_inverse, .lcm = call_lcm,
      .kronecker = call_kronecker};
}
