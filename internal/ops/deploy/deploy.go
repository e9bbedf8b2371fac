package deploy

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// ErrDerailed reports a deployment that cannot be finished, as a contract missed its address.
var ErrDerailed = errors.New("the deployment cannot be finished")

// Options are a deployment's side effects. The zero value has none.
type Options struct {
	// File is where the network file is written. With one, a run that was cut short can be resumed
	// by repeating it.
	File string
	// Confirm, if set, is asked once all checks have passed and before anything is sent.
	Confirm func(transactions int, gas uint64, resumed bool) error
}

// Run checks the plan and the chain, deploys, and returns the network. Its endpoint and number of
// confirmations are those of the sender's client. The sender's key must do nothing else meanwhile.
func Run(ctx context.Context, sender *chain.Sender, plan Plan, options Options) (chain.Network, error) {
	client := sender.Client()
	if err := plan.check(); err != nil {
		return chain.Network{}, err
	}
	if err := plan.checkChain(ctx, client); err != nil {
		return chain.Network{}, err
	}
	if err := plan.checkExisting(ctx, client); err != nil {
		return chain.Network{}, err
	}
	d := deployment{sender: sender, plan: plan, Options: options}
	if err := d.locate(ctx); err != nil {
		return chain.Network{}, err
	}
	if err := d.finish(ctx); err != nil {
		if errors.Is(err, ErrDerailed) && d.File != "" {
			err = fmt.Errorf("%w; delete %s to start afresh", err, journalPath(d.File))
		}
		return chain.Network{}, err
	}
	n, dialled := d.network, client.Network()
	n.ChainID, n.RPC, n.Confirmations, n.StartBlock = dialled.ChainID, dialled.RPC, dialled.Confirmations, d.journal.StartBlock
	n.Finality = dialled.Finality
	if plan.Existing != nil {
		n.StartBlock = plan.Existing.StartBlock
	}
	if d.File == "" {
		return n, nil
	}
	if err := n.Write(d.File); err != nil {
		return n, err
	}
	return n, os.Remove(journalPath(d.File))
}

type deployment struct {
	Options
	sender *chain.Sender
	plan   Plan

	journal journal
	network chain.Network
	steps   []step
	sent    uint64 // how many nonces have been used since the journal's first
}

// locate works out the steps, and how many an earlier run took.
func (d *deployment) locate(ctx context.Context) error {
	client := d.sender.Client()
	nonce, block, err := settledNonce(ctx, d.sender)
	if err != nil {
		return err
	}
	d.journal = journal{
		Version: journalVersion, ChainID: client.Network().ChainID, Deployer: d.sender.Address(), FirstNonce: nonce, StartBlock: block.Number,
	}
	var earlier journal
	var resuming bool
	if d.File != "" {
		if earlier, resuming, err = readJournal(d.File); err != nil {
			return err
		}
		if _, err := os.Stat(d.File); !resuming && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("%s exists, and may be the only record of a network: choose another file", d.File)
		}
	}
	if resuming {
		d.journal.FirstNonce, d.journal.StartBlock = earlier.FirstNonce, earlier.StartBlock
	}
	d.network, d.steps = d.plan.layOut(d.journal.Deployer, d.journal.FirstNonce)
	d.journal.Steps = hashSteps(d.steps)
	if resuming && (d.journal != earlier || nonce < earlier.FirstNonce) {
		return fmt.Errorf("%s records an unfinished deployment with another chain, key, plan or release: repeat that command, or delete the file to start afresh", journalPath(d.File))
	}
	d.sent = nonce - d.journal.FirstNonce
	return nil
}

// settledNonce waits until none of the sender's transactions is unconfirmed.
func settledNonce(ctx context.Context, sender *chain.Sender) (uint64, chain.Block, error) {
	client := sender.Client()
	block, err := client.Confirmed(ctx)
	for ; err == nil; block, err = client.Await(ctx, block) {
		var settled hexutil.Uint64
		if err := client.Request(ctx, &settled, "eth_getTransactionCount", sender.Address(), hexutil.Uint64(block.Number)); err != nil {
			return 0, block, err
		}
		if next, err := client.Nonce(ctx, sender.Address()); err != nil || next == uint64(settled) {
			return next, block, err
		}
	}
	return 0, block, fmt.Errorf("waiting for the earlier transactions of %s: %w", sender.Address(), err)
}

func (d *deployment) finish(ctx context.Context) error {
	done := min(int(d.sent), len(d.steps))
	if err := d.verify(ctx, d.steps[:done]); err != nil {
		return err
	}
	left := d.steps[done:]
	if err := rehearse(ctx, d.sender, left, d.plan.Token.Decimals); err != nil {
		return err
	}
	if d.Confirm != nil && len(left) > 0 {
		if err := d.Confirm(len(left), totalGas(left).Uint64(), done > 0); err != nil {
			return err
		}
	}
	if d.File != "" {
		if err := d.journal.write(d.File); err != nil {
			return err
		}
	}
	if err := d.send(ctx, left); err != nil {
		if d.File != "" {
			err = fmt.Errorf("%w; repeat the command to resume", err)
		}
		return err
	}
	if err := d.verify(ctx, left); err != nil {
		return err
	}
	if in, err := d.plan.foundersAreIn(ctx, d.sender.Client(), d.network.Votes); err != nil || in {
		return err
	}
	return fmt.Errorf("%w: some founders were not admitted", ErrDerailed)
}

// send broadcasts contracts together. A batch of founders waits for what came before it, as only
// then can its gas be estimated.
func (d *deployment) send(ctx context.Context, steps []step) error {
	var calls []chain.Call
	for _, s := range steps {
		if s.To != nil {
			if _, err := d.sender.SendAll(ctx, calls...); err != nil {
				return err
			}
			calls, s.Gas = nil, 0
		}
		calls = append(calls, s.Call)
	}
	_, err := d.sender.SendAll(ctx, calls...)
	return err
}

func (d *deployment) verify(ctx context.Context, steps []step) error {
	for _, s := range steps {
		if ok, err := s.tookEffect(ctx, d.sender.Client()); err != nil {
			return err
		} else if !ok {
			return fmt.Errorf("%w: %q left no such contract at %s, because it failed or the key was used for something else meanwhile", ErrDerailed, s.Label, s.creates)
		}
	}
	return nil
}
