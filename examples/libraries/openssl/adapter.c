/* OpenSSL's BIGNUM. BN_gcd takes constant time by design, and is slow for that reason. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <openssl/bn.h>
#include <openssl/crypto.h>
#include <openssl/err.h>

typedef BIGNUM *number;
#include "protocol.h"

static BN_CTX *context;

static void number_init(number *n) { *n = BN_new(); }
static void number_free(number *n) { BN_free(*n); }
static bool number_parse(number *n, const char *hex) { return BN_hex2bn(n, hex) != 0; }

static char *number_hex(const number *n) {
  char *theirs = BN_bn2hex(*n), *hex = theirs ? strdup(theirs) : NULL;
  OPENSSL_free(theirs);
  return hex;
}

static gcdlab_status last_failure(void) {
  unsigned long code = ERR_peek_last_error();
  ERR_clear_error();
  return ERR_GET_REASON(code) == BN_R_NO_INVERSE ? GCDLAB_NONE : gcdlab_error(ERR_reason_error_string(code));
}

static gcdlab_status call_gcd(number *g, const number *a, const number *b) {
  return BN_gcd(*g, *a, *b, context) ? GCDLAB_OK : last_failure();
}

static gcdlab_status call_mod_inverse(number *inverse, const number *a, const number *m) {
  return BN_mod_inverse(*inverse, *a, *m, context) ? GCDLAB_OK : last_failure();
}

static gcdlab_status call_kronecker(int *symbol, const number *a, const number *n) {
  *symbol = BN_kronecker(*a, *n, context);
  return *symbol == -2 ? last_failure() : GCDLAB_OK;
}

static gcdlab_adapter adapter(void) {
  static char name[64];
  /* "OpenSSL 3.0.0 7 sep 2021", without its date. */
  const char *version = OpenSSL_version(OPENSSL_VERSION), *digits = version + strcspn(version, "0123456789");
  snprintf(name, sizeof name, "%.*s", (int)(digits - version + strcspn(digits, " ")), version);
  context = BN_CTX_new();
  return (gcdlab_adapter){.name = name, .gcd = call_gcd, .mod_inverse = call_mod_inverse, .kronecker = call_kronecker};
}
