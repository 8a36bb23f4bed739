# shellcheck shell=sh
# What every driver's `run` shares: its arguments, and a cache of builds. You need not change this file.
#
#   run [FOLDER]         builds the driver if it is stale, and starts it
#   run test [FOLDER]    builds and runs the test of a finding
#
# FOLDER holds the adapter; by default, it is the folder of `run`.

mode=serve
if [ "${1-}" = test ]; then
  mode='test'
  shift
fi
adapter=$(CDPATH='' cd -- "${1:-$here}" && pwd)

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

checksum() {
  cksum | tr ' \t' '--'
}

# checksum_of_inputs LIST: of the files that it names, one a line, and of the names in each folder/ that it names.
# Contents decide, since a file that is moved back into place keeps its old time.
checksum_of_inputs() {
  {
    grep -v '/$' "$1" | tr '\n' '\0' | xargs -0 cksum || true
    grep '/$' "$1" | while IFS= read -r folder; do ls "$folder" || true; done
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

# build_if_stale ARGUMENT...: sets $product. The caller defines `list_inputs ARGUMENT...`, which prints every file that
# the build reads, and `compile OUTPUT ARGUMENT...`.
build_if_stale() {
  if [ -f "$slot/inputs" ]; then
    product=$slot/$(checksum_of_inputs "$slot/inputs")
    if [ -f "$product" ]; then return; fi
  fi
  make_scratch
  list_inputs "$@" >"$scratch/inputs"
  product=$slot/$(checksum_of_inputs "$scratch/inputs")
  compile "$scratch/product" "$@" >&2 </dev/null
  mv -f "$scratch/product" "$product"
  mv -f "$scratch/inputs" "$slot/inputs"
  remove_scratch
}

# start_compiled COMPILER ARGUMENT...: builds and starts a program in C or C++.
start_compiled() {
  list_inputs() {
    command -v "$1"
    # The compiler names every source and header, as rules for make. It warns of the linker's arguments.
    "$@" -M >"$scratch/rules" 2>"$scratch/errors" || stop "$(cat "$scratch/errors")"
    awk '{
      sub(/\\$/, ""); gsub(/\\ /, "\t"); gsub(/\\#/, "#"); gsub(/\$\$/, "$")
      for (i = split($0, names, / +/); i > 0; i--) if (gsub(/\t/, " ", names[i]) >= 0 && names[i] ~ /[^:]$/) print names[i]
    }' "$scratch/rules"
    previous=
    for word; do
      case $previous$word in
        -L?*) find "${word#-L}/" -maxdepth 1 -name '*.a' 2>/dev/null || true ;;
        *.a | *.o) printf '%s\n' "$word" ;;
      esac
      if [ "$word" = -L ]; then previous=-L; else previous=; fi
    done
  }
  compile() {
    output=$1
    shift
    "$@" -o "$output"
  }
  choose_slot "$@" "${CPATH-}" "${LIBRARY_PATH-}"
  build_if_stale "$@"
  exec "$product"
}
