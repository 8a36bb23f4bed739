// Boost.Multiprecision's cpp_int: its own gcd and lcm, and Boost.Integer's extended_euclidean and mod_inverse.
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/integer/extended_euclidean.hpp>
#include <boost/integer/mod_inverse.hpp>
#include <boost/version.hpp>

#include "protocol.hpp"

using Number = boost::multiprecision::cpp_int;

// Both conversions go through the bits, since those of cpp_int take quadratic time.
static Number number_from(const std::string &hex) {
  std::vector<unsigned char> digits;
  for (char digit : hex.substr(hex[0] == '-')) digits.push_back(static_cast<unsigned char>(gcdlab::digit_value(digit)));
  Number magnitude;
  import_bits(magnitude, digits.begin(), digits.end(), 4);
  return hex[0] == '-' ? -magnitude : magnitude;
}

static std::string hex_of(const Number &value) {
  std::vector<unsigned char> digits;
  export_bits(Number(abs(value)), std::back_inserter(digits), 4);
  std::string hex = value < 0 ? "-" : "";
  for (unsigned char digit : digits) hex += "0123456789abcdef"[digit];
  return hex;
}

static auto adapter() {
  gcdlab::Adapter<Number> code;
  code.name = "Boost " + std::to_string(BOOST_VERSION / 100000) + '.' + std::to_string(BOOST_VERSION / 100 % 1000);
  code.from_hex = number_from;
  code.to_hex = hex_of;
  code.gcd = [](const Number &a, const Number &b) -> Number { return gcd(a, b); };
  code.lcm = [](const Number &a, const Number &b) -> Number { return lcm(a, b); };
  // Each of these two states its domain, and throws a std::domain_error outside it.
  code.xgcd = [](const Number &a, const Number &b) {
    if (a < 1 || b < 1) throw gcdlab::Declined{};
    auto found = boost::integer::extended_euclidean(a, b);
    return std::tuple(std::move(found.gcd), std::move(found.x), std::move(found.y));
  };
  code.domain = "modulus>1";
  code.mod_inverse = [](const Number &a, const Number &m) -> std::optional<Number> {
    Number inverse = boost::integer::mod_inverse(a, m);
    if (inverse == 0) return std::nullopt;
    return inverse;
  };
  return code;
}
