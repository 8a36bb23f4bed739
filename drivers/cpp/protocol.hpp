// What adapter.cpp gives to the driver. You need not change this file.
#pragma once

#include <climits>
#include <functional>
#include <optional>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

namespace gcdlab {

// Throw this for an input outside the documented domain. Any other exception is the call's error.
struct Declined {};

// Leave out the operations that you do not have.
template <class Number, class Cofactor = Number> struct Adapter {
  using number_type = Number;
  using cofactor_type = Cofactor;

  std::string name;
  // Limits beyond those of a built-in integer type, such as "u256" or "positive,odd-modulus".
  std::string domain;

  std::function<Number(const Number &a, const Number &b)> gcd, lcm;
  // {g, x, y}
  std::function<std::tuple<Number, Cofactor, Cofactor>(const Number &a, const Number &b)> xgcd;
  // std::nullopt where there is none.
  std::function<std::optional<Number>(const Number &a, const Number &m)> mod_inverse;
  std::function<Number(const std::vector<Number> &values)> gcd_many;
  std::function<std::vector<Number>(const Number &p, const Number &q)> continued_fraction;

  // Only for a type of your own, and never timed: hexadecimal digits, perhaps after a minus sign.
  std::function<Number(const std::string &hex)> from_hex;
  std::function<std::string(const Number &value)> to_hex;
  // Only where cofactors have a second type of your own.
  std::function<std::string(const Cofactor &value)> cofactor_to_hex;

  // What the code promises beyond a right answer, such as "checked-overflow".
  std::string require{};
  // -1, 0 or 1.
  std::function<int(const Number &a, const Number &n)> kronecker{};
};

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 Widest;
__extension__ typedef __int128 WidestSigned;
#else
using Widest = unsigned long long;
using WidestSigned = long long;
#endif

template <class T>
constexpr bool is_fixed = std::is_integral_v<T> || std::is_same_v<T, Widest> || std::is_same_v<T, WidestSigned>;
template <class T> constexpr bool has_sign = T(-1) < T(1);

inline unsigned digit_value(char digit) { return unsigned(digit <= '9' ? digit - '0' : (digit | ' ') - 'a' + 10); }

template <class T> T fixed_from_hex(const std::string &hex) {
  const bool negative = hex[0] == '-';
  Widest magnitude = 0, most = ~Widest(0) >> (sizeof(Widest) - sizeof(T)) * CHAR_BIT;
  if (has_sign<T>) most = most / 2 + negative;
  else if (negative) most = 0;
  for (char digit : hex.substr(negative)) {
    if (magnitude > ~Widest(0) / 16) throw Declined{};
    magnitude = magnitude * 16 + digit_value(digit);
  }
  if (magnitude > most) throw Declined{};
  return T(negative ? 0 - magnitude : magnitude);
}

template <class T> std::string fixed_to_hex(const T &value) {
  const bool negative = has_sign<T> && WidestSigned(value) < 0;
  Widest magnitude = negative ? 0 - Widest(value) : Widest(value);
  std::string hex;
  do {
    hex.insert(hex.begin(), "0123456789abcdef"[magnitude % 16]);
  } while (magnitude /= 16);
  return negative ? '-' + hex : hex;
}

// With the conversions and the domain that follow from its types.
template <class Number, class Cofactor> Adapter<Number, Cofactor> completed(Adapter<Number, Cofactor> code) {
  if constexpr (is_fixed<Number>) {
    code.from_hex = fixed_from_hex<Number>;
    code.to_hex = fixed_to_hex<Number>;
    const std::string width = (has_sign<Number> ? "i" : "u") + std::to_string(sizeof(Number) * CHAR_BIT);
    code.domain = code.domain.empty() ? width : width + ',' + code.domain;
  }
  if constexpr (is_fixed<Cofactor>) code.cofactor_to_hex = fixed_to_hex<Cofactor>;
  else if constexpr (std::is_same_v<Number, Cofactor>) code.cofactor_to_hex = code.to_hex;
  return code;
}

}  // namespace gcdlab
