// gcdlab's line protocol, over the operations of adapter.go. You need not change this file.

package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"math"
	"math/big"
	"os"
	"strconv"
	"strings"
	"time"
)

// driverCall is one input, converted, and what came of its latest call.
type driverCall struct {
	operands  []Number
	before    string
	result    Number
	x, y      Cofactor
	exists    bool
	quotients []Number
	symbol    int
	failure   string
}

type driverServer struct {
	code          Adapter
	names         []string
	operations    map[string]func(*driverCall)
	kept          []driverCall
	keptOperation string
	answered      int
}

func newDriverServer(code Adapter) *driverServer {
	s := &driverServer{code: code, operations: map[string]func(*driverCall){}}
	offer := func(name string, given bool, apply func(*driverCall)) {
		if given {
			s.names, s.operations[name] = append(s.names, name), apply
		}
	}
	offer("gcd", code.Gcd != nil, func(c *driverCall) { c.result = code.Gcd(c.operands[0], c.operands[1]) })
	offer("xgcd", code.Xgcd != nil, func(c *driverCall) { c.result, c.x, c.y = code.Xgcd(c.operands[0], c.operands[1]) })
	offer("modInverse", code.ModInverse != nil, func(c *driverCall) {
		c.result, c.exists = code.ModInverse(c.operands[0], c.operands[1])
	})
	offer("lcm", code.Lcm != nil, func(c *driverCall) { c.result = code.Lcm(c.operands[0], c.operands[1]) })
	offer("gcdMany", code.GcdMany != nil, func(c *driverCall) { c.result = code.GcdMany(c.operands) })
	offer("continuedFraction", code.ContinuedFraction != nil, func(c *driverCall) {
		c.quotients = code.ContinuedFraction(c.operands[0], c.operands[1])
	})
	offer("kronecker", code.Kronecker != nil, func(c *driverCall) {
		c.symbol = code.Kronecker(c.operands[0], c.operands[1])
	})
	return s
}

func panicReply(reason interface{}) string {
	if reason == ErrDeclined {
		return "declined"
	}
	return strings.Join(strings.Fields(fmt.Sprint("error ", reason)), " ")
}

// makePass recovers once for each panic, not once for each call, which would be timed.
func makePass(apply func(*driverCall), calls []driverCall) {
	for next := 0; next < len(calls); next++ {
		func() {
			defer func() {
				if next < len(calls) {
					calls[next].failure = panicReply(recover())
				}
			}()
			for ; next < len(calls); next++ {
				calls[next].failure = ""
				apply(&calls[next])
			}
		}()
	}
}

// bigFromHex goes through bytes, since SetString takes quadratic time.
func bigFromHex(word string) *big.Int {
	digits := strings.TrimPrefix(word, "-")
	bytes, err := hex.DecodeString(strings.Repeat("0", len(digits)%2) + digits)
	if err != nil || digits == "" {
		panic("an operand is not hexadecimal")
	}
	value := new(big.Int).SetBytes(bytes)
	if digits != word {
		value.Neg(value)
	}
	return value
}

func (s *driverServer) inHex(values ...Number) string {
	var line strings.Builder
	for _, value := range values {
		line.WriteString(" " + s.code.ToBig(value).Text(16))
	}
	return line.String()
}

func (s *driverServer) readCall(words []string) (call driverCall) {
	if len(words) == 0 || s.operations[words[0]] == nil {
		panic("unknown request")
	}
	if words[0] != "gcdMany" && len(words) != 3 {
		panic("it takes two operands")
	}
	for _, word := range words[1:] {
		call.operands = append(call.operands, s.code.FromBig(bigFromHex(word)))
	}
	call.before = s.inHex(call.operands...)
	return call
}

func (s *driverServer) answer(operation string, call *driverCall) string {
	switch after := s.inHex(call.operands...); {
	case after != call.before && call.failure != "declined":
		return "mutated (hexadecimal)" + after
	case call.failure != "":
		return call.failure
	case operation == "modInverse" && !call.exists:
		return "none"
	case operation == "continuedFraction":
		return "ok" + s.inHex(call.quotients...)
	case operation == "kronecker":
		return fmt.Sprintf("ok %x", call.symbol)
	case operation == "xgcd":
		return fmt.Sprintf("ok%s %x %x", s.inHex(call.result), s.code.CofactorToBig(call.x), s.code.CofactorToBig(call.y))
	}
	return "ok" + s.inHex(call.result)
}

func (s *driverServer) callOnce(operation string, call driverCall) string {
	calls := []driverCall{call}
	makePass(s.operations[operation], calls)
	return s.answer(operation, &calls[0])
}

func (s *driverServer) time(word string) string {
	milliseconds, err := strconv.ParseFloat(word, 64)
	if err != nil || !(milliseconds >= 0) || math.IsInf(milliseconds, 0) || len(s.kept) == 0 {
		panic("time needs milliseconds and kept inputs")
	}
	wanted, apply := 1e6*milliseconds, s.operations[s.keptOperation]
	for passes, laps, start := 0, 1, time.Now(); ; {
		for lap := 0; lap < laps; lap++ {
			makePass(apply, s.kept)
		}
		passes += laps
		elapsed := float64(time.Since(start))
		if elapsed >= wanted {
			s.answered = len(s.kept)
			return fmt.Sprintf("ns %.3f", math.Max(elapsed, 1)/float64(passes))
		}
		// The clock is read ever more rarely, so that its own cost is lost among quick passes.
		if elapsed < wanted/16 {
			laps *= 2
		}
	}
}

func (s *driverServer) reply(words []string) (text string) {
	defer func() {
		if text == "" {
			text = panicReply(recover())
		}
	}()
	switch {
	case len(words) == 1 && words[0] == "clear":
		s.kept, s.answered = nil, 0
		return "ok"
	case len(words) > 1 && words[0] == "keep":
		call := s.readCall(words[1:])
		if len(s.kept) > 0 && words[1] != s.keptOperation {
			panic("the kept inputs have another operation")
		}
		s.kept, s.keptOperation = append(s.kept, call), words[1]
		return "ok"
	case len(words) == 2 && words[0] == "time":
		return s.time(words[1])
	case len(words) == 2 && words[0] == "answer":
		index, err := strconv.Atoi(words[1])
		if err != nil || index < 0 || index >= s.answered {
			panic("no such answer")
		}
		return s.answer(s.keptOperation, &s.kept[index])
	case len(words) > 2 && words[0] == "alias":
		call := s.readCall(words[2:])
		if words[1] != "a=b" || words[2] == "gcdMany" || words[3] != words[4] {
			return "declined"
		}
		call.operands[1] = call.operands[0]
		return s.callOnce(words[2], call)
	}
	call := s.readCall(words)
	return s.callOnce(words[0], call)
}

func main() {
	server, requests := newDriverServer(completedAdapter()), bufio.NewReader(os.Stdin)
	ready := strings.Join(server.names, " ")
	if server.code.Domain != "" {
		ready += " domain=" + server.code.Domain
	}
	ready += " language=go"
	if server.code.Require != "" {
		ready += " require=" + server.code.Require
	}
	if builtInWidth() == "" {
		ready += " aliases=a=b"
	}
	fmt.Printf("@gcdlab ready %s name=%s\n", ready, server.code.Name)
	for {
		line, _ := requests.ReadString('\n')
		if line == "" {
			return
		}
		fmt.Println("@gcdlab", server.reply(strings.Fields(line)))
	}
}
