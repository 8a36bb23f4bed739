/* gcdlab's line protocol, over the operations of adapter.c. You need not change this file. */
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <adapter.c>

#include "gcdlab-build.h"
#include "gcdlab-junk.h"

typedef enum { OP_GCD, OP_XGCD, OP_INVERSE, OP_LCM, OP_MANY, OP_FRACTION, GCDLAB_OP_SYMBOL, OP_COUNT } gcdlab_operation;
static const char *const operation_names[] = {
    "gcd", "xgcd", "modInverse", "lcm", "gcdMany", "continuedFraction", "kronecker"};

/* One input, converted, with room for its results. Each argument has memory of its own, so a sanitizer sees overruns. */
typedef struct {
  /* A list lies in `a` alone. */
  number *a, *b, *results;
  cofactor *x, *y;
  int symbol;
  size_t operand_count, result_count, room;
  gcdlab_status status;
  const char *error_text;
  char **operands_before;
} gcdlab_call;

static gcdlab_adapter the_adapter;
static struct {
  gcdlab_operation operation;
  gcdlab_call **calls;
  size_t count, room, answered;
} kept_inputs;

static void *must_have(void *memory) {
  if (memory) return memory;
  fputs("out of memory\n", stderr);
  exit(1);
}

/* Begins a reply with these words. */
#define GCDLAB_REPLY(...) (gcdlab_observer_begin_reply(), printf(__VA_ARGS__))

static void send_reply(const char *text) { GCDLAB_REPLY("%s\n", text); }

static char *next_word(void) { return strtok(NULL, " \r\n"); }

static bool is_offered(gcdlab_operation operation) {
  const gcdlab_adapter *a = &the_adapter;
  const bool offered[] = {a->gcd != NULL, a->xgcd != NULL,     a->mod_inverse != NULL,
                          a->lcm != NULL, a->gcd_many != NULL, a->continued_fraction != NULL,
                          a->kronecker != NULL};
  return offered[operation];
}

static number *gcdlab_operand(const gcdlab_call *call, size_t index) {
  return index == 1 && call->b ? call->b : call->a + index;
}

static void free_call(gcdlab_call *call) {
  for (size_t i = 0; i < call->operand_count; i++) {
    number_free(gcdlab_operand(call, i));
    free(call->operands_before[i]);
  }
  for (size_t i = 0; i < call->room; i++) number_free(&call->results[i]);
  if (call->x) cofactor_free(call->x);
  if (call->y) cofactor_free(call->y);
  void *blocks[] = {call->operands_before, call->a, call->b, call->results, call->x, call->y, call};
  for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) free(blocks[i]);
}

static cofactor *gcdlab_new_cofactor(gcdlab_junk junk) {
  cofactor *value = must_have(calloc(1, sizeof *value));
  cofactor_init(value);
  gcdlab_make_dirty(value, junk);
  return value;
}

/* NULL when the type cannot hold an operand. */
static gcdlab_call *convert_call(gcdlab_operation operation, char **words, size_t count) {
  gcdlab_call *call = must_have(calloc(1, sizeof *call));
  gcdlab_junk junk = gcdlab_junk_for_domain(the_adapter.domain);
  call->a = must_have(calloc(operation == OP_MANY && count > 0 ? count : 1, sizeof(number)));
  if (operation != OP_MANY) call->b = must_have(calloc(1, sizeof(number)));
  call->operands_before = must_have(calloc(count + 1, sizeof(char *)));
  for (size_t i = 0; i < count; i++) {
    number *operand = gcdlab_operand(call, call->operand_count++);
    number_init(operand);
    if (!number_parse(operand, words[i])) {
      free_call(call);
      return NULL;
    }
    call->operands_before[i] = must_have(number_hex(operand));
    gcdlab_junk_like_operand(&junk, words[i]);
  }
  /* By Lamé's bound there are under 1.45 quotients for each bit of q. */
  call->room = operation == OP_FRACTION ? 6 * strlen(words[1]) + 4 : 1;
  call->result_count = 1;
  /* Dirty, like the other results. */
  call->symbol = 0x5b;
  call->results = must_have(calloc(call->room, sizeof(number)));
  gcdlab_init_results(call->results, call->room, junk);
  if (operation == OP_XGCD) {
    call->x = gcdlab_new_cofactor(junk);
    call->y = gcdlab_new_cofactor(junk);
  }
  return call;
}

