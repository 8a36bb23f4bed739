// Prints which code the linked GMP multiplies with. A "fat" build chooses at run time, and keeps its choices in a table.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <gmp.h>
#include <stdio.h>
#include <string.h>

enum { ENTRIES_TO_SEARCH = 32 };

int main(void) {
  // The first call that needs the table fills it.
  mp_limb_t limb = 1;
  mpn_addmul_1(&limb, &limb, 1, 1);

  void **table = dlsym(RTLD_DEFAULT, "__gmpn_cpuvec");
  if (!table) {
    puts("runs the code that it was built with, whatever the processor: tuned only if it was built for this one");
    return 0;
  }
  const char *prefix = "__gmpn_addmul_1_";
  for (int i = 0; i < ENTRIES_TO_SEARCH; i++) {
    Dl_info found;
    if (!dladdr(table[i], &found) || !found.dli_sname || strncmp(found.dli_sname, prefix, strlen(prefix))) continue;
    const char *family = found.dli_sname + strlen(prefix);
    if (strcmp(family, "x86_64") == 0) puts("does not know this processor, and runs its generic code");
    else printf("runs its tuned code for \"%s\"\n", family);
    return 0;
  }
  puts("chooses its code at run time, but does not show which");
  return 0;
}
