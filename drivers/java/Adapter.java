/** Connects your code to gcdlab. This is the only file to change; `run` takes your sources or jars. */
final class Adapter {
  // ======== YOUR CODE: from here ========

  /** A sample. Put your own in its place, as in: com.example.Arithmetic::gcd */
  static long sampleGcd(long a, long b) {
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return Math.abs(a);
  }

  static Code<Long> adapter() {
    // Or onInt, onUnsignedLong, onBigInteger; for a type of your own, new Code<>(name, fromBig, toBig).
    var code = Code.onLong("Java sample");
    code.gcd = Adapter::sampleGcd;
    // Add any of xgcd, modInverse, lcm, gcdMany, continuedFraction, kronecker and domain: Code.java has their types.
    return code;
  }

  // ======== to here ========
}
