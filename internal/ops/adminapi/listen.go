package adminapi

import (
	"context"
	"net"
	"os"
	"strconv"
	"strings"

	"github.com/splicer-pcn/splicer/internal/daemon/node"
)

// portFile holds the port that a hub's admin address last had.
const portFile = "admin.port"

// listen opens the admin address. A hub that may take any port prefers its last, so that a dashboard that is
// open in a browser outlives a restart.
func (d *Daemon) listen(ctx context.Context) (net.Listener, error) {
	config, address := new(net.ListenConfig), d.home.Config.Admin.Listen
	host, port, _ := net.SplitHostPort(address) // loading has checked it
	switch {
	case d.node.Mode() == node.Looking:
		return config.Listen(ctx, "tcp", net.JoinHostPort(host, "0"))
	case d.hub == nil || d.node.Mode() != node.Daemon || port != "0":
		return config.Listen(ctx, "tcp", address)
	}
	if last, err := os.ReadFile(d.home.Path(portFile)); err == nil {
		if number, err := strconv.ParseUint(strings.TrimSpace(string(last)), 10, 16); err == nil && number != 0 {
			if listener, err := config.Listen(ctx, "tcp", net.JoinHostPort(host, strconv.FormatUint(number, 10))); err == nil {
				return listener, nil
			}
		}
	}
	listener, err := config.Listen(ctx, "tcp", address)
	if err == nil {
		_, port, _ = net.SplitHostPort(listener.Addr().String())
		_ = os.WriteFile(d.home.Path(portFile), []byte(port+"\n"), 0o600) // without it, only the port moves
	}
	return listener, err
}
