package router_test

import (
	"fmt"
	"time"

	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// Hub 1 pays ten tokens to its neighbour, hub 2.
func Example() {
	const decimals = 6
	r, err := router.New(1, router.NewView(), router.Defaults(decimals))
	if err != nil {
		panic(err)
	}
	half := money.Tokens(500, decimals)
	r.SetLink(2, router.Link{Send: half, Receive: half, Capacity: half.Add(half), Slots: 1024})

	now := time.Duration(time.Now().UnixNano())
	if err := r.Pay(now, router.Payment{ID: 1, To: 2, Amount: money.Tokens(10, decimals), Deadline: now + 3*time.Second}); err != nil {
		panic(err)
	}
	for action, ok := r.Next(now); ok; action, ok = r.Next(now) {
		fmt.Println("lock", action.Amounts[0].Format(decimals), "along", action.Path)
	}
	// Output:
	// lock 3.333333 along [2]
	// lock 3.333333 along [2]
	// lock 3.333334 along [2]
}
