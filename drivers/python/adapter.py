"""Connects your code to gcdlab. This is the only file to change; protocol.py says what it may define."""

# ======== YOUR CODE: from here ========

NAME = "Python sample"


# A sample. Put your own in its place, as in: from my_package import gcd
def gcd(a, b):
    while b:
        a, b = b, a % b
    return abs(a)


# Add any of xgcd, mod_inverse, lcm, gcd_many, continued_fraction, kronecker and DOMAIN.
# For a type of your own or of fixed width, add encode and decode, as in: encode = numpy.uint64; DOMAIN = "u64"

# ======== to here ========
