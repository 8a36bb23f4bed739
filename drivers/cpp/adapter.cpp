// Connects your code to gcdlab. This is the only file to change; `run` takes libraries to link.
#include <cstdint>

#include "protocol.hpp"

// ======== YOUR CODE: from here ========

// Any integer type, up to unsigned __int128. For a type of your own, also set from_hex and to_hex below.
using Number = std::uint64_t;
using Cofactor = std::int64_t;

// A sample. Put your own in its place, as in: #include "../src/gcd.hpp"
static Number sample_gcd(Number a, Number b) {
  while (b != 0) {
    Number rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

static auto adapter() {
  gcdlab::Adapter<Number, Cofactor> code;
  code.name = "C++ sample";
  code.gcd = [](const Number &a, const Number &b) -> Number { return sample_gcd(a, b); };
  // Add any of xgcd, mod_inverse, lcm, gcd_many, continued_fraction, kronecker and domain: protocol.hpp has their types.
  return code;
}

// ======== to here ========
