/*
 * The callbacks of SanitizerCoverage, for the observed builds of C, C++ and Rust. You need not change this file.
 *
 * It serves the requests `observe`, `trace` and `coverage`. It is not instrumented itself. A site is known by the
 * address of its probe in the executable's file, which is the same in every process and is what addr2line takes.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <inttypes.h>
#include <link.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BELOW, EQUAL, ABOVE, EDGE };
enum { NO_CONSTANT, LEFT_CONSTANT, RIGHT_CONSTANT, DIVISOR };
enum { IN_A_CALL = 1, OUTSIDE_CALLS = 2 };
/* A trace keeps so many steps from each end of a call. Of a memcmp, so many words are compared. */
enum { KEPT_STEPS = 16384, MOST_WORDS = 32 };

/* These two are sent as they lie in memory. `part` tells apart the cases of a switch, and the words of a memcmp. */
typedef struct __attribute__((packed)) {
  uint32_t address;
  uint16_t part;
  uint8_t outcome, bits;
  uint32_t count;
  double gap;
} counter;

typedef struct {
  uint32_t address;
  uint16_t part;
  uint8_t kind, bits;
  uint64_t left, right;
} step;

typedef struct {
  uintptr_t start, size;
} range;

static uintptr_t load_bias;
static range code, read_only;
/* Each has an entry for every byte of code. Only the pages with probes are ever touched. */
static uint8_t *reached;
static uint32_t *first_counter;
/* Every address on the stack or the heap has its highest bit here. */
static int address_bit;

static counter *counters;
static uint32_t *touched, counter_count = 1, counter_room, touched_count;
static step steps[2 * KEPT_STEPS];
static uint64_t step_count, probes, fuel;

static enum { ORDINARY, OBSERVE, TRACE } request;
/* Other threads count as outside the call. */
static __thread bool in_call __attribute__((tls_model("initial-exec")));

static void *must_have(void *memory) {
  if (memory) return memory;
  fputs("out of memory\n", stderr);
  exit(1);
}

static bool holds(range where, uintptr_t address) { return address - where.start < where.size; }

/* The first object is the executable. */
static int find_segments(struct dl_phdr_info *object, size_t size, void *found) {
  (void)size;
  load_bias = object->dlpi_addr;
  for (int i = 0; i < object->dlpi_phnum; i++) {
    const ElfW(Phdr) *header = &object->dlpi_phdr[i];
    if (header->p_type != PT_LOAD || header->p_flags & PF_W) continue;
    range segment = {load_bias + header->p_vaddr, header->p_memsz};
    if (header->p_flags & PF_X) *(range *)found = segment;
    if (read_only.size == 0) read_only.start = segment.start;
    read_only.size = segment.start + segment.size - read_only.start;
  }
  return 1;
}

/* Until this has run, `code` is empty and every probe is passed over. */
__attribute__((constructor(101))) static void set_up(void) {
  range found = {0, 0};
  dl_iterate_phdr(find_segments, &found);
  reached = must_have(calloc(found.size, sizeof *reached));
  first_counter = must_have(calloc(found.size, sizeof *first_counter));
  address_bit = 63 - __builtin_clzll((uintptr_t)&found);
  code = found;
}

/* ---- Replies ---- */

static void print_base64(const void *data, size_t size) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const uint8_t *bytes = data;
  uint32_t pending = 0;
  int bits = 0;
  putchar_unlocked(' ');
  if (size == 0) putchar_unlocked('-');
  for (size_t i = 0; i < size; i++) {
    pending = pending << 8 | bytes[i];
    for (bits += 8; bits >= 6; bits -= 6) putchar_unlocked(digits[pending >> (bits - 6) & 63]);
  }
  if (bits > 0) putchar_unlocked(digits[pending << (6 - bits) & 63]);
}

static void print_counters(void) {
  counter *list = must_have(malloc((touched_count + 1) * sizeof *list));
  for (uint32_t i = 0; i < touched_count; i++) list[i] = counters[touched[i]];
  print_base64(list, touched_count * sizeof *list);
  free(list);
}

/* The second half of `steps` is a ring. */
static step *place_of_step(uint64_t index) { return &steps[index < KEPT_STEPS ? index : KEPT_STEPS + index % KEPT_STEPS]; }

static void print_steps(void) {
  uint64_t omitted = step_count > 2 * KEPT_STEPS ? step_count - 2 * KEPT_STEPS : 0, kept = step_count - omitted;
  step *list = must_have(malloc((kept + 1) * sizeof *list));
  for (uint64_t i = 0; i < kept; i++) list[i] = *place_of_step(i < KEPT_STEPS ? i : i + omitted);
  printf(" %" PRIu64, omitted);
  print_base64(list, kept * sizeof *list);
  free(list);
}

