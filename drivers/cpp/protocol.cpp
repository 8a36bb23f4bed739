// gcdlab's line protocol, over the operations of adapter.cpp. You need not change this file.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <iterator>
#include <sstream>
#include <stdexcept>

#include <adapter.cpp>

#include "gcdlab-build.h"

namespace gcdlab {

using Code = decltype(::adapter());
using Value = Code::number_type;
using Words = std::vector<std::string>;

// One input, converted, and what came of its latest call.
struct Call {
  std::vector<Value> operands;
  // 0 where both operands are one object.
  std::size_t second = 1;
  Words operands_before;
  std::optional<Value> result;
  std::optional<std::tuple<Value, Code::cofactor_type, Code::cofactor_type>> triple;
  std::vector<Value> quotients;
  int symbol = 0;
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

using Pass = std::function<void(std::vector<Call> &)>;

// Every call is made in here, and no conversion: a profiler counts the instructions of the function of this name.
extern "C" void gcdlab_counted(const Pass &pass, std::vector<Call> &calls);
extern "C" void gcdlab_counted(const Pass &pass, std::vector<Call> &calls) { pass(calls); }

static void make_pass(const Pass &pass, std::vector<Call> &calls) {
  // Called so, it is neither inlined nor copied under another name.
  auto *volatile counted = gcdlab_counted;
  gcdlab_observer_enter();
  counted(pass, calls);
  gcdlab_observer_leave();
}

// The reply for an exception.
static std::string failure(const std::exception_ptr &thrown) {
  try {
    std::rethrow_exception(thrown);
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

class Server {
 public:
  Server() {
    if (!code.from_hex || !code.to_hex) throw std::runtime_error("a type of your own needs from_hex and to_hex");
    if (code.xgcd && !code.cofactor_to_hex) throw std::runtime_error("the type of cofactors needs cofactor_to_hex");
    offer("gcd", code.gcd, [this](Call &c, auto &in) { c.result = code.gcd(in[0], in[c.second]); });
    offer("xgcd", code.xgcd, [this](Call &c, auto &in) { c.triple = code.xgcd(in[0], in[c.second]); });
    offer("modInverse", code.mod_inverse,
          [this](Call &c, auto &in) { c.result = code.mod_inverse(in[0], in[c.second]); });
    offer("lcm", code.lcm, [this](Call &c, auto &in) { c.result = code.lcm(in[0], in[c.second]); });
    offer("gcdMany", code.gcd_many, [this](Call &c, auto &in) { c.result = code.gcd_many(in); });
    offer("continuedFraction", code.continued_fraction,
          [this](Call &c, auto &in) { c.quotients = code.continued_fraction(in[0], in[c.second]); });
    offer("kronecker", code.kronecker, [this](Call &c, auto &in) { c.symbol = code.kronecker(in[0], in[c.second]); });
  }

  std::string ready() const {
    std::string line = "ready";
    for (const Operation &operation : operations) line += ' ' + operation.name;
    line += (code.domain.empty() ? "" : " domain=" + code.domain) + " language=cpp";
    line += code.require.empty() ? "" : " require=" + code.require;
    return line + " " GCDLAB_BUILD_WORD " aliases=a=b name=" + code.name;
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
    if (request == "alias" && words.size() > 2) return call_once(Words(words.begin() + 2, words.end()), words[1]);
    return call_once(words, "");
  }

 private:
  struct Operation {
    std::string name;
    Pass pass;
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
    const std::string failed = call.thrown ? failure(call.thrown) : "";
    if (failed == "declined") return failed;
    const Words after = in_hex(call.operands);
    if (after != call.operands_before) return joined("mutated (hexadecimal)", after);
    if (call.thrown) return failed;
    if (operation.name == "continuedFraction") return joined("ok", in_hex(call.quotients));
    if (operation.name == "kronecker") return "ok " + fixed_to_hex(call.symbol);
    if (!call.triple) return call.result ? "ok " + code.to_hex(*call.result) : "none";
    const auto &[g, x, y] = *call.triple;
    return joined("ok", {code.to_hex(g), code.cofactor_to_hex(x), code.cofactor_to_hex(y)});
  }

  std::string call_once(const Words &words, const std::string &alias) const {
    const Operation &operation = operation_of(words);
    std::vector<Call> calls;
    calls.push_back(converted(words));
    if (!alias.empty()) {
      if (alias != "a=b" || operation.name == "gcdMany" || words[1] != words[2]) return "declined";
      calls[0].second = 0;
    }
    make_pass(operation.pass, calls);
    return answer(operation, calls[0]);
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
      for (std::size_t lap = 0; lap < laps; lap++) make_pass(kept_operation->pass, kept);
      passes += double(laps);
      elapsed = std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
      // The clock is read ever more rarely, so that its own cost is lost among quick passes.
      if (elapsed < wanted / 16) laps *= 2;
    } while (elapsed < wanted);
    answered = kept.size();
    return "ns " + std::to_string(std::max(elapsed, 1.0) / passes);
  }
};

static void send(const std::string &reply) {
  // The adapter may have given std::cout a buffer of its own.
  std::cout.flush();
  gcdlab_observer_begin_reply();
  std::puts(reply.substr(0, reply.find_first_of("\r\n")).c_str());
  std::fflush(stdout);
}

}  // namespace gcdlab

int main() try {
  gcdlab::Server server;
  gcdlab::send(server.ready());
  std::string line;
  line.reserve(GCDLAB_LINE_ROOM);
  while (!std::ferror(stdout) && std::getline(std::cin, line)) {
    const char *request = gcdlab_observer_read(line.data());
    if (!request) continue;
    std::istringstream words(request);
    try {
      gcdlab::send(server.reply(gcdlab::Words(std::istream_iterator<std::string>(words), {})));
    } catch (...) {
      gcdlab::send(gcdlab::failure(std::current_exception()));
    }
  }
} catch (...) {
  gcdlab::send(gcdlab::failure(std::current_exception()));
  return 1;
}
