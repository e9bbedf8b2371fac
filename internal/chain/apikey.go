package chain

import (
	"encoding/json"
	"net/url"
	"slices"
	"strings"
)

// withheldEndpoint stands in a network file for an endpoint that may hold an API key. It is a URL because
// the first release reads no file without one, and no host has a name that ends in ".invalid".
const withheldEndpoint = "https://your-own-endpoint.invalid"

// shortestKey is the length below which a part of a URL is left in messages, where it may be there by chance.
const shortestKey = 6

// publicWords are what the paths of open endpoints are made of, as in /rpc and /ext/bc/C/rpc.
var publicWords = []string{
	"rpc", "ws", "http", "api", "public", "v1", "v2", "v3", "ext", "bc", "c", "evm",
	"mainnet", "testnet", "eth", "ethereum", "sepolia", "base", "arbitrum", "optimism", "polygon",
}

// secretParts returns the parts of a URL that may be an API key. A key has no form to be known by, so
// that is all but the scheme, the host and the public words of the path.
func secretParts(endpoint string) []string {
	u, err := url.Parse(endpoint)
	if err != nil {
		return []string{endpoint}
	}
	password, _ := u.User.Password()
	parts := []string{u.User.String(), u.User.Username(), password, u.RawQuery, u.Fragment}
	for _, values := range u.Query() {
		parts = append(parts, values...)
	}
	for segment := range strings.SplitSeq(u.EscapedPath()+"/"+u.Path, "/") {
		if !slices.Contains(publicWords, strings.ToLower(segment)) {
			parts = append(parts, segment)
		}
	}
	return slices.DeleteFunc(parts, func(part string) bool { return part == "" })
}

// SecretEndpoint reports whether a URL may hold an API key, and so must not be shared or shown.
func SecretEndpoint(endpoint string) bool { return len(secretParts(endpoint)) > 0 }

// Redact takes out of a text, such as the URL itself or a provider's answer, what may be the endpoint's API key.
func Redact(text, endpoint string) string {
	parts := secretParts(endpoint)
	// The longest first, as one part may hold another.
	slices.SortFunc(parts, func(a, b string) int { return len(b) - len(a) })
	for _, part := range parts {
		if len(part) >= shortestKey {
			text = strings.ReplaceAll(text, part, "***")
		}
	}
	return text
}

// redactedError has another text than its cause, which errors.Is and errors.As still find.
type redactedError struct {
	text  string
	cause error
}

func (e *redactedError) Error() string { return e.text }

func (e *redactedError) Unwrap() error { return e.cause }

// redactError is Redact for an error. A server's refusal often repeats the path or the key that it was given.
func redactError(err error, endpoint string) error {
	if err == nil {
		return nil
	}
	if text := Redact(err.Error(), endpoint); text != err.Error() {
		return &redactedError{text, err}
	}
	return err
}

// MarshalJSON withholds a secret endpoint, so that no file or output that is made of a network holds it.
func (n Network) MarshalJSON() ([]byte, error) {
	if n.RPC == "" || SecretEndpoint(n.RPC) {
		n.RPC = withheldEndpoint
	}
	type fields Network // without this method
	return json.Marshal(fields(n))
}

// Endpoint returns RPC, or nothing if that only stands for one that was withheld.
func (n Network) Endpoint() string {
	if n.RPC == withheldEndpoint {
		return ""
	}
	return n.RPC
}
