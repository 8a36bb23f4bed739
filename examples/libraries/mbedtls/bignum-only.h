/* The configuration of Mbed TLS: its integers as they are by default, and none of the rest. */
#define MBEDTLS_BIGNUM_C
#define MBEDTLS_HAVE_ASM
