/*
 * What adapter.c gives to the driver. You need not change this file.
 *
 * For a type of your own, `typedef` it as `number`, include this file in place of fixed-width.h, and define the four
 * number_ functions below. None of them is timed.
 */
#ifndef GCDLAB_PROTOCOL_H
#define GCDLAB_PROTOCOL_H

#include <stdbool.h>
#include <stddef.h>

static void number_init(number *n);
static void number_free(number *n);
/* From hexadecimal digits, perhaps after a minus sign. False declines a value that the type cannot hold. */
static bool number_parse(number *n, const char *hex);
/* To the same form, in memory from malloc. */
static char *number_hex(const number *n);

#ifndef GCDLAB_FIXED_WIDTH
typedef number cofactor;
#define cofactor_init number_init
#define cofactor_free number_free
#define cofactor_hex number_hex
#endif

typedef enum {
  GCDLAB_OK,
  GCDLAB_NONE,     /* There is no inverse. */
  GCDLAB_DECLINED, /* The input is outside the documented domain. */
  GCDLAB_ERROR     /* The call failed: return gcdlab_error("why"). */
} gcdlab_status;

static const char *gcdlab_error_text = "the call failed";

/* The text must outlive the call. */
static inline gcdlab_status gcdlab_error(const char *text) {
  gcdlab_error_text = text;
  return GCDLAB_ERROR;
}

/* New fields go at the end, and an adapter that lists the older ones in order still builds under -Wextra -Werror. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

/* Results come first, and are initialised already, to any value. Leave out the operations that you do not have. */
typedef struct {
  const char *name;
  /* Limits beyond those of the type, such as "positive,odd-modulus". */
  const char *domain;
  gcdlab_status (*gcd)(number *g, const number *a, const number *b);
  gcdlab_status (*xgcd)(number *g, cofactor *x, cofactor *y, const number *a, const number *b);
  gcdlab_status (*mod_inverse)(number *inverse, const number *a, const number *m);
  gcdlab_status (*lcm)(number *multiple, const number *a, const number *b);
  gcdlab_status (*gcd_many)(number *g, const number *values, size_t count);
  /* *count is the room in `quotients`, which is enough for the right answer. Set it to how many you wrote. */
  gcdlab_status (*continued_fraction)(number *quotients, size_t *count, const number *p, const number *q);
  /* What the code promises beyond a right answer, such as "checked-overflow". */
  const char *require;
  /* The symbol is -1, 0 or 1. */
  gcdlab_status (*kronecker)(int *symbol, const number *a, const number *n);
} gcdlab_adapter;

/* Called once, before any operation: the place to set a library up. */
static gcdlab_adapter adapter(void);

#endif