/* Prints what comes before the ordinary reply: the marker, and what was observed if that was asked for. */
void gcdlab_observer_begin_reply(void) {
  fputs("@gcdlab ", stdout);
  if (request != ORDINARY) {
    printf("observed %" PRIu64, probes);
    print_counters();
    print_steps();
    putchar(' ');
  }
}

void gcdlab_observer_send(const char *reply) {
  gcdlab_observer_begin_reply();
  puts(reply);
  fflush(stdout);
}

void __sanitizer_cov_trace_pc(void);

/* Whether a call of the probe of edges ends just before `next`. GCC makes no table of edges, so the code is searched. */
static bool follows_edge_probe(uintptr_t next) {
  int32_t word;
  memcpy(&word, (void *)(next - 4), 4);
  uintptr_t probe = (uintptr_t)__sanitizer_cov_trace_pc;
#if defined __x86_64__ || defined __i386__
  return *(uint8_t *)(next - 5) == 0xe8 && next + (uintptr_t)(intptr_t)word == probe;
#elif defined __aarch64__
  return next % 4 == 0 && (uint32_t)word == (0x94000000 | ((probe - (next - 4)) >> 2 & 0x3ffffff));
#else
  return false;
#endif
}

static void send_coverage(void) {
  fputs("@gcdlab coverage ", stdout);
  for (uintptr_t at = 4; at < code.size; at++) {
    if (!reached[at] && !follows_edge_probe(code.start + at + 1)) continue;
    printf("%" PRIxPTR "%c", code.start + at - load_bias, reached[at] & IN_A_CALL ? '+' : reached[at] ? '~' : '-');
  }
  /* `run` gives an absolute path. /proc/self/exe would be lost when a build that started at once replaces the file. */
  printf(" %s\n", program_invocation_name);
  fflush(stdout);
}

/* ---- Requests ---- */

/* Takes each request. Gives what is left of it for the driver, or NULL where it has replied. */
char *gcdlab_observer_read(char *line) {
  for (; touched_count > 0; touched_count--) counters[touched[touched_count - 1]].count = 0;
  step_count = probes = 0;
  request = ORDINARY;
  size_t length = strcspn(line, " \r\n");
  if (length == 8 && strncmp(line, "coverage", 8) == 0) {
    send_coverage();
    return NULL;
  }
  bool observes = strncmp(line, "observe ", 8) == 0;
  if (!observes && strncmp(line, "trace ", 6) != 0) return line;
  char *digits = line + length + 1, *rest = digits + strspn(digits, "0123456789");
  if (rest == digits || *rest != ' ') {
    gcdlab_observer_send("error the fuel is not a decimal number");
    return NULL;
  }
  fuel = strtoull(digits, NULL, 10);
  request = observes ? OBSERVE : TRACE;
  return rest + 1;
}

void gcdlab_observer_enter(void) { in_call = true; }
void gcdlab_observer_leave(void) { in_call = false; }

/* ---- Recording ---- */

/* Whether this probe is to be recorded. Code that was stopped halfway cannot be called again, so the process ends. */
static inline bool burn_fuel(uintptr_t probe) {
  if (!in_call || request == ORDINARY || !holds(code, probe)) return false;
  if (probes == fuel) {
    in_call = false;
    putchar('\n');
    gcdlab_observer_send("out-of-fuel");
    _exit(0);
  }
  probes++;
  return true;
}

static uint32_t add_counters(uint32_t count) {
  if (counter_count + count > counter_room) {
    counter_room = 2 * (counter_count + count);
    counters = must_have(realloc(counters, counter_room * sizeof *counters));
    touched = must_have(realloc(touched, counter_room * sizeof *touched));
  }
  memset(counters + counter_count, 0, count * sizeof *counters);
  return (counter_count += count) - count;
}

/* A probe has three counters for each of its parts. An edge uses the first. */
static inline void count(uintptr_t probe, unsigned part, unsigned parts, int outcome, int bits, double gap) {
  uint32_t *first = &first_counter[probe - code.start];
  if (*first == 0) *first = add_counters(3 * parts);
  uint32_t index = *first + 3 * part + outcome % 3;
  counter *it = &counters[index];
  if (it->count == 0) {
    touched[touched_count++] = index;
    *it = (counter){probe - load_bias, part, outcome, bits, 0, gap};
  }
  it->count += it->count < UINT32_MAX;
  if (gap < it->gap) it->gap = gap;
}

/*
 * Addresses differ from one process to the next, so whatever could be one is left out, unless it is compared with a
 * constant of that length.
 */
static inline bool compares_address(int kind, uint64_t left, uint64_t right) {
  bool on_left = left >> address_bit == 1, on_right = right >> address_bit == 1;
  if (kind == LEFT_CONSTANT) return on_right && !on_left;
  if (kind == RIGHT_CONSTANT) return on_left && !on_right;
  return on_left || on_right;
}

