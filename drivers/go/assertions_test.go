// What the test of a finding uses. You need not change this file.

package main

import (
	"math/big"
	"strings"
	"testing"
)

var code = completedAdapter()

func fromHex(word string) Number { return code.FromBig(bigFromHex(word)) }

// listFromHex takes the numbers in one string, separated by spaces.
func listFromHex(text string) (values []Number) {
	for _, word := range strings.Fields(text) {
		values = append(values, fromHex(word))
	}
	return values
}

func ignoringPanic(call func()) {
	defer func() { _ = recover() }()
	call()
}

// assertHex takes the expected values in one string, separated by spaces.
func assertHex(t *testing.T, expected string, values ...Number) {
	t.Helper()
	if actual := strings.TrimSpace(newDriverServer(code).inHex(values...)); actual != expected {
		t.Fatalf("expected %s, but got %s (hexadecimal)", expected, actual)
	}
}

func assertBezout(t *testing.T, a Number, x Cofactor, b Number, y Cofactor, g Number) {
	t.Helper()
	sum := new(big.Int).Mul(code.ToBig(a), code.CofactorToBig(x))
	if sum.Add(sum, new(big.Int).Mul(code.ToBig(b), code.CofactorToBig(y))).Cmp(code.ToBig(g)) != 0 {
		t.Fatalf("a·x + b·y is %v, not %v", sum, code.ToBig(g))
	}
}
