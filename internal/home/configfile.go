package home

import (
	"bytes"
	"errors"
	"reflect"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/splicer-pcn/splicer/internal/textfile"
)

const (
	configHeading = "# Settings of a Splicer home. Daemons read them when they start.\n\n"
	maxConfigSize = 1 << 20
)

func readConfig(path string) (Config, error) {
	file, err := textfile.Read(path)
	if err != nil {
		return Config{}, err
	}
	return parseConfig(file)
}

func parseConfig(file *textfile.File) (Config, error) {
	text := file.Text
	if len(text) > maxConfigSize {
		return Config{}, file.Errorf(0, "a config file may hold at most 1 MiB")
	}
	lines, err := keyLines(file, text)
	if err != nil {
		return Config{}, err
	}
	config := DefaultConfig()
	err = toml.NewDecoder(bytes.NewReader(text)).DisallowUnknownFields().Decode(&config)
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok && config.Version <= configVersion {
		line, _ := unknown.Errors[0].Position()
		return Config{}, file.Errorf(line, "unknown setting %q%s", strings.Join(unknown.Errors[0].Key(), "."), hint(unknown.Errors[0].Key()))
	} else if malformed, isDecode := errors.AsType[*toml.DecodeError](err); isDecode && !ok {
		line, _ := malformed.Position()
		return Config{}, file.Errorf(line, "%s", strings.TrimPrefix(malformed.Error(), "toml: "))
	} else if err != nil && !ok {
		return Config{}, file.Errorf(0, "%w", err)
	}
	if err := config.check(); err != nil {
		line := 0
		if wrong, ok := errors.AsType[*settingError](err); ok {
			line = lines[wrong.key]
		}
		return Config{}, file.Errorf(line, "%w", err)
	}
	return config, nil
}

// keyLines returns the line of each key. Keys match in any letter case, so it also refuses those
// that TOML would take for two. It leaves errors of syntax to the decoder.
func keyLines(file *textfile.File, text []byte) (map[string]int, error) {
	lines := make(map[string]int)
	var (
		parser  unstable.Parser
		section string
	)
	for parser.Reset(text); parser.NextExpression(); {
		expression := parser.Expression()
		var (
			parts []string
			line  int
		)
		for key := expression.Key(); key.Next(); {
			parts = append(parts, strings.ToLower(string(key.Node().Data)))
			line = parser.Shape(key.Node().Raw).Start.Line
		}
		name := strings.Join(parts, ".")
		if expression.Kind != unstable.KeyValue {
			section = name + "."
			continue
		}
		if first, again := lines[section+name]; again {
			return nil, file.Errorf(line, "%q is already set on line %d", section+name, first)
		}
		lines[section+name] = line
	}
	return lines, nil
}

// hint points to a setting of the same name elsewhere: a line added at the end of the file lands in
// the last section.
func hint(key []string) string {
	wanted := textfile.Key(key[len(key)-1])
	for field := range reflect.TypeFor[Config]().Fields() {
		name := field.Tag.Get("toml")
		if field.Type.Kind() != reflect.Struct {
			if textfile.Key(name) == wanted {
				return "; " + name + " belongs above the first section"
			}
			continue
		}
		for inner := range field.Type.Fields() {
			if setting := inner.Tag.Get("toml"); textfile.Key(setting) == wanted {
				return "; " + setting + " belongs under [" + name + "]"
			}
		}
	}
	return ""
}

// render writes the settings with their comments, without the untouched sections of other roles.
func (c Config) render() ([]byte, error) {
	value, defaults := reflect.ValueOf(c), reflect.ValueOf(DefaultConfig())
	var shown []reflect.StructField
	for field := range value.Type().Fields() {
		users := strings.Fields(field.Tag.Get("roles"))
		changed := !reflect.DeepEqual(value.FieldByIndex(field.Index).Interface(), defaults.FieldByIndex(field.Index).Interface())
		if len(users) == 0 || slices.Contains(users, string(c.Role)) || changed {
			shown = append(shown, field)
		}
	}
	file := reflect.New(reflect.StructOf(shown)).Elem()
	for i, field := range shown {
		file.Field(i).Set(value.FieldByName(field.Name))
	}
	text, err := toml.Marshal(file.Interface())
	return append([]byte(configHeading), text...), err
}