static inline void record(uintptr_t probe, unsigned part, unsigned parts, int kind, int bits, uint64_t left,
                          uint64_t right) {
  uint64_t mask = UINT64_MAX >> (64 - bits);
  left &= mask;
  right &= mask;
  if (compares_address(kind, left, right)) return;
  if (request == TRACE) *place_of_step(step_count++) = (step){probe - load_bias, part, kind, bits, left, right};
  if (kind == DIVISOR) return;
  /* A probe is not told whether the values have signs. The shorter way round is the gap for both. */
  uint64_t up = (right - left) & mask, down = (left - right) & mask;
  count(probe, part, parts, left < right ? BELOW : left == right ? EQUAL : ABOVE, bits, (double)(up < down ? up : down));
}

/* ---- Probes ---- */

/* The last byte of the instruction that called the probe. */
#define PROBE ((uintptr_t)__builtin_return_address(0) - 1)

void __sanitizer_cov_trace_pc(void) {
  if (!holds(code, PROBE)) return;
  reached[PROBE - code.start] |= in_call ? IN_A_CALL : OUTSIDE_CALLS;
  if (burn_fuel(PROBE)) count(PROBE, 0, 1, EDGE, 0, 0);
}

#define COMPARISON_PROBES(bytes, bits)                                                    \
  void __sanitizer_cov_trace_cmp##bytes(uint##bits##_t left, uint##bits##_t right) {      \
    if (burn_fuel(PROBE)) record(PROBE, 0, 1, NO_CONSTANT, bits, left, right);            \
  }                                                                                       \
  void __sanitizer_cov_trace_const_cmp##bytes(uint##bits##_t left, uint##bits##_t right) { \
    if (burn_fuel(PROBE)) record(PROBE, 0, 1, LEFT_CONSTANT, bits, left, right);          \
  }
COMPARISON_PROBES(1, 8)
COMPARISON_PROBES(2, 16)
COMPARISON_PROBES(4, 32)
COMPARISON_PROBES(8, 64)

/* LLVM alone calls these two, and gives no dividend. */
void __sanitizer_cov_trace_div4(uint32_t divisor) {
  if (burn_fuel(PROBE)) record(PROBE, 0, 1, DIVISOR, 32, 0, divisor);
}

void __sanitizer_cov_trace_div8(uint64_t divisor) {
  if (burn_fuel(PROBE)) record(PROBE, 0, 1, DIVISOR, 64, 0, divisor);
}

/* GCC alone calls these two. They are counted, and not traced. */
static void compare_floats(uintptr_t probe, int bits, double left, double right) {
  if (!burn_fuel(probe) || left != left || right != right) return;
  if (left == right) count(probe, 0, 1, EQUAL, bits, 0);
  else count(probe, 0, 1, left < right ? BELOW : ABOVE, bits, __builtin_fabs(left - right));
}

void __sanitizer_cov_trace_cmpf(float left, float right) { compare_floats(PROBE, 32, left, right); }
void __sanitizer_cov_trace_cmpd(double left, double right) { compare_floats(PROBE, 64, left, right); }

/* `table` holds the number of cases, their width in bits, and the cases. */
void __sanitizer_cov_trace_switch(uint64_t value, const uint64_t *table) {
  if (!burn_fuel(PROBE)) return;
  unsigned cases = table[0] < UINT16_MAX ? table[0] : UINT16_MAX;
  for (unsigned i = 0; i < cases; i++) record(PROBE, i, cases, RIGHT_CONSTANT, table[1], value, table[2 + i]);
}

int __real_memcmp(const void *left, const void *right, size_t size);

/* As words of 64 bits, which are most often limbs. Memory that cannot be written counts as constant. */
static int compare_memory(uintptr_t probe, const char *left, const char *right, size_t size) {
  if (burn_fuel(probe)) {
    int kind = NO_CONSTANT;
    if (holds(read_only, (uintptr_t)left)) kind = LEFT_CONSTANT;
    else if (holds(read_only, (uintptr_t)right)) kind = RIGHT_CONSTANT;
    for (size_t at = 0; at < size && at < 8 * MOST_WORDS; at += 8) {
      size_t bytes = size - at < 8 ? size - at : 8;
      uint64_t words[2] = {0, 0};
      memcpy(&words[0], left + at, bytes);
      memcpy(&words[1], right + at, bytes);
      record(probe, at / 8, MOST_WORDS, kind, 8 * bytes, words[0], words[1]);
    }
  }
  return __real_memcmp(left, right, size);
}

int __wrap_memcmp(const void *left, const void *right, size_t size) { return compare_memory(PROBE, left, right, size); }
int __wrap_bcmp(const void *left, const void *right, size_t size) { return compare_memory(PROBE, left, right, size); }
