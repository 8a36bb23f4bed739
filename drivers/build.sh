# shellcheck shell=sh
# What every driver's `run` shares: its arguments, and a cache of builds. You need not change this file.
#
#   run [FOLDER]         builds the driver if it is stale, and starts it
#   run test [FOLDER]    builds and runs the test of a finding
#
# FOLDER holds the adapter; by default, it is the folder of `run`. For C, C++ and Rust, gcdlab may also set:
#
#   GCDLAB_BUILD      `observed`, with SanitizerCoverage, or `sanitized`, with the language's run-time checks
#   GCDLAB_WRAPPER    a command, quoted as for a shell, under which the program is started

mode=serve
if [ "${1-}" = test ]; then
  mode='test'
  shift
fi
adapter=$(CDPATH='' cd -- "${1:-$here}" && pwd)
build=${GCDLAB_BUILD:-plain}

stop() {
  echo "$1" >&2
  exit "${2:-1}"
}

# require PROGRAM ADVICE
require() {
  command -v "$1" >/dev/null || stop "$1 not found: $2" 127
}

# require_test FILE
require_test() {
  [ -f "$adapter/$1" ] || stop "$adapter/$1 not found: save the test of a finding there"
}

# offer_builds BUILD...: those that the driver has, beside the plain one.
offer_builds() {
  case " plain $* " in
    *" $build "*) ;;
    *) stop "this driver has no $build build: unset GCDLAB_BUILD" ;;
  esac
}

checksum() {
  cksum | tr ' \t' '--'
}

# checksum_of_inputs LIST: of the files that it names, one a line, and of the names in each folder/ that it names.
# Contents decide, since a file that is moved back into place keeps its old time.
checksum_of_inputs() {
  {
    grep -v '/$' "$1" | tr '\n' '\0' | xargs -0 cksum || true
    grep '/$' "$1" | tr '\n' '\0' | xargs -0 ls /dev/null || true
  } 2>&1 | checksum
}

# choose_slot SETTING...: sets $slot to the folder for this adapter's builds with these settings.
choose_slot() {
  slot=${GCDLAB_CACHE:-${XDG_CACHE_HOME:-${HOME:-.}/.cache}/gcdlab}/$(printf '%s\n' "$here" "$adapter" "$@" | checksum)
  { mkdir -p -- "$slot" && [ -w "$slot" ]; } || stop "cannot build in $slot: set GCDLAB_CACHE to a folder that you can write"
  slot=$(CDPATH='' cd -- "$slot" && pwd)
}

# Each build has a folder of its own and ends in a rename, so drivers that start at once never see half a program.
make_scratch() {
  scratch=$(mktemp -d "$slot/scratch.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
}

remove_scratch() {
  rm -rf "$scratch"
  find "$slot"/* -prune -mtime +0 -exec rm -rf {} + 2>/dev/null || true
}

# Marks the build under way as one that reads files that nobody lists. It is then made anew at every start.
inputs_are_unknown() {
  : >"$scratch/unknown"
}

# build_if_stale ARGUMENT...: sets $product. The caller defines `list_inputs ARGUMENT...`, which prints the files that
# the build will read, and `compile OUTPUT ARGUMENT...`, which may name more in $scratch/late-inputs.
build_if_stale() {
  if [ -f "$slot/inputs" ]; then
    product=$slot/$(checksum_of_inputs "$slot/inputs")
    if [ -f "$product" ]; then return; fi
  fi
  make_scratch
  list_inputs "$@" >"$scratch/early-inputs"
  before=$(checksum_of_inputs "$scratch/early-inputs")
  : >"$scratch/late-inputs"
  compile "$scratch/product" "$@" >&2 </dev/null
  cat "$scratch/early-inputs" "$scratch/late-inputs" >"$scratch/inputs"
  product=$slot/$(checksum_of_inputs "$scratch/inputs")
  # A file that was saved during the build may or may not be in it.
  if [ -f "$scratch/unknown" ] || [ "$before" != "$(checksum_of_inputs "$scratch/early-inputs")" ]; then
    product=$slot/uncached
  fi
  mv -f "$scratch/product" "$product"
  mv -f "$scratch/inputs" "$slot/inputs"
  remove_scratch
}
