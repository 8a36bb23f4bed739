"""gcdlab's line protocol, over the operations of adapter.py. You need not change this file.

adapter.py defines any of these:

    gcd(a, b), lcm(a, b), gcd_many(values)    a number
    xgcd(a, b)                                (g, x, y)
    mod_inverse(a, m)                         a number; None, or an exception, where there is none
    continued_fraction(p, q)                  a list
    kronecker(a, n)                           -1, 0 or 1, as an int
    NAME, DOMAIN                              as in "My library" and "u256,odd-modulus"
    REQUIRE                                   what it promises beyond a right answer, as in "checked-overflow"
    encode(integer), decode(value)            to and from a type of your own; never timed
"""

import importlib
import itertools
import math
import operator
import re
import sys
import time

FUNCTIONS = {
    "gcd": "gcd",
    "xgcd": "xgcd",
    "modInverse": "mod_inverse",
    "lcm": "lcm",
    "gcdMany": "gcd_many",
    "continuedFraction": "continued_fraction",
    "kronecker": "kronecker",
}


class Declined(Exception):
    """Raise this for an input outside the documented domain. Any other exception is the call's error."""


def require(condition, complaint):
    if not condition:
        raise ValueError(complaint)


def failure(error):
    # A process without memory would fail innocent inputs next.
    if isinstance(error, MemoryError):
        raise error
    return "declined" if isinstance(error, Declined) else f"error {type(error).__name__}: {error}"


def make_pass(function, inputs):
    """The result or the exception of each call. The loop runs in C, so that little but the calls is timed."""
    results, remaining = [], iter(inputs)
    while len(results) < len(inputs):
        try:
            results.extend(itertools.starmap(function, remaining))
            if len(results) < len(inputs):
                results.append(StopIteration())
        except Exception as error:
            results.append(error)
    return results


class Server:
    def __init__(self):
        self.adapter = adapter = importlib.import_module("adapter")
        self.functions = {word: getattr(adapter, name) for word, name in FUNCTIONS.items() if hasattr(adapter, name)}
        self.encode = getattr(adapter, "encode", int)
        # Unlike int, index refuses a float, which would hide a loss of precision.
        self.decode = getattr(adapter, "decode", operator.index)
        self.kept, self.before, self.results, self.kept_operation = [], [], [], None

    def ready(self):
        values = {
            "domain": getattr(self.adapter, "DOMAIN", ""),
            "language": "python",
            "require": getattr(self.adapter, "REQUIRE", ""),
            "aliases": "" if self.encode is int else "a=b",
        }
        words = [*self.functions, *(f"{key}={value}" for key, value in values.items() if value)]
        return f"ready {' '.join(words)} name={getattr(self.adapter, 'NAME', '')}"

    def in_hex(self, values):
        return " ".join(format(self.decode(value), "x") for value in values)

    def operands_in_hex(self, operation, arguments):
        return self.in_hex(arguments[0] if operation == "gcdMany" else arguments)

    def read_arguments(self, operation="", *words):
        require(operation in self.functions, "unknown request")
        require(operation == "gcdMany" or len(words) == 2, "it takes two operands")
        require(all(re.fullmatch("-?[0-9a-fA-F]+", word) for word in words), "an operand is not hexadecimal")
        operands = [self.encode(int(word, 16)) for word in words]
        return (operands,) if operation == "gcdMany" else tuple(operands)

    def answer(self, operation, arguments, before, result):
        if isinstance(result, (Declined, MemoryError)):
            return failure(result)
        after = self.operands_in_hex(operation, arguments)
        if after != before:
            return f"mutated (hexadecimal) {after}"
        if isinstance(result, Exception):
            return failure(result)
        if result is None:
            return "none"
        is_list = operation in ("xgcd", "continuedFraction")
        # A generator would do its work after the clock has stopped.
        if is_list and not hasattr(result, "__len__"):
            return f"invalid a {type(result).__name__}, not a list or a tuple"
        try:
            if operation == "kronecker":
                return f"ok {operator.index(result):x}"
            return f"ok {self.in_hex(result if is_list else [result])}"
        except (TypeError, ValueError) as error:
            return f"invalid {error}"

    def call_once(self, operation, arguments):
        before = self.operands_in_hex(operation, arguments)
        return self.answer(operation, arguments, before, *make_pass(self.functions[operation], [arguments]))

    def call_aliased(self, alias="", *words):
        arguments = self.read_arguments(*words)
        if alias != "a=b" or words[0] == "gcdMany" or words[1] != words[2]:
            return "declined"
        return self.call_once(words[0], arguments[:1] * 2)

    def time(self, milliseconds):
        require(0 <= milliseconds < math.inf and self.kept, "time needs milliseconds and kept inputs")
        function, wanted, passes, laps = self.functions[self.kept_operation], 1e6 * milliseconds, 0, 1
        start = time.perf_counter_ns()
        while True:
            for _ in range(laps):
                self.results = make_pass(function, self.kept)
            passes += laps
            elapsed = time.perf_counter_ns() - start
            if elapsed >= wanted:
                return f"ns {max(elapsed, 1) / passes:.3f}"
            # The clock is read ever more rarely, so that its own cost is lost among quick passes.
            if elapsed < wanted / 16:
                laps *= 2

    def reply(self, request="", *words):
        if request == "clear":
            self.kept, self.before, self.results = [], [], []
            return "ok"
        if request == "keep":
            arguments = self.read_arguments(*words)
            require(not self.kept or words[0] == self.kept_operation, "the kept inputs have another operation")
            self.before.append(self.operands_in_hex(words[0], arguments))
            self.kept.append(arguments)
            self.kept_operation = words[0]
            return "ok"
        if request == "time":
            return self.time(float(" ".join(words)))
        if request == "answer":
            index = int(" ".join(words))
            require(0 <= index < len(self.results), "no such answer")
            return self.answer(self.kept_operation, self.kept[index], self.before[index], self.results[index])
        if request == "alias":
            return self.call_aliased(*words)
        return self.call_once(request, self.read_arguments(request, *words))


def main():
    output = sys.stdout
    output.reconfigure(encoding="utf-8", errors="replace")

    def send(reply):
        output.write(f"@gcdlab {' '.join(reply.split())}\n")
        output.flush()

    server = Server()
    send(server.ready())
    for line in sys.stdin:
        try:
            send(server.reply(*line.split()))
        except Exception as error:
            send(failure(error))
