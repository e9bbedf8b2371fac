package deploy

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

const journalVersion = 1

// journal is written before the first transaction. With the deployer's nonce, it tells a later run
// how far the deployment got.
type journal struct {
	Version    int            `json:"version"`
	ChainID    uint64         `json:"chain_id"`
	Deployer   common.Address `json:"deployer"`
	FirstNonce uint64         `json:"first_nonce"`
	StartBlock uint64         `json:"start_block"`
	// Steps is a hash of all the transactions, and so of the plan and the contracts' code.
	Steps common.Hash `json:"steps"`
}

func journalPath(networkFile string) string { return networkFile + ".partial" }

func readJournal(networkFile string) (j journal, found bool, err error) {
	file, err := textfile.Read(journalPath(networkFile))
	if errors.Is(err, fs.ErrNotExist) {
		return j, false, nil
	} else if err != nil {
		return j, false, err
	}
	if err := file.JSON(&j); err != nil || j.Version != journalVersion {
		return j, false, fmt.Errorf("%s is not a deployment's journal of version %d", journalPath(networkFile), journalVersion)
	}
	return j, true, nil
}

func (j journal) write(networkFile string) error {
	text, err := json.MarshalIndent(j, "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.Write(journalPath(networkFile), append(text, '\n'), 0o644)
}

func hashSteps(steps []step) (hash common.Hash) {
	for _, s := range steps {
		hash = crypto.Keccak256Hash(hash[:], s.Data)
	}
	return hash
}
