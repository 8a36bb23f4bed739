// gcdlab's line protocol, over the operations of adapter.cpp. You need not change this file.
#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <iterator>
#include <sstream>
#include <stdexcept>

#include <adapter.cpp>

namespace gcdlab {

using Code = decltype(::adapter());
using Value = Code::number_type;
using Words = std::vector<std::string>;

// One input, converted, and what came of its latest call.
struct Call {
  std::vector<Value> operands;
  Words operands_before;
  std::optional<Value> result;
  std::optional<std::tuple<Value, Code::cofactor_type, Code::cofactor_type>> triple;
  std::vector<Value> quotients;
  std::exception_ptr thrown;
};

// Every result is stored, so the compiler can drop no call.
template <class Function> static void call_each(std::vector<Call> &calls, Function function) {
  for (Call &call : calls) {
    try {
      function(call, call.operands);
      if (call.thrown) call.thrown = nullptr;
    } catch (...) {
      call.thrown = std::current_exception();
    }
  }
}

class Server {
 public:
  Server() {
    if (!code.from_hex || !code.to_hex) throw std::runtime_error("a type of your own needs from_hex and to_hex");
    if (code.xgcd && !code.cofactor_to_hex) throw std::runtime_error("the type of cofactors needs cofactor_to_hex");
    offer("gcd", code.gcd, [this](Call &c, auto &in) { c.result = code.gcd(in[0], in[1]); });
    offer("xgcd", code.xgcd, [this](Call &c, auto &in) { c.triple = code.xgcd(in[0], in[1]); });
    offer("modInverse", code.mod_inverse, [this](Call &c, auto &in) { c.result = code.mod_inverse(in[0], in[1]); });
    offer("lcm", code.lcm, [this](Call &c, auto &in) { c.result = code.lcm(in[0], in[1]); });
    offer("gcdMany", code.gcd_many, [this](Call &c, auto &in) { c.result = code.gcd_many(in); });
    offer("continuedFraction", code.continued_fraction,
          [this](Call &c, auto &in) { c.quotients = code.continued_fraction(in[0], in[1]); });
  }

  std::string ready() const {
    std::string line = "ready";
    for (const Operation &operation : operations) line += ' ' + operation.name;
    return line + (code.domain.empty() ? "" : " domain=" + code.domain) + " language=cpp name=" + code.name;
  }

  std::string reply(const Words &words) {
    const std::string request = words.empty() ? "" : words[0], argument = words.size() == 2 ? words[1] : "";
    if (request == "keep") return keep(Words(words.begin() + 1, words.end()));
    if (request == "time") return time(decimal(argument, "0123456789.e+-"));
    if (request == "clear") {
      kept.clear();
      answered = 0;
      return "ok";
    }
    if (request == "answer") {
      const double index = decimal(argument, "0123456789");
      if (index >= double(answered)) throw std::runtime_error("no such answer");
      return answer(*kept_operation, kept[std::size_t(index)]);
    }
    const Operation &operation = operation_of(words);
    std::vector<Call> calls;
    calls.push_back(converted(words));
    operation.make_pass(calls);
    return answer(operation, calls[0]);
  }

 private:
  struct Operation {
    std::string name;
    std::function<void(std::vector<Call> &)> make_pass;
  };

  const Code code = completed(::adapter());
  std::vector<Operation> operations;
  const Operation *kept_operation = nullptr;
  std::vector<Call> kept;
  std::size_t answered = 0;

  template <class Given, class Function> void offer(const char *name, const Given &given, Function function) {
    if (given) operations.push_back({name, [function](std::vector<Call> &calls) { call_each(calls, function); }});
  }

  static double decimal(const std::string &word, const char *allowed) {
    char *end;
    const double value = std::strtod(word.c_str(), &end);
    if (!word.empty() && !*end && value >= 0 && word.find_first_not_of(allowed) == word.npos) return value;
    throw std::runtime_error("it takes one decimal number");
  }

  const Operation &operation_of(const Words &words) const {
    for (const Operation &operation : operations) {
      if (words.empty() || words[0] != operation.name) continue;
      if (operation.name != "gcdMany" && words.size() != 3) throw std::runtime_error("it takes two operands");
      return operation;
    }
    throw std::runtime_error("unknown request");
  }

  Call converted(const Words &words) const {
    Call call;
    for (auto word = words.begin() + 1; word != words.end(); ++word) {
      if (*word == "-" || word->find_first_not_of("0123456789abcdefABCDEF", word->front() == '-') != word->npos) {
        throw std::runtime_error("an operand is not hexadecimal");
      }
      call.operands.push_back(code.from_hex(*word));
    }
    call.operands_before = in_hex(call.operands);
    return call;
  }

  Words in_hex(const std::vector<Value> &values) const {
    Words words;
    for (const Value &value : values) words.push_back(code.to_hex(value));
    return words;
  }

  static std::string joined(std::string line, const Words &words) {
    for (const std::string &word : words) line += ' ' + word;
    return line;
  }

  std::string answer(const Operation &operation, const Call &call) const {
    if (call.thrown) std::rethrow_exception(call.thrown);
    const Words after = in_hex(call.operands);
    if (after != call.operands_before) return joined("mutated (hexadecimal)", after);
    if (operation.name == "continuedFraction") return joined("ok", in_hex(call.quotients));
    if (!call.triple) return call.result ? "ok " + code.to_hex(*call.result) : "none";
    const auto &[g, x, y] = *call.triple;
    return joined("ok", {code.to_hex(g), code.cofactor_to_hex(x), code.cofactor_to_hex(y)});
  }

  std::string keep(const Words &words) {
    const Operation &operation = operation_of(words);
    if (!kept.empty() && &operation != kept_operation) throw std::runtime_error("the kept inputs have another operation");
    kept.push_back(converted(words));
    kept_operation = &operation;
    return "ok";
  }

  std::string time(double milliseconds) {
    if (kept.empty()) throw std::runtime_error("no inputs are kept");
    const double wanted = 1e6 * milliseconds;
    double elapsed, passes = 0;
    std::size_t laps = 1;
    const auto start = std::chrono::steady_clock::now();
    do {
      for (std::size_t lap = 0; lap < laps; lap++) kept_operation->make_pass(kept);
      passes += double(laps);
      elapsed = std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
      // The clock is read ever more rarely, so that its own cost is lost among quick passes.
      if (elapsed < wanted / 16) laps *= 2;
    } while (elapsed < wanted);
    answered = kept.size();
    return "ns " + std::to_string(std::max(elapsed, 1.0) / passes);
  }
};

// Within a handler: the reply for its exception.
static std::string failure() {
  try {
    throw;
  } catch (const Declined &) {
    return "declined";
  } catch (const std::bad_alloc &) {
    // A process without memory would fail innocent inputs next.
    std::cerr << "out of memory\n";
    std::exit(1);
  } catch (const std::exception &error) {
    return std::string("error ") + error.what();
  } catch (...) {
    return "error an exception that is no std::exception";
  }
}

static void send(const std::string &reply) {
  std::cout << "@gcdlab " + reply.substr(0, reply.find_first_of("\r\n")) << std::endl;
}

}  // namespace gcdlab

int main() try {
  gcdlab::Server server;
  gcdlab::send(server.ready());
  for (std::string line; std::cout && std::getline(std::cin, line);) {
    std::istringstream words(line);
    try {
      gcdlab::send(server.reply(gcdlab::Words(std::istream_iterator<std::string>(words), {})));
    } catch (...) {
      gcdlab::send(gcdlab::failure());
    }
  }
} catch (...) {
  gcdlab::send(gcdlab::failure());
  return 1;
}
