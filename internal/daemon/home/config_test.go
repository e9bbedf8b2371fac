package home

import (
	"encoding/binary"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

func parse(data []byte) (Config, error) {
	file, err := textfile.Decode("config.toml", data)
	if err != nil {
		return Config{}, err
	}
	return parseConfig(file)
}

func TestConfigReadsTheSameHoweverItWasSaved(t *testing.T) {
	want := DefaultConfig()
	want.Role, want.Name, want.LogLevel, want.Chain.MaxGasPriceGwei = Hub, "São Paulo", "debug", 77
	text := string(must(want.render()))
	wide := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(text)) {
		wide = binary.LittleEndian.AppendUint16(wide, unit)
	}
	for name, saved := range map[string]string{
		"as written":      text,
		"byte-order mark": "\ufeff" + text,
		"UTF-16":          string(wide),
		"CRLF":            strings.ReplaceAll(text, "\n", "\r\n"),
		"indented":        strings.ReplaceAll(text, "\n", " \n\n\t"),
		"capital keys":    regexp.MustCompile(`(?m)^(\w+ =|\[\w+\])`).ReplaceAllStringFunc(text, strings.ToUpper),
		"bare amounts":    strings.Replace(text, "'"+string(want.Hub.Budget)+"'", string(want.Hub.Budget), 1),
		"capital values":  strings.NewReplacer("'hub'", "'HUB'", "'debug'", "'Debug'").Replace(text),
	} {
		if got, err := parse([]byte(saved)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestConfigErrorsNameTheLine(t *testing.T) {
	for text, want := range map[string]string{
		"name = 'a'\ncolour = 'red'":                    `line 2: unknown setting "colour"`,
		"\n[chian]\nrpc = ''":                           `line 2: unknown setting "chian"`,
		"[chain]\n\nlog-level = 'warn'":                 `line 3: unknown setting "chain.log-level"; log_level belongs above the first section`,
		"rpc = ''":                                      `line 1: unknown setting "rpc"; rpc belongs under [chain]`,
		"name = 'a'\nNAME = 'b'":                        `line 2: "name" is already set on line 1`,
		"[chain]\nrpc=''\n[Chain]\nrpc=''":              `line 4: "chain.rpc" is already set on line 2`,
		"\nname = lisbon":                               "line 2: ",
		"\nname = “lisbon”":                             "line 2: a curly quote",
		"name =\u00a0'a'":                               "no-break space",
		"\nrole = 'boss'":                               `line 2: role "boss" is none of`,
		"[chain]\nmax_gas_price_gwei = 'lots'":          "line 2: chain.max_gas_price_gwei must be a whole number",
		"[chain]\nmax_gas_price_gwei = 1.5":             "line 2: chain.max_gas_price_gwei must be a whole number",
		"[chain]\nmax_gas_price_gwei = -1":              "line 2: ",
		"[hub]\nqueue_order = 'random'":                 "line 2: ",
		"[hub]\nbudget = '1,5'":                         "line 2: hub.budget must be a number of tokens",
		"[placement]\nsource = 'chian'":                 "line 2: placement.source is",
		"[placement]\nsource = 'costs'":                 "line 2: placement.source is costs, so placement.file",
		"[watchtower]\nmax_channels = 0":                "line 2: watchtower.max_channels must be above 0",
		"name = 5":                                      "line 1: name must be text in quotes",
		"[Chain]\nRPC = 'localhost:8545'":               "line 2: chain.rpc must be a URL",
		"peer.listen = '9745'":                          "line 1: peer.listen must be host:port",
		"version = 2\nsomething_from_the_future = true": "line 1: version must be 1: a later one needs a newer Splicer",
		" \n":                                   "empty",
		strings.Repeat("#\n", textfile.MaxSize): "the limit is 1 MiB",
	} {
		if _, err := parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50q: got %v, want %q", text, err, want)
		}
	}
}

func TestAConfigFileShowsWhatItsRoleUses(t *testing.T) {
	config := DefaultConfig()
	if strings.Contains(string(must(config.render())), "[peer]") {
		t.Error("a wallet's file has a section that it does not use")
	}
	config.Peer.Listen = "127.0.0.1:1"
	if got := must(parse(must(config.render()))); !reflect.DeepEqual(got, config) {
		t.Errorf("a changed setting was lost: %+v", got)
	}
}

func TestEverySettingIsExplained(t *testing.T) {
	manual := string(must(os.ReadFile("../../../docs/config.md")))
	for key, field := range settings(reflect.TypeFor[Config](), "") {
		if field.Tag.Get("comment") == "" || !strings.Contains(manual, "| `"+key+"` |") {
			t.Errorf("%s needs a comment tag, and a row in docs/config.md", key)
		}
	}
}

func FuzzConfig(f *testing.F) {
	hub := DefaultConfig()
	hub.Role = Hub
	f.Add(must(hub.render()))
	f.Add([]byte("[[a]]\nb.c = {d = [1]}\n[placement.nodes]\n'x y' = 'z'"))
	f.Fuzz(func(t *testing.T, data []byte) {
		config, err := parse(data)
		if err != nil {
			return
		}
		written := must(config.render())
		if again, err := parse(written); err != nil || string(must(again.render())) != string(written) {
			t.Fatalf("%+v came back as %+v, %v", config, again, err)
		}
	})
}
