// Go's math/big.

package main

import (
	"math/big"
	"runtime"
	"strings"
)

type Number = *big.Int
type Cofactor = *big.Int

func adapter() Adapter {
	return Adapter{
		Name: "Go " + strings.TrimPrefix(runtime.Version(), "go"),
		Gcd:  func(a, b Number) Number { return new(big.Int).GCD(nil, nil, a, b) },
		Xgcd: func(a, b Number) (Number, Cofactor, Cofactor) {
			x, y := new(big.Int), new(big.Int)
			return new(big.Int).GCD(x, y, a, b), x, y
		},
		ModInverse: func(a, m Number) (Number, bool) {
			inverse := new(big.Int).ModInverse(a, m)
			return inverse, inverse != nil
		},
		// It panics for an even n.
		Kronecker: big.Jacobi,
		Domain:    "kronecker:odd-modulus",
	}
}
