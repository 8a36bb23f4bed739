/* gcdlab's line protocol, over the operations of adapter.c. You need not change this file. */
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <adapter.c>

typedef enum { OP_GCD, OP_XGCD, OP_INVERSE, OP_LCM, OP_MANY, OP_FRACTION, OP_COUNT } gcdlab_operation;
static const char *const operation_names[] = {"gcd", "xgcd", "modInverse", "lcm", "gcdMany", "continuedFraction"};

/* One input, converted, with room for its results. */
typedef struct {
  number *operands, *results;
  size_t operand_count, result_count, room;
  cofactor x, y;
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

static void send_reply(const char *text) { printf("@gcdlab %s\n", text); }

static char *next_word(void) { return strtok(NULL, " \r\n"); }

static bool is_offered(gcdlab_operation operation) {
  const gcdlab_adapter *a = &the_adapter;
  const bool offered[] = {a->gcd != NULL, a->xgcd != NULL,     a->mod_inverse != NULL,
                          a->lcm != NULL, a->gcd_many != NULL, a->continued_fraction != NULL};
  return offered[operation];
}

static void free_call(gcdlab_call *call) {
  for (size_t i = 0; i < call->operand_count; i++) {
    number_free(&call->operands[i]);
    free(call->operands_before[i]);
  }
  for (size_t i = 0; i < call->room; i++) number_free(&call->results[i]);
  cofactor_free(&call->x);
  cofactor_free(&call->y);
  free(call->operands_before);
  free(call->operands);
  free(call->results);
  free(call);
}

/* NULL when the type cannot hold an operand. */
static gcdlab_call *convert_call(gcdlab_operation operation, char **words, size_t count) {
  gcdlab_call *call = must_have(calloc(1, sizeof *call));
  /* By Lamé's bound there are under 1.45 quotients for each bit of q. */
  call->room = operation == OP_FRACTION ? 6 * strlen(words[1]) + 4 : 1;
  call->result_count = 1;
  call->results = must_have(calloc(call->room, sizeof(number)));
  call->operands = must_have(calloc(count + 1, sizeof(number)));
  call->operands_before = must_have(calloc(count + 1, sizeof(char *)));
  for (size_t i = 0; i < call->room; i++) number_init(&call->results[i]);
  cofactor_init(&call->x);
  cofactor_init(&call->y);
  for (size_t i = 0; i < count; i++) {
    number_init(&call->operands[call->operand_count++]);
    if (!number_parse(&call->operands[i], words[i])) {
      free_call(call);
      return NULL;
    }
    call->operands_before[i] = must_have(number_hex(&call->operands[i]));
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

static void make_pass(gcdlab_operation operation, gcdlab_call **calls, size_t count) {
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
    case OP_GCD: FOR_EACH_CALL(a.gcd(c->results, c->operands, c->operands + 1));
    case OP_XGCD: FOR_EACH_CALL(a.xgcd(c->results, &c->x, &c->y, c->operands, c->operands + 1));
    case OP_INVERSE: FOR_EACH_CALL(a.mod_inverse(c->results, c->operands, c->operands + 1));
    case OP_LCM: FOR_EACH_CALL(a.lcm(c->results, c->operands, c->operands + 1));
    case OP_MANY: FOR_EACH_CALL(a.gcd_many(c->results, c->operands, c->operand_count));
    default:
      FOR_EACH_CALL((c->result_count = c->room,
                     a.continued_fraction(c->results, &c->result_count, c->operands, c->operands + 1)));
  }
}

static void print_hex(char *hex) {
  printf(" %s", (char *)must_have(hex));
  free(hex);
}

static bool was_mutated(const gcdlab_call *call) {
  bool changed = false;
  for (size_t i = 0; i < call->operand_count && !changed; i++) {
    char *after = must_have(number_hex(&call->operands[i]));
    changed = strcmp(after, call->operands_before[i]) != 0;
    free(after);
  }
  return changed;
}

static void send_answer(gcdlab_operation operation, const gcdlab_call *call) {
  if (call->status == GCDLAB_NONE) send_reply("none");
  else if (call->status == GCDLAB_DECLINED) send_reply("declined");
  else if (call->status == GCDLAB_ERROR) {
    const char *text = call->error_text ? call->error_text : "the call failed";
    printf("@gcdlab error %.*s\n", (int)strcspn(text, "\r\n"), text);
  } else if (call->status != GCDLAB_OK) send_reply("error the adapter returned no gcdlab_status");
  else if (call->result_count > call->room) send_reply("error more quotients than there is room for");
  else if (was_mutated(call)) {
    printf("@gcdlab mutated (hexadecimal)");
    for (size_t i = 0; i < call->operand_count; i++) print_hex(number_hex(&call->operands[i]));
    putchar('\n');
  } else {
    printf("@gcdlab ok");
    for (size_t i = 0; i < call->result_count; i++) print_hex(number_hex(&call->results[i]));
    if (operation == OP_XGCD) {
      print_hex(cofactor_hex(&call->x));
      print_hex(cofactor_hex(&call->y));
    }
    putchar('\n');
  }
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
    if (operation == OP_XGCD) (void)number_parse(i == 0 ? &call->y : &call->x, call->operands_before[i]);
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
  printf("@gcdlab ns %.3f\n", (elapsed < 1 ? 1 : elapsed) / passes);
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
  } else {
    gcdlab_operation operation;
    gcdlab_call *call = read_call(word, &operation);
    if (!call) return;
    make_pass(operation, &call, 1);
    send_answer(operation, call);
    free_call(call);
  }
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
  printf(" language=c name=%s\n", the_adapter.name ? the_adapter.name : "");
}

int main(void) {
  char *line = NULL;
  size_t room = 0;
  the_adapter = adapter();
  send_ready();
  while (fflush(stdout) == 0 && getline(&line, &room, stdin) >= 0) {
    /* The adapter may use strtok too: every word of a request is read before it is called. */
    answer_request(strtok(line, " \r\n"));
  }
  clear_inputs();
  free(kept_inputs.calls);
  free(line);
  return 0;
}
