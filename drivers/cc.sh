# shellcheck shell=sh disable=SC2154,SC2086 # build.sh sets the variables, and $compiler and $flags are lists of words.
# Builds with GCC or Clang, for the drivers for C and C++, after native.sh. You need not change this file.

# Sets $flags to what this build adds to the user's own. Warnings are left to the plain build.
choose_flags() {
  flags='-w -g -gdwarf-4 -fno-lto'
  case $build in
    plain) flags= ;;
    sanitized)
      flags="$flags -DGCDLAB_SANITIZED -O1 -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all"
      can_run $flags ||
        lacks 'AddressSanitizer and UBSan' 'install their libraries (Debian: apt install libasan8 libubsan1, or for Clang libclang-rt-dev)'
      ;;
    observed)
      # Unoptimised, every branch and comparison of the source is still there. Unused functions are left out.
      flags="$flags -DGCDLAB_OBSERVED -O0 -fno-sanitize=all -fno-builtin-memcmp -fno-builtin-bcmp"
      flags="$flags -ffunction-sections -Wl,--gc-sections $observer_link_flag -fsanitize-coverage=trace-pc,trace-cmp"
      if $compiler -dM -E -x c /dev/null | grep -q __clang__; then
        flags="$flags,trace-div,no-prune -fno-sanitize-link-runtime"
      fi
      compile_observer "$compiler" "$scratch/observer.o"
      can_run $flags "$scratch/observer.o" ||
        lacks SanitizerCoverage 'install GCC 8 or Clang 9, or later (Debian: apt install gcc g++)'
      ;;
  esac
}

# can_run ARGUMENT...: whether an empty program builds with these, and runs.
can_run() {
  echo 'int main(void) { return 0; }' | $compiler "$@" -x c - -o "$scratch/empty" 2>/dev/null && "$scratch/empty" 2>/dev/null
}

# The folders that are searched, where a new file may hide an old one, and the files that the arguments name.
list_arguments() {
  folders_in "${CPATH-}" "${C_INCLUDE_PATH-}" "${CPLUS_INCLUDE_PATH-}" "${LIBRARY_PATH-}"
  previous=
  for word; do
    case $previous in -I | -L | -isystem | -iquote) printf '%s/\n' "$word" ;; esac
    case $word in
      -[IL]?*) printf '%s/\n' "${word#-?}" ;;
      @* | -Wp,*-M*) inputs_are_unknown ;;
      *) [ ! -f "${word##-*=}" ] || printf '%s\n' "${word##-*=}" ;;
    esac
    previous=$word
  done
}

# The compiler names every source and header that it preprocesses, as rules for make.
list_sources() {
  $compiler "$@" $flags -w -M >"$scratch/rules" 2>"$scratch/errors" || stop "$(cat "$scratch/errors")"
  [ -s "$scratch/rules" ] || inputs_are_unknown
  awk '{
    sub(/\\$/, ""); gsub(/\\ /, "\t"); gsub(/\\#/, "#"); gsub(/\$\$/, "$")
    for (i = split($0, names, / +/); i > 0; i--) if (gsub(/\t/, " ", names[i]) >= 0 && names[i] ~ /[^:]$/) print names[i]
  }' "$scratch/rules"
}

list_inputs() {
  choose_flags
  { list_arguments "$@" && list_sources "$@"; } >"$scratch/sources"
  # The assembler does not say what these directives read.
  if grep -v '/$' "$scratch/sources" | tr '\n' '\0' | xargs -0 grep -lIE '\.(include|incbin)[[:space:]]+\\?"' | grep -q .; then
    inputs_are_unknown
  fi
  command -v "${compiler%% *}"
  printf '%s\n' "$shared/cc.sh" "$shared/observer.c"
  cat "$scratch/sources"
}

compile() {
  output=$1
  shift
  if [ "$build" = observed ]; then set -- "$scratch/observer.o" "$@"; fi
  if linker_lists_inputs "$compiler"; then set -- "$@" -Xlinker "--dependency-file=$scratch/linked"; fi
  TMPDIR=$scratch $compiler "$@" $flags -o "$output"
  if [ -s "$scratch/linked" ]; then
    files_in_rules "$scratch/linked" | grep -vF "${scratch##*/}/" >"$scratch/late-inputs"
  else
    inputs_are_unknown
  fi
}

# start_compiled COMPILER ARGUMENT...: builds and starts a program in C or C++.
start_compiled() {
  compiler=$1
  shift
  # The user's own options for dependency files would divert the list of sources.
  previous=
  for word; do
    shift
    case $previous in
      -M[FTQ]) ;;
      *) case $word in -MD | -MMD | -MP | -M[FTQ]*) ;; *) set -- "$@" "$word" ;; esac ;;
    esac
    previous=$word
  done
  choose_slot "$build" "$compiler" "$@" \
    "$(env | grep -E '^(CPATH|(C|CPLUS)_INCLUDE_PATH|(LIBRARY|COMPILER|LD_RUN)_PATH|GCC_EXEC_PREFIX|SDKROOT)=' | sort)"
  if [ "$build" = sanitized ]; then
    # A leak belongs to no one call, and the usual quarantine would take a quarter of gcdlab's cap on memory.
    export ASAN_OPTIONS="detect_leaks=0:quarantine_size_mb=16:handle_abort=1:allow_addr2line=1:${ASAN_OPTIONS-}"
    export UBSAN_OPTIONS="print_stacktrace=1:${UBSAN_OPTIONS-}"
  fi
  build_if_stale "$@"
  start "$product"
}
