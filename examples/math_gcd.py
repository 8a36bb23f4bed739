"""Python's own integers behind gcdlab's line protocol.

    gcdlab check --exec "python3 math_gcd.py"

To check other Python code, copy this file and change the last lines.
"""

import math
import sys
import time


def serve(name, operations, integer=int):
    """Answers requests until the input ends. Each operation takes its operands as separate arguments."""
    kept, results, timed = [], [], None

    def reply(text):
        print("@gcdlab", text, flush=True)

    def operands(words):
        return [integer(int(word, 16)) for word in words]

    def answer(result):
        if result is None:
            return "none"
        values = result if isinstance(result, (list, tuple)) else [result]
        return " ".join(["ok"] + [format(int(value), "x") for value in values])

    reply(f"ready {' '.join(operations)} name={name}")
    for line in sys.stdin:
        word, *rest = line.split()
        try:
            if word == "clear":
                kept = []
                reply("ok")
            elif word == "keep":
                timed = operations[rest[0]]
                kept.append(operands(rest[1:]))
                reply("ok")
            elif word == "time":
                passes, elapsed, start = 0, 0, time.perf_counter_ns()
                while passes == 0 or elapsed < float(rest[0]) * 1e6:
                    results = [timed(*arguments) for arguments in kept]
                    passes += 1
                    elapsed = time.perf_counter_ns() - start
                reply(f"ns {elapsed / passes}")
            elif word == "answer":
                reply(answer(results[int(rest[0])]))
            else:
                reply(answer(operations[word](*operands(rest))))
        except MemoryError:
            raise
        except Exception as error:
            reply(" ".join(f"error {type(error).__name__}: {error}".split()))


if __name__ == "__main__":
    serve("python", {"gcd": math.gcd, "modInverse": lambda a, m: pow(a, -1, m), "lcm": math.lcm, "gcdMany": math.gcd})
