// What adapter.go gives to the driver. You need not change this file.

package main

import (
	"errors"
	"fmt"
	"math/big"
	"reflect"
)

// Adapter holds the operations that you have; leave out the others. A panic is the call's error.
type Adapter struct {
	Name string
	// Limits beyond those of a built-in integer type, such as "u256" or "positive,odd-modulus".
	Domain string
	// What the code promises beyond a right answer, such as "checked-overflow".
	Require string

	Gcd               func(a, b Number) Number
	Xgcd              func(a, b Number) (g Number, x, y Cofactor)
	ModInverse        func(a, m Number) (inverse Number, exists bool)
	Lcm               func(a, b Number) Number
	GcdMany           func(values []Number) Number
	ContinuedFraction func(p, q Number) []Number
	Kronecker         func(a, n Number) int

	// Only for a type of your own, and never timed.
	FromBig func(*big.Int) Number
	ToBig   func(Number) *big.Int
	// Only where cofactors have a second type of your own.
	CofactorToBig func(Cofactor) *big.Int
}

// ErrDeclined is what to panic with for an input outside the documented domain.
var ErrDeclined = errors.New("declined")

// builtInWidth is "u64" and the like; empty where Number is no built-in integer type.
func builtInWidth() string {
	value := reflect.ValueOf(new(Number)).Elem()
	switch {
	case value.CanInt():
		return fmt.Sprint("i", value.Type().Bits())
	case value.CanUint():
		return fmt.Sprint("u", value.Type().Bits())
	}
	return ""
}

func builtInFromBig(given *big.Int) (number Number) {
	value := reflect.ValueOf(&number).Elem()
	switch {
	case value.CanInt() && given.IsInt64() && !value.OverflowInt(given.Int64()):
		value.SetInt(given.Int64())
	case value.CanUint() && given.IsUint64() && !value.OverflowUint(given.Uint64()):
		value.SetUint(given.Uint64())
	case value.CanInt() || value.CanUint():
		panic(ErrDeclined)
	default:
		value.Set(reflect.ValueOf(given))
	}
	return number
}

func builtInToBig(given interface{}) *big.Int {
	switch value := reflect.ValueOf(given); {
	case value.CanInt():
		return big.NewInt(value.Int())
	case value.CanUint():
		return new(big.Int).SetUint64(value.Uint())
	}
	return new(big.Int).Set(given.(*big.Int))
}

// completedAdapter has the conversions and the domain that follow from its types.
func completedAdapter() Adapter {
	code, width := adapter(), builtInWidth()
	_, isBig := interface{}(new(Number)).(**big.Int)
	if code.FromBig == nil || code.ToBig == nil {
		if width == "" && !isBig {
			panic("a type of your own needs FromBig and ToBig")
		}
		code.FromBig = builtInFromBig
		code.ToBig = func(value Number) *big.Int { return builtInToBig(value) }
		if width != "" && code.Domain != "" {
			width += ","
		}
		code.Domain = width + code.Domain
	}
	if code.CofactorToBig == nil {
		code.CofactorToBig = func(value Cofactor) *big.Int {
			if number, ok := interface{}(value).(Number); ok {
				return code.ToBig(number)
			}
			return builtInToBig(value)
		}
	}
	return code
}