/* Reads the operands of the request. Where it gives NULL, it has replied. */
static gcdlab_call *read_call(const char *name, gcdlab_operation *operation) {
  int found = 0;
  while (found < OP_COUNT && !(name && strcmp(name, operation_names[found]) == 0)) found++;
  *operation = (gcdlab_operation)found;
  const char *refusal = found < OP_COUNT && is_offered(*operation) ? NULL : "error unknown request";
  char **words = NULL;
  size_t count = 0, room = 0;
  for (char *word; !refusal && (word = next_word());) {
    const char *digits = word + (*word == '-');
    if (!*digits || digits[strspn(digits, "0123456789abcdefABCDEF")]) refusal = "error an operand is not hexadecimal";
    if (count == room) words = must_have(realloc(words, (room = 2 * room + 2) * sizeof *words));
    words[count++] = word;
  }
  if (!refusal && *operation != OP_MANY && count != 2) refusal = "error it takes two operands";
  gcdlab_call *call = refusal ? NULL : convert_call(*operation, words, count);
  if (!call) send_reply(refusal ? refusal : "declined");
  free(words);
  return call;
}

/* Every call is made in here, and no conversion: a profiler counts the instructions of the function of this name. */
GCDLAB_UNOBSERVED void gcdlab_counted(gcdlab_operation operation, gcdlab_call **calls, size_t count);
void gcdlab_counted(gcdlab_operation operation, gcdlab_call **calls, size_t count) {
  /* The compiler cannot know what it calls through a volatile pointer, so it can neither drop nor merge the calls. */
  const gcdlab_adapter *volatile hidden = &the_adapter;
  const gcdlab_adapter a = *hidden;
#define FOR_EACH_CALL(expression)                                     \
  for (size_t i = 0; i < count; i++) {                                \
    gcdlab_call *c = calls[i];                                        \
    c->status = (expression);                                         \
    if (c->status == GCDLAB_ERROR) c->error_text = gcdlab_error_text; \
  }                                                                   \
  break
  switch (operation) {
    case OP_GCD: FOR_EACH_CALL(a.gcd(c->results, c->a, c->b));
    case OP_XGCD: FOR_EACH_CALL(a.xgcd(c->results, c->x, c->y, c->a, c->b));
    case OP_INVERSE: FOR_EACH_CALL(a.mod_inverse(c->results, c->a, c->b));
    case OP_LCM: FOR_EACH_CALL(a.lcm(c->results, c->a, c->b));
    case OP_MANY: FOR_EACH_CALL(a.gcd_many(c->results, c->a, c->operand_count));
    case GCDLAB_OP_SYMBOL: FOR_EACH_CALL(a.kronecker(&c->symbol, c->a, c->b));
    default:
      FOR_EACH_CALL((c->result_count = c->room, a.continued_fraction(c->results, &c->result_count, c->a, c->b)));
  }
}

static void make_pass(gcdlab_operation operation, gcdlab_call **calls, size_t count) {
  /* Called so, it is neither inlined nor copied under another name. */
  void (*volatile counted)(gcdlab_operation, gcdlab_call **, size_t) = gcdlab_counted;
  gcdlab_observer_enter();
  counted(operation, calls, count);
  gcdlab_observer_leave();
}

static void print_hex(char *hex) {
  printf(" %s", (char *)must_have(hex));
  free(hex);
}

static bool was_mutated(const gcdlab_call *call) {
  bool changed = false;
  for (size_t i = 0; i < call->operand_count && !changed; i++) {
    const void *operand = gcdlab_operand(call, i);
    if (operand == call->results || operand == call->x || operand == call->y) continue;
    char *after = must_have(number_hex(operand));
    changed = strcmp(after, call->operands_before[i]) != 0;
    free(after);
  }
  return changed;
}

