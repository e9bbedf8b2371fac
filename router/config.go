package router

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/money"
)

// PathType says where a payment's paths come from.
type PathType uint8

// All but Current are computed from capacities, and kept while a destination is in use.
const (
	Current   PathType = iota // chosen for each payment, from the latest balances and prices
	KSP                       // the k shortest
	Heuristic                 // the k with the most funds
	EDW                       // edge-disjoint widest
	EDS                       // edge-disjoint shortest
)

// Order says which of the units or payments that wait goes first.
type Order uint8

// The paper's four scheduling algorithms.
const (
	LIFO Order = iota // the newest
	FIFO              // the oldest
	SPF               // the smallest
	EDF               // the one with the earliest deadline
)

var (
	pathTypeNames = []string{"current", "ksp", "heuristic", "edw", "eds"}
	orderNames    = []string{"lifo", "fifo", "spf", "edf"}
)

func (t PathType) String() string { return name(pathTypeNames, t) }
func (o Order) String() string    { return name(orderNames, o) }

// MarshalText writes the name in lower case.
func (t PathType) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// MarshalText writes the name in lower case.
func (o Order) MarshalText() ([]byte, error) { return []byte(o.String()), nil }

// UnmarshalText reads a name in any letter case.
func (t *PathType) UnmarshalText(text []byte) error {
	return parse(t, "path type", pathTypeNames, text)
}

// UnmarshalText reads a name in any letter case.
func (o *Order) UnmarshalText(text []byte) error { return parse(o, "queue order", orderNames, text) }

func name[T ~uint8](names []string, value T) string {
	if int(value) >= len(names) {
		return "unknown"
	}
	return names[value]
}

func parse[T ~uint8](value *T, what string, names []string, text []byte) error {
	i := slices.Index(names, strings.ToLower(strings.TrimSpace(string(text))))
	if i < 0 {
		return fmt.Errorf("unknown %s %.40q: choose from %s", what, text, strings.Join(names, ", "))
	}
	*value = T(i)
	return nil
}

// Config holds what an operator or an experiment may choose. Start from [Defaults].
type Config struct {
	Interval time.Duration // between ticks (τ); the same on all hubs

	MinUnit  money.Amount // Min-TU; a smaller payment is one unit
	MaxUnit  money.Amount // Max-TU, unless MaxUnits forces larger units
	MaxUnits int          // of one payment at a time
	MaxHops  int          // channels on a path

	Paths     PathType
	PathCount int // k, for all types but Current

	Order      Order
	QueueFunds money.Amount  // the most that may wait for one link
	MarkAfter  time.Duration // a unit that waited longer is marked (T)

	FeeShare  float64 // the fee for each token, at a price of 1 (T_fee)
	FeesApart bool    // fees are accounted elsewhere, and take no room in channels
}

// Defaults returns the settings that hubs run, for a token of the given decimals.
func Defaults(decimals uint8) Config {
	return Config{
		Interval:   200 * time.Millisecond,
		MinUnit:    money.Tokens(1, decimals),
		MaxUnit:    money.Tokens(4, decimals),
		MaxUnits:   64,
		MaxHops:    4,
		Paths:      Current,
		PathCount:  5,
		Order:      LIFO,
		QueueFunds: money.Tokens(8000, decimals),
		MarkAfter:  400 * time.Millisecond,
		FeeShare:   0.001,
	}
}

// Check names the first setting that makes no sense.
func (c Config) Check() error {
	switch {
	case c.Interval <= 0 || c.MarkAfter <= 0:
		return errors.New("the update interval and the marking delay must be positive")
	case c.MinUnit.IsZero() || c.MaxUnit.MulDiv(1, 2).Less(c.MinUnit):
		return errors.New("the least unit must be positive, and at most half the largest")
	case c.MaxUnits < 1 || c.MaxHops < 1 || c.PathCount < 1:
		return errors.New("the numbers of units, hops and paths must be at least 1")
	case c.Paths > EDS || c.Order > EDF:
		return errors.New("unknown path type or queue order")
	case !(c.FeeShare >= 0 && c.FeeShare < 1):
		return errors.New("the fee share must be at least 0 and below 1")
	}
	return nil
}
