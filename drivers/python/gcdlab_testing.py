"""What the test of a finding uses. You need not change this file."""

import operator
import os
import re

import adapter


def encoded(*integers):
    return list(map(getattr(adapter, "encode", int), integers))


def decoded(*values):
    return list(map(getattr(adapter, "decode", operator.index), values))


def assert_equal(actual, expected):
    if actual != expected:
        raise AssertionError(f"expected {expected}, but got {actual}")


def none_if_raised(call):
    try:
        return call()
    except Exception:
        return None


def run_finding(folder):
    path = os.path.join(folder, "finding.py")
    with open(path, encoding="utf-8-sig") as file:
        source = file.read()
    # A test that was copied from the terminal is indented as a whole.
    margin = re.search(r"(?m)^ *(?=[^#\s])", source).group()
    names = {}
    exec(compile(re.sub(f"(?m)^{margin}", "", source), path, "exec"), names)
    names["test_finding"]()