static void send_answer(gcdlab_operation operation, const gcdlab_call *call) {
  if (call->status == GCDLAB_DECLINED) send_reply("declined");
  else if (was_mutated(call)) {
    GCDLAB_REPLY("mutated (hexadecimal)");
    for (size_t i = 0; i < call->operand_count; i++) print_hex(number_hex(gcdlab_operand(call, i)));
    putchar('\n');
  } else if (call->status == GCDLAB_NONE) send_reply("none");
  else if (call->status == GCDLAB_ERROR) {
    const char *text = call->error_text ? call->error_text : "the call failed";
    GCDLAB_REPLY("error %.*s\n", (int)strcspn(text, "\r\n"), text);
  } else if (call->status != GCDLAB_OK) send_reply("error the adapter returned no gcdlab_status");
  else if (call->result_count > call->room) send_reply("error more quotients than there is room for");
  else if (operation == GCDLAB_OP_SYMBOL) {
    GCDLAB_REPLY("ok %s%llx\n", call->symbol < 0 ? "-" : "", (unsigned long long)llabs(call->symbol));
  } else {
    GCDLAB_REPLY("ok");
    for (size_t i = 0; i < call->result_count; i++) print_hex(number_hex(&call->results[i]));
    if (operation == OP_XGCD) {
      print_hex(cofactor_hex(call->x));
      print_hex(cofactor_hex(call->y));
    }
    putchar('\n');
  }
}

static bool gcdlab_cofactors_can_alias(void) {
#if !defined GCDLAB_FIXED_WIDTH
  return the_adapter.xgcd != NULL;
#elif defined __GNUC__
  return the_adapter.xgcd != NULL && __builtin_types_compatible_p(number, cofactor);
#else
  return false;
#endif
}

/* Makes two arguments one object, as in a=b or result=a. False where the call has no such two. */
static bool gcdlab_apply_alias(gcdlab_operation operation, gcdlab_call *call, const char *alias) {
  if (strcmp(alias, "a=b") == 0) {
    if (!call->b || strcmp(call->operands_before[0], call->operands_before[1]) != 0) return false;
    call->b = call->a;
    return true;
  }
  const char *target = alias + strcspn(alias, "=");
  size_t index = strcmp(target, "=a") == 0 ? 0 : strcmp(target, "=b") == 0 ? 1 : call->operand_count;
  if (index >= call->operand_count) return false;
  void *operand = gcdlab_operand(call, index);
  bool has_cofactors = operation == OP_XGCD && gcdlab_cofactors_can_alias();
  bool has_one_number = operation != OP_FRACTION && operation != GCDLAB_OP_SYMBOL;
  if (strncmp(alias, "result=", 7) == 0 && has_one_number) call->results = operand;
  else if (strncmp(alias, "x=", 2) == 0 && has_cofactors) call->x = operand;
  else if (strncmp(alias, "y=", 2) == 0 && has_cofactors) call->y = operand;
  else return false;
  return true;
}

/* `alias` may be NULL. */
static void gcdlab_call_once(const char *name, const char *alias) {
  gcdlab_operation operation;
  gcdlab_call *owner = read_call(name, &operation);
  if (!owner) return;
  gcdlab_call copy = *owner, *call = &copy;
  if (alias && !gcdlab_apply_alias(operation, call, alias)) send_reply("declined");
  else {
    make_pass(operation, &call, 1);
    send_answer(operation, call);
  }
  free_call(owner);
}

static void clear_inputs(void) {
  while (kept_inputs.count > 0) free_call(kept_inputs.calls[--kept_inputs.count]);
  kept_inputs.answered = 0;
}

static void keep_input(void) {
  gcdlab_operation operation;
  gcdlab_call *call = read_call(next_word(), &operation);
  if (!call) return;
  if (kept_inputs.count > 0 && operation != kept_inputs.operation) {
    free_call(call);
    send_reply("error the kept inputs have another operation");
    return;
  }
  /* A type that grows gets its memory now, so that a first pass costs what later ones do. */
  for (size_t i = 0; i < call->operand_count; i++) {
    (void)number_parse(call->results, call->operands_before[i]);
#ifndef GCDLAB_FIXED_WIDTH
    if (operation == OP_XGCD) (void)number_parse(i == 0 ? call->y : call->x, call->operands_before[i]);
#endif
  }
  if (kept_inputs.count == kept_inputs.room) {
    kept_inputs.room = 2 * kept_inputs.room + 16;
    kept_inputs.calls = must_have(realloc(kept_inputs.calls, kept_inputs.room * sizeof call));
  }
  kept_inputs.operation = operation;
  kept_inputs.calls[kept_inputs.count++] = call;
  send_reply("ok");
}

