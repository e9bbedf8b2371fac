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
