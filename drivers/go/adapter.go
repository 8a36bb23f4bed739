// Connects your code to gcdlab. This is the only file to change.

package main

// ======== YOUR CODE: from here ========

// Any integer type, or *big.Int. For a type of your own, also set FromBig and ToBig below.
type Number = uint64
type Cofactor = int64

// A sample. Put your own in its place, as in: import "example.com/you/arith"
func sampleGcd(a, b Number) Number {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func adapter() Adapter {
	// Add any of Xgcd, ModInverse, Lcm, GcdMany, ContinuedFraction, Kronecker and Domain: contract.go has their types.
	return Adapter{Name: "Go sample", Gcd: sampleGcd}
}

// ======== to here ========
