// What the test of a finding uses. You need not change this file.
#include <iostream>

#include <adapter.cpp>

#undef NDEBUG
#include <cassert>

namespace gcdlab::finding {

inline const auto &code() {
  static const auto whole = completed(::adapter());
  return whole;
}

using Value = decltype(::adapter())::number_type;
using Factor = decltype(::adapter())::cofactor_type;

inline Value from_hex(const std::string &hex) { return code().from_hex(hex); }

inline std::vector<Value> list_from_hex(std::initializer_list<const char *> words) {
  std::vector<Value> values;
  for (const char *word : words) values.push_back(from_hex(word));
  return values;
}

inline bool equals(const Value &value, const std::string &hex) {
  // Both are written by the adapter, whatever case and padding it uses.
  const std::string actual = code().to_hex(value), expected = code().to_hex(from_hex(hex));
  if (actual != expected) std::cerr << "expected " << expected << ", but got " << actual << " (hexadecimal)\n";
  return actual == expected;
}

inline bool all_equal(const std::vector<Value> &values, std::initializer_list<const char *> words) {
  bool same = values.size() == words.size();
  for (std::size_t i = 0; same && i < values.size(); i++) same = equals(values[i], words.begin()[i]);
  return same;
}

// a·x + b·y = g, modulo two primes: the products may not fit the type, and its arithmetic is what is on trial.
inline bool is_bezout(const Value &a, const Factor &x, const Value &b, const Factor &y, const Value &g) {
  for (const unsigned long long prime : {1000000007, 1500000001}) {
    const auto residue = [prime](const std::string &hex) {
      unsigned long long rest = 0;
      for (char digit : hex.substr(hex[0] == '-')) rest = (rest * 16 + digit_value(digit)) % prime;
      return hex[0] == '-' ? (prime - rest) % prime : rest;
    };
    const auto ax = residue(code().to_hex(a)) * residue(code().cofactor_to_hex(x));
    const auto by = residue(code().to_hex(b)) * residue(code().cofactor_to_hex(y));
    if ((ax + by) % prime != residue(code().to_hex(g))) return false;
  }
  return true;
}

void test();

}  // namespace gcdlab::finding

int main() { gcdlab::finding::test(); }
