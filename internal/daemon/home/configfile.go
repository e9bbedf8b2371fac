package home

import (
	"bytes"
	"encoding"
	"errors"
	"iter"
	"reflect"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
)

const configHeading = "# Settings of a Splicer home. Daemons read them when they start.\n\n"

func readConfig(path string) (Config, error) {
	file, err := textfile.Read(path)
	if err != nil {
		return Config{}, err
	}
	return parseConfig(file)
}

func parseConfig(file *textfile.File) (Config, error) {
	if len(bytes.TrimSpace(file.Text)) == 0 {
		return Config{}, file.Errorf(0, "the file is empty")
	}
	lines, err := keyLines(file)
	if err != nil {
		return Config{}, err
	}
	config := DefaultConfig()
	err = toml.NewDecoder(bytes.NewReader(file.Text)).DisallowUnknownFields().Decode(&config)
	// A later version is better reported as such than by the first setting that it added.
	if err != nil && config.Version <= configVersion {
		return Config{}, explain(file, lines, err)
	}
	config.Role = Role(strings.ToLower(string(config.Role)))
	config.LogLevel = strings.ToLower(config.LogLevel)
	if err := config.check(); err != nil {
		line := 0
		if wrong, ok := errors.AsType[*settingError](err); ok {
			line = lines[wrong.key]
		}
		return Config{}, file.Errorf(line, "%w", err)
	}
	return config, nil
}

// explain puts the decoder's error in the terms of the file, not of Go.
func explain(file *textfile.File, lines map[string]int, err error) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		line, _ := unknown.Errors[0].Position()
		key := unknown.Errors[0].Key()
		return file.Errorf(line, "unknown setting %q%s", strings.Join(key, "."), hint(key[len(key)-1]))
	}
	malformed, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return file.Errorf(0, "%w", err)
	}
	line, _ := malformed.Position()
	message := strings.TrimPrefix(malformed.Error(), "toml: ")
	forms := map[reflect.Kind]string{reflect.String: "text in quotes", reflect.Bool: "true or false", reflect.Float64: "a number", reflect.Int: "a whole number", reflect.Uint32: "a whole number", reflect.Uint64: "a whole number"}
	for key, field := range settings(reflect.TypeFor[Config](), "") {
		if form, known := forms[field.Type.Kind()]; known && lines[key] == line && strings.Contains(message, "cannot") {
			message = key + " must be " + form
		}
	}
	for number, text := range file.Lines() {
		if number == line && strings.ContainsAny(text, "\u00a0“”‘’") {
			message = "a curly quote or a no-break space, as word processors make, stands where a plain one belongs"
		}
	}
	return file.Errorf(line, "%s", message)
}

// keyLines returns the line of each key. Keys match in any letter case, so it also refuses those
// that TOML would take for two. It leaves errors of syntax to the decoder.
func keyLines(file *textfile.File) (map[string]int, error) {
	lines := make(map[string]int)
	var (
		parser  unstable.Parser
		section string
	)
	for parser.Reset(file.Text); parser.NextExpression(); {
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
func hint(unknown string) string {
	for key := range settings(reflect.TypeFor[Config](), "") {
		section, name, nested := strings.Cut(key, ".")
		if !nested && textfile.Key(key) == textfile.Key(unknown) {
			return "; " + key + " belongs above the first section"
		} else if nested && textfile.Key(name) == textfile.Key(unknown) {
			return "; " + name + " belongs under [" + section + "]"
		}
	}
	return ""
}

// settings yields each setting of a section with its full key.
func settings(section reflect.Type, prefix string) iter.Seq2[string, reflect.StructField] {
	return func(yield func(string, reflect.StructField) bool) {
		for field := range section.Fields() {
			name, _, _ := strings.Cut(field.Tag.Get("toml"), ",")
			if field.Type.Kind() != reflect.Struct || field.Type.Implements(reflect.TypeFor[encoding.TextMarshaler]()) {
				if !yield(prefix+name, field) {
					return
				}
				continue
			}
			for key, inner := range settings(field.Type, prefix+name+".") {
				if !yield(key, inner) {
					return
				}
			}
		}
	}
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
