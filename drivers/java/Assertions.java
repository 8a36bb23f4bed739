import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** What the test of a finding uses. You need not change this file. */
final class Assertions<N> {
  final Code<N> code;

  Assertions(Code<N> code) {
    this.code = code;
  }

  public static void main(String[] arguments) throws Exception {
    Finding.test(new Assertions<>(Adapter.adapter()));
  }

  N fromHex(String hex) {
    return code.fromBig.apply(Protocol.fromHex(hex));
  }

  /** The numbers in `text`, which spaces separate. */
  List<N> listFromHex(String text) {
    List<N> values = new ArrayList<>();
    for (String word : text.split(" ")) if (!word.isEmpty()) values.add(fromHex(word));
    return values;
  }

  <T> T nullIfThrown(Callable<T> call) {
    try {
      return call.call();
    } catch (Exception | StackOverflowError | AssertionError thrown) {
      return null;
    }
  }

  void assertHex(String expected, List<N> values) {
    List<String> words = new ArrayList<>();
    for (N value : values) words.add(value == null ? "null" : Protocol.toHex(code.toBig.apply(value)));
    String actual = String.join(" ", words);
    if (!actual.equals(expected)) throw new AssertionError("expected " + expected + ", but got " + actual + " (hexadecimal)");
  }

  void assertBezout(N a, N b, List<N> triple) {
    BigInteger ax = code.toBig.apply(a).multiply(code.cofactorToBig.apply(triple.get(1)));
    BigInteger sum = ax.add(code.toBig.apply(b).multiply(code.cofactorToBig.apply(triple.get(2))));
    if (triple.size() != 3 || !sum.equals(code.toBig.apply(triple.get(0)))) {
      throw new AssertionError("a*x + b*y is " + sum + " for (g, x, y) = " + triple);
    }
  }
}
