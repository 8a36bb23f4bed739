"""Python's int. Its pow raises a ValueError where there is no inverse."""

import math
import platform

NAME = f"Python {platform.python_version()}"

gcd = math.gcd
lcm = math.lcm


def mod_inverse(a, m):
    return pow(a, -1, m)


def gcd_many(values):
    return math.gcd(*values)