static double nanoseconds_since(const struct timespec *start) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e9 * (double)(now.tv_sec - start->tv_sec) + (double)(now.tv_nsec - start->tv_nsec);
}

/* The next word as a decimal number; negative when it is not one. */
static double next_decimal(const char *allowed) {
  char *word = next_word(), *end;
  if (!word || word[strspn(word, allowed)]) return -1;
  double value = strtod(word, &end);
  return *end ? -1 : value;
}

static void time_inputs(void) {
  double wanted = 1e6 * next_decimal("0123456789.e+-"), elapsed, passes = 0;
  if (wanted < 0 || kept_inputs.count == 0) {
    send_reply("error time needs milliseconds and kept inputs");
    return;
  }
  size_t laps = 1;
  struct timespec start;
  clock_gettime(CLOCK_MONOTONIC, &start);
  do {
    for (size_t lap = 0; lap < laps; lap++) make_pass(kept_inputs.operation, kept_inputs.calls, kept_inputs.count);
    passes += (double)laps;
    elapsed = nanoseconds_since(&start);
    /* The clock is read ever more rarely, so that its own cost is lost among quick passes. */
    if (elapsed < wanted / 16) laps *= 2;
  } while (elapsed < wanted);
  kept_inputs.answered = kept_inputs.count;
  GCDLAB_REPLY("ns %.3f\n", (elapsed < 1 ? 1 : elapsed) / passes);
}

static void answer_request(const char *word) {
  if (!word) send_reply("error unknown request");
  else if (strcmp(word, "keep") == 0) keep_input();
  else if (strcmp(word, "time") == 0) time_inputs();
  else if (strcmp(word, "clear") == 0) {
    clear_inputs();
    send_reply("ok");
  } else if (strcmp(word, "answer") == 0) {
    double index = next_decimal("0123456789");
    if (index < 0 || index >= (double)kept_inputs.answered) send_reply("error no such answer");
    else send_answer(kept_inputs.operation, kept_inputs.calls[(size_t)index]);
  } else if (strcmp(word, "alias") == 0) {
    const char *alias = next_word();
    gcdlab_call_once(next_word(), alias);
  } else gcdlab_call_once(word, NULL);
}

static void send_ready(void) {
  const char *separator = " domain=";
  printf("@gcdlab ready");
  for (int operation = 0; operation < OP_COUNT; operation++) {
    if (is_offered((gcdlab_operation)operation)) printf(" %s", operation_names[operation]);
  }
#ifdef GCDLAB_FIXED_WIDTH
  printf(" domain=%c%zu", GCDLAB_SIGNED(number) ? 'i' : 'u', GCDLAB_BITS);
  separator = ",";
#endif
  if (the_adapter.domain && *the_adapter.domain) printf("%s%s", separator, the_adapter.domain);
  printf(" language=c");
  if (the_adapter.require && *the_adapter.require) printf(" require=%s", the_adapter.require);
  printf(" %s aliases=a=b,result=a,result=b%s", GCDLAB_BUILD_WORD, gcdlab_cofactors_can_alias() ? ",x=a,x=b,y=a,y=b" : "");
  printf(" name=%s\n", the_adapter.name ? the_adapter.name : "");
}

int main(void) {
  size_t room = GCDLAB_LINE_ROOM;
  char *line = must_have(malloc(room));
  the_adapter = adapter();
  send_ready();
  while (fflush(stdout) == 0 && getline(&line, &room, stdin) >= 0) {
    char *request = gcdlab_observer_read(line);
    /* The adapter may use strtok too: every word of a request is read before it is called. */
    if (request) answer_request(strtok(request, " \r\n"));
  }
  clear_inputs();
  free(kept_inputs.calls);
  free(line);
  return 0;
}
