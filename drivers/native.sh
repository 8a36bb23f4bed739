# shellcheck shell=sh disable=SC2154 # build.sh sets the variables.
# What the drivers for C, C++ and Rust share, after build.sh. You need not change this file.

offer_builds observed sanitized

# What an observed build is linked with, beside observer.c.
observer_link_flag=-Wl,--wrap=memcmp,--wrap=bcmp

# start PROGRAM
start() {
  eval "exec ${GCDLAB_WRAPPER-} \"\$1\""
}

# lacks WHAT ADVICE
lacks() {
  stop "the $build build needs $1: $2" 127
}

# compile_observer COMPILER OUTPUT
compile_observer() {
  [ "$(uname -s)" = Linux ] || lacks Linux 'run gcdlab in a Linux container'
  # shellcheck disable=SC2086 # The compiler is a list of words.
  $1 -x c -O2 -fPIC -c "$shared/observer.c" -o "$2" 2>/dev/null ||
    lacks 'the C compiler that links it' 'install GCC or Clang (Debian: apt install gcc libc6-dev)'
}

# linker_lists_inputs COMPILER: true of GNU ld and gold from 2.35, lld from 12, and mold.
linker_lists_inputs() {
  # shellcheck disable=SC2086 # The compiler is a list of words.
  $1 -Wl,--help 2>/dev/null | grep -q -e --dependency-file
}

# files_in_rules FILE...: the files that a linker or rustc read. Each has an empty rule for make, on a line of its own.
files_in_rules() {
  sed -n '/^#/d; s/\\\([ #]\)/\1/g; s/:$//p' "$@" | sort -u
}

# folders_in PATH...: each folder of some lists like PATH, as `checksum_of_inputs` takes it.
folders_in() {
  printf '%s\n' "$@" | tr : '\n' | sed -n 's|..*|&/|p'
}
