/* What differs between the plain, sanitized and observed builds of C and C++. You need not change this file. */
#ifndef GCDLAB_BUILD_H
#define GCDLAB_BUILD_H

#include <stdio.h>

/* For the ready line. */
#if defined GCDLAB_OBSERVED
#define GCDLAB_BUILD_WORD "build=observed"
#elif defined GCDLAB_SANITIZED
#define GCDLAB_BUILD_WORD "build=sanitized"
#elif defined __linux__
#define GCDLAB_BUILD_WORD "builds=observed,sanitized"
#else
#define GCDLAB_BUILD_WORD "builds=sanitized"
#endif

/* Keeps probes out of a function, where the compiler can. */
#if defined GCDLAB_OBSERVED && defined __clang__
#define GCDLAB_UNOBSERVED __attribute__((no_sanitize("coverage")))
#elif defined GCDLAB_OBSERVED
#define GCDLAB_UNOBSERVED __attribute__((no_sanitize_coverage))
#else
#define GCDLAB_UNOBSERVED
#endif

#ifdef __cplusplus
extern "C" {
#endif

#ifdef GCDLAB_OBSERVED
/* See observer.c. */
char *gcdlab_observer_read(char *line);
void gcdlab_observer_enter(void);
void gcdlab_observer_leave(void);
void gcdlab_observer_begin_reply(void);
#else
static inline char *gcdlab_observer_read(char *line) { return line; }
static inline void gcdlab_observer_enter(void) {}
static inline void gcdlab_observer_leave(void) {}
static inline void gcdlab_observer_begin_reply(void) { fputs("@gcdlab ", stdout); }
#endif

#ifdef __cplusplus
}
#endif

/*
 * The first room for a request. A buffer that grew with each piece from the pipe would leave the heap in a state that
 * depends on timing, and with it the count of instructions.
 */
#define GCDLAB_LINE_ROOM (1 << 20)

#endif
