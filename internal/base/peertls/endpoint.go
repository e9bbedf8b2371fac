package peertls

import (
	"net"
	"net/netip"
	"regexp"
	"strconv"
	"strings"
)

// The last label of a name is not a number, or 10.0.0.256 would pass for one.
var hostName = regexp.MustCompile(`^([\pL\pN_-]{1,63}\.)*[\pL\pN_-]*[\pL_-][\pL\pN_-]*\.?$`)

// IsEndpoint reports whether text is a name or an IP address, and a port, that another machine could dial.
func IsEndpoint(text string) bool {
	host, port, err := net.SplitHostPort(text)
	if err != nil {
		return false
	}
	if number, err := strconv.ParseUint(port, 10, 16); err != nil || number == 0 {
		return false
	}
	bracketed := strings.HasPrefix(text, "[")
	if ip, err := netip.ParseAddr(host); err == nil {
		return !ip.IsUnspecified() && bracketed == ip.Is6()
	}
	return !bracketed && hostName.MatchString(host)
}
