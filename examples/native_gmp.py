"""Native GMP, through gmpy2 (Debian: python3-gmpy2).

    gcdlab bench --exec "/usr/bin/python3 native_gmp.py"

Its times include Python's cost of a call, which shows at 64 bits.
"""

import sys

sys.dont_write_bytecode = True

import gmpy2
from math_gcd import serve

operations = {"gcd": gmpy2.gcd, "xgcd": gmpy2.gcdext, "modInverse": gmpy2.invert, "lcm": gmpy2.lcm}
serve("native GMP", {**operations, "kronecker": gmpy2.kronecker}, gmpy2.mpz)
