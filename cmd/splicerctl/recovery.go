package main

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
)

// recoveryView is a recovery, as `status` shows it.
type recoveryView struct {
	Waiting    uint32    `json:"waiting"`
	Closing    uint32    `json:"closing"`
	MayBeLost  string    `json:"may_be_lost"`
	WindowEnds time.Time `json:"window_ends,omitzero"`
	notice     string
}

// recoveryOf gives nil if the home knows of no recovery, or cannot be asked.
func recoveryOf(c *cli.Context, h *home.Home) *recoveryView {
	if h.Config.Role != home.Wallet && h.Config.Role != home.Hub {
		return nil
	}
	r, err := adminapi.Recovery(c.Context, h)
	if err != nil && !errors.Is(err, pebblekv.ErrInUse) { // a node that is starting, or another reader
		progress(c, "Warning: cannot tell whether a recovery is under way: %s.", plain(advise(err).Error()))
	}
	if r == nil {
		return nil
	}
	v := &recoveryView{Waiting: r.GetWaiting(), Closing: r.GetClosing(), MayBeLost: r.GetMayBeLost(), notice: recoveryNotice(h.Network, r)}
	if r.GetWindowEnds() != nil {
		v.WindowEnds = r.GetWindowEnds().AsTime()
	}
	return v
}

func (v *recoveryView) write(w io.Writer) {
	if v != nil {
		fmt.Fprintf(w, "Recovery\t%s\n", v.notice)
	}
}

// recoveryNotice says where a recovery stands, and what to do about it.
func recoveryNotice(network chain.Network, r *splicerv1.Recovery) string {
	var sentences []string
	if r.GetWaiting() > 0 {
		sentences = append(sentences, fmt.Sprintf("This home may lack the newest states of %d open channel(s), so it cannot use them, and their figures may be out of date. "+
			"If the key runs in another home, use that one. If not, `channel close --all` recovers the money.", r.GetWaiting()))
	}
	if r.GetClosing() > 0 {
		sentences = append(sentences, fmt.Sprintf("A recovery of %d channel(s) is under way, and its dispute window ends at %s. "+
			"A daemon or `channel close --all` then brings the money on chain.", r.GetClosing(), when(r.GetWindowEnds())))
	}
	if r.GetMayBeLost() != "0" {
		sentences = append(sentences, fmt.Sprintf("Up to %s may be lost if the other end does not answer.", running{network: network}.tokens(r.GetMayBeLost())))
	}
	return strings.Join(sentences, " ")
}
