import java.math.BigInteger;

/** Java's BigInteger. Its modInverse throws where there is no inverse. */
final class Adapter {
  static Code<BigInteger> adapter() {
    var code = Code.onBigInteger("Java " + System.getProperty("java.version"));
    code.gcd = BigInteger::gcd;
    code.modInverse = BigInteger::modInverse;
    return code;
  }
}
