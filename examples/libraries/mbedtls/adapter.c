/* Mbed TLS's mbedtls_mpi. Its sources are compiled with the driver, so gcdlab sees their branches and comparisons. */
#define MBEDTLS_CONFIG_FILE "bignum-only.h"
#include <library/bignum.c>
#include <library/constant_time.c>
#include <library/platform_util.c>
#include <mbedtls/version.h>

#include <stdio.h>
#include <stdlib.h>

typedef mbedtls_mpi number;
#include "protocol.h"

static void number_init(number *n) { mbedtls_mpi_init(n); }
static void number_free(number *n) { mbedtls_mpi_free(n); }
static bool number_parse(number *n, const char *hex) { return mbedtls_mpi_read_string(n, 16, hex) == 0; }

static char *number_hex(const number *n) {
  size_t size, written;
  /* Given no room, it says how much it needs. */
  mbedtls_mpi_write_string(n, 16, NULL, 0, &size);
  char *hex = malloc(size);
  if (hex && mbedtls_mpi_write_string(n, 16, hex, size, &written) != 0) abort();
  return hex;
}

static gcdlab_status status_of(int error) {
  static char text[32];
  if (error == 0) return GCDLAB_OK;
  snprintf(text, sizeof text, "error -0x%04X", (unsigned)-error);
  return gcdlab_error(text);
}

static gcdlab_status call_gcd(number *g, const number *a, const number *b) {
  return status_of(mbedtls_mpi_gcd(g, a, b));
}

static gcdlab_status call_mod_inverse(number *inverse, const number *a, const number *m) {
  int error = mbedtls_mpi_inv_mod(inverse, a, m);
  return error == MBEDTLS_ERR_MPI_NOT_ACCEPTABLE ? GCDLAB_NONE : status_of(error);
}

static gcdlab_adapter adapter(void) {
  /* bignum.h calls an integer usable up to MBEDTLS_MPI_MAX_BITS, 8,192 and a sign, and refuses a modulus of 1. */
  return (gcdlab_adapter){.name = "Mbed TLS " MBEDTLS_VERSION_STRING,
                          .domain = "i8193,modulus>1",
                          .gcd = call_gcd,
                          .mod_inverse = call_mod_inverse};
}
