package governance

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// Stepper gives the rounds of Run one at a time.
func Stepper(sender *chain.Sender) func(context.Context) { return newDuty(sender, zerolog.Nop()).step }

// AnyCall is an action that no command proposes.
func AnyCall(target common.Address, data []byte) []Action { return []Action{newAction(target, data)} }

// Afford is whether a hub that has spent nothing today would pay for that gas.
func Afford(ctx context.Context, sender *chain.Sender, gas uint64) error {
	return newDuty(sender, zerolog.Nop()).afford(ctx, gas, 0)
}
