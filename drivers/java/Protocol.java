import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** gcdlab's line protocol, over the operations of Adapter.java. You need not change this file. */
final class Protocol<N> {
  /** One input, converted, and what came of its latest call. */
  private static final class Call<N> {
    List<N> operands = new ArrayList<>();
    N a, b, result;
    String before;
    List<N> results;
    Integer symbol;
    Throwable thrown;
  }

  private interface Operation<N> {
    void apply(Call<N> call) throws Exception;
  }

  private final Code<N> code;
  private final Map<String, Operation<N>> operations = new LinkedHashMap<>();
  private final List<Call<N>> kept = new ArrayList<>();
  private String keptOperation;
  private int answered;

  private Protocol(Code<N> code) {
    this.code = code;
    if (code.gcd != null) operations.put("gcd", c -> c.result = code.gcd.apply(c.a, c.b));
    if (code.xgcd != null) operations.put("xgcd", c -> c.results = code.xgcd.apply(c.a, c.b));
    if (code.modInverse != null) operations.put("modInverse", c -> c.result = code.modInverse.apply(c.a, c.b));
    if (code.lcm != null) operations.put("lcm", c -> c.result = code.lcm.apply(c.a, c.b));
    if (code.gcdMany != null) operations.put("gcdMany", c -> c.result = code.gcdMany.apply(c.operands));
    if (code.continuedFraction != null) {
      operations.put("continuedFraction", c -> c.results = code.continuedFraction.apply(c.a, c.b));
    }
    if (code.kronecker != null) operations.put("kronecker", c -> c.symbol = code.kronecker.apply(c.a, c.b));
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) throw new IllegalArgumentException(complaint);
  }

  /** Through bytes, since BigInteger reads text in quadratic time. */
  static BigInteger fromHex(String word) {
    int first = word.startsWith("-") ? 1 : 0;
    require(word.length() > first, "an operand is not hexadecimal");
    byte[] bytes = new byte[(word.length() - first + 1) / 2];
    for (int place = 0; place < word.length() - first; place++) {
      int digit = Character.digit(word.charAt(word.length() - 1 - place), 16);
      require(digit >= 0, "an operand is not hexadecimal");
      bytes[bytes.length - 1 - place / 2] |= (byte) (digit << 4 * (place % 2));
    }
    return new BigInteger(first == 1 ? -1 : 1, bytes);
  }

  static String toHex(BigInteger value) {
    StringBuilder hex = new StringBuilder();
    for (byte pair : value.abs().toByteArray()) {
      hex.append(Character.forDigit(pair >> 4 & 15, 16)).append(Character.forDigit(pair & 15, 16));
    }
    int first = 0;
    while (first < hex.length() - 1 && hex.charAt(first) == '0') first++;
    return (value.signum() < 0 ? "-" : "") + hex.substring(first);
  }

  /** Values from the index `cofactors` on are cofactors. */
  private String inHex(List<N> values, int cofactors) {
    StringBuilder line = new StringBuilder();
    int index = 0;
    for (N value : values) line.append(' ').append(toHex((index++ < cofactors ? code.toBig : code.cofactorToBig).apply(value)));
    return line.toString();
  }

  private Call<N> readCall(List<String> words) {
    require(!words.isEmpty() && operations.containsKey(words.get(0)), "unknown request");
    require(words.get(0).equals("gcdMany") || words.size() == 3, "it takes two operands");
    Call<N> call = new Call<>();
    for (String word : words.subList(1, words.size())) call.operands.add(code.fromBig.apply(fromHex(word)));
    if (words.size() == 3) {
      call.a = call.operands.get(0);
      call.b = call.operands.get(1);
    }
    call.before = inHex(call.operands, Integer.MAX_VALUE);
    return call;
  }

  private static <N> void makePass(Operation<N> operation, List<Call<N>> calls) {
    for (int index = 0; index < calls.size(); index++) {
      Call<N> call = calls.get(index);
      try {
        call.thrown = null;
        operation.apply(call);
      } catch (Exception | StackOverflowError | AssertionError thrown) {
        call.thrown = thrown;
      }
    }
  }

  private static String failure(Throwable thrown) {
    return thrown instanceof Code.Declined ? "declined" : "error " + thrown.toString().replaceAll("\\s+", " ");
  }

  private String answer(String operation, Call<N> call) {
    if (call.thrown instanceof Code.Declined) return "declined";
    String after = inHex(call.operands, Integer.MAX_VALUE);
    if (!after.equals(call.before)) return "mutated (hexadecimal)" + after;
    if (call.thrown != null) return failure(call.thrown);
    if (call.symbol != null) return "ok " + Integer.toString(call.symbol, 16);
    if (call.results != null) return "ok" + inHex(call.results, operation.equals("xgcd") ? 1 : Integer.MAX_VALUE);
    return call.result == null ? "none" : "ok " + toHex(code.toBig.apply(call.result));
  }

  private String callOnce(String operation, Call<N> call) {
    makePass(operations.get(operation), new ArrayList<>(List.of(call)));
    return answer(operation, call);
  }

  private String callAliased(String alias, List<String> words) {
    Call<N> call = readCall(words);
    if (!alias.equals("a=b") || words.get(0).equals("gcdMany") || !words.get(1).equals(words.get(2))) return "declined";
    call.b = call.a;
    call.operands.set(1, call.a);
    return callOnce(words.get(0), call);
  }

  private String time(double milliseconds) {
    require(milliseconds >= 0 && Double.isFinite(milliseconds) && !kept.isEmpty(), "time needs milliseconds and kept inputs");
    Operation<N> operation = operations.get(keptOperation);
    double wanted = 1e6 * milliseconds;
    long passes = 0, laps = 1, elapsed, start = System.nanoTime();
    do {
      for (long lap = 0; lap < laps; lap++) makePass(operation, kept);
      passes += laps;
      elapsed = System.nanoTime() - start;
      // The clock is read ever more rarely, so that its own cost is lost among quick passes.
      if (elapsed < wanted / 16) laps *= 2;
    } while (elapsed < wanted);
    answered = kept.size();
    return "ns " + java.math.BigDecimal.valueOf((double) Math.max(elapsed, 1) / passes).toPlainString();
  }

  private String reply(List<String> words) {
    String request = words.get(0), argument = words.size() == 2 ? words.get(1) : "";
    switch (request) {
      case "clear":
        kept.clear();
        answered = 0;
        return "ok";
      case "keep":
        Call<N> converted = readCall(words.subList(1, words.size()));
        require(kept.isEmpty() || words.get(1).equals(keptOperation), "the kept inputs have another operation");
        keptOperation = words.get(1);
        kept.add(converted);
        return "ok";
      case "time":
        return time(Double.parseDouble(argument));
      case "answer":
        int index = Integer.parseInt(argument);
        require(index >= 0 && index < answered, "no such answer");
        return answer(keptOperation, kept.get(index));
      case "alias":
        require(words.size() > 2, "unknown request");
        return callAliased(words.get(1), words.subList(2, words.size()));
      default:
        return callOnce(request, readCall(words));
    }
  }

  private String ready() {
    String domain = code.width + (code.width.isEmpty() || code.domain.isEmpty() ? "" : ",") + code.domain;
    String offered = String.join(" ", operations.keySet()) + (domain.isEmpty() ? "" : " domain=" + domain);
    String promised = code.require.isEmpty() ? "" : " require=" + code.require;
    String aliases = code.width.isEmpty() ? " aliases=a=b" : "";
    return "ready " + offered + " language=java" + promised + aliases + " name=" + code.name;
  }

  private static void send(PrintStream output, String reply) throws IOException {
    output.write(("@gcdlab " + reply + "\n").getBytes(StandardCharsets.UTF_8));
    output.flush();
  }

  public static void main(String[] arguments) throws IOException {
    PrintStream output = System.out;
    Protocol<?> server = new Protocol<>(Adapter.adapter());
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    send(output, server.ready());
    for (String line; (line = requests.readLine()) != null; ) {
      try {
        send(output, server.reply(Arrays.asList(line.trim().split(" "))));
      } catch (RuntimeException thrown) {
        send(output, failure(thrown));
      }
    }
    // The code under test may have left threads that would keep the process alive.
    System.exit(0);
  }
}
