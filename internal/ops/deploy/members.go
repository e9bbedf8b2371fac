package deploy

import (
	"errors"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/community/governance"
)

// ParseMembers reads the founding members: a table with an "address" column, or one address a line.
// Membership is costly to put right, so no line that looks like an address is passed over.
func ParseMembers(file *textfile.File) ([]common.Address, error) {
	founders, err := listMembers(file)
	if err == nil && len(founders) == 0 {
		err = file.Errorf(0, "there is no member's address in it")
	}
	return founders, err
}

func listMembers(file *textfile.File) ([]common.Address, error) {
	var founders []common.Address
	add := func(text string) error {
		address, err := governance.ParseAddress(text)
		founders = append(founders, address)
		return err
	}
	table, err := file.Table("address|member")
	if err == nil {
		err = table.Each(func(row textfile.Row) error { return add(row.Text(0)) })
	}
	if !errors.Is(err, textfile.ErrNoHeader) {
		return founders, err
	}
	for number, line := range file.Lines() {
		if text := textfile.Clean(strings.Trim(line, "\",; \t")); text != "" && !strings.HasPrefix(text, "#") {
			if err := add(text); err != nil {
				return nil, file.Errorf(number, "%v; give one address a line, or a table with an \"address\" column", err)
			}
		}
	}
	return founders, nil
}
