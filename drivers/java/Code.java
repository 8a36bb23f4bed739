import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** What Adapter.java gives to the driver: your operations on the type N. You need not change this file. */
final class Code<N> {
  interface OfPair<N, R> {
    R apply(N a, N b) throws Exception;
  }

  interface OfList<N> {
    N apply(List<N> values) throws Exception;
  }

  /** Throw this for an input outside the documented domain. Any other exception is the call's error. */
  static final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Limits beyond those of a built-in type, such as "u256" or "positive,odd-modulus". */
  String domain = "";
  /** What the code promises beyond a right answer, such as "checked-overflow". */
  String require = "";

  OfPair<N, N> gcd;
  /** List.of(g, x, y) */
  OfPair<N, List<N>> xgcd;
  /** Null, or an exception, where there is none. */
  OfPair<N, N> modInverse;

  OfPair<N, N> lcm;
  OfList<N> gcdMany;
  OfPair<N, List<N>> continuedFraction;
  /** -1, 0 or 1. */
  OfPair<N, Integer> kronecker;

  final String name;
  final Function<BigInteger, N> fromBig;
  final Function<N, BigInteger> toBig;
  Function<N, BigInteger> cofactorToBig;
  String width = "";

  /** The conversions are never timed. */
  Code(String name, Function<BigInteger, N> fromBig, Function<N, BigInteger> toBig) {
    this.name = name;
    this.fromBig = fromBig;
    this.toBig = toBig;
    this.cofactorToBig = toBig;
  }

  static Code<BigInteger> onBigInteger(String name) {
    return new Code<>(name, value -> value, value -> value);
  }

  static Code<Integer> onInt(String name) {
    return fixed(name, "i32", BigInteger::intValue, value -> BigInteger.valueOf(value));
  }

  static Code<Long> onLong(String name) {
    return fixed(name, "i64", BigInteger::longValue, BigInteger::valueOf);
  }

  /** Cofactors are signed. */
  static Code<Long> onUnsignedLong(String name) {
    Code<Long> code = fixed(name, "u64", BigInteger::longValue, value -> new BigInteger(Long.toUnsignedString(value)));
    code.cofactorToBig = BigInteger::valueOf;
    return code;
  }

  private static <N> Code<N> fixed(
      String name, String width, Function<BigInteger, N> truncate, Function<N, BigInteger> toBig) {
    Function<BigInteger, N> exact =
        value -> {
          N truncated = truncate.apply(value);
          if (!toBig.apply(truncated).equals(value)) throw new Declined();
          return truncated;
        };
    Code<N> code = new Code<>(name, exact, toBig);
    code.width = width;
    return code;
  }
}
