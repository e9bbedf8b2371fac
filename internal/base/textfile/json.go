package textfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
)

// JSON decodes the file into value, as json.Unmarshal does, and gives a fault its line.
func (f *File) JSON(value any) error {
	if len(bytes.TrimSpace(f.Text)) == 0 {
		return f.Errorf(0, "the file is empty")
	}
	if err := f.checkEntries(); err != nil {
		return err
	}
	err := json.Unmarshal(f.Text, value)
	if broken, ok := errors.AsType[*json.SyntaxError](err); ok {
		if strings.Contains(broken.Error(), "unexpected end") {
			return f.Errorf(f.lineAt(len(bytes.TrimRight(f.Text, " \t\n"))), "the JSON ends too soon, so the file was cut short")
		}
		return f.Errorf(f.lineAt(int(broken.Offset)-1), "the JSON is malformed: %w", err)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		place := wrong.Field
		if place == "" {
			place = "the file"
		}
		return f.Errorf(f.lineAt(int(wrong.Offset)-1), "%s holds a JSON %.40s where %s belongs", place, wrong.Value, describe(wrong.Type))
	}
	if err != nil {
		return f.Errorf(0, "%w", err)
	}
	return nil
}

func describe(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Struct, reflect.Map:
		return "an object"
	case reflect.Slice, reflect.Array:
		return "a list"
	default:
		return "a value of type " + t.Kind().String()
	}
}

// ErrorAt is Errorf for a place in the file's JSON, given by keys (strings) and indexes (ints).
// The message starts with the place, as in "edges[3].capacity".
func (f *File) ErrorAt(path []any, format string, args ...any) error {
	var place strings.Builder
	for _, step := range path {
		if key, ok := step.(string); ok {
			place.WriteString("." + key)
		} else {
			fmt.Fprintf(&place, "[%v]", step)
		}
	}
	return f.Errorf(f.LineOf(path...), "%s: %w", strings.TrimPrefix(place.String(), "."), fmt.Errorf(format, args...))
}

// LineOf returns the line on which the JSON value at path starts. Where the path leads nowhere,
// it is the line of the last step that exists. It reads the file again, so it is for errors only.
func (f *File) LineOf(path ...any) int {
	decoder := json.NewDecoder(bytes.NewReader(f.Text))
	offset := 0
	for _, step := range path {
		if !seek(decoder, step) {
			break
		}
		offset = int(decoder.InputOffset())
	}
	return f.lineAt(len(f.Text) - len(bytes.TrimLeft(f.Text[offset:], " \t\n,:")))
}

// seek enters the next value and stops ahead of its member step.
func seek(decoder *json.Decoder, step any) bool {
	opening, _ := decoder.Token()
	if _, nested := opening.(json.Delim); !nested {
		return false
	}
	for index := 0; decoder.More(); index++ {
		if opening == json.Delim('{') {
			key, _ := decoder.Token()
			if strings.EqualFold(fmt.Sprint(key), fmt.Sprint(step)) {
				return true
			}
		} else if step == index {
			return true
		}
		if decoder.Decode(new(json.RawMessage)) != nil {
			break
		}
	}
	return false
}

// Scalar is a JSON value as text, for fields that programs write as a number or as a string. A
// string loses its quotes and is cleaned, null is empty, and anything else stays as written.
type Scalar string

// UnmarshalJSON implements json.Unmarshaler.
func (s *Scalar) UnmarshalJSON(data []byte) error {
	text := string(data)
	switch {
	case text == "null":
		text = ""
	case strings.HasPrefix(text, `"`) && strings.Contains(text, `\`):
		if err := json.Unmarshal(data, &text); err != nil {
			return err
		}
	case strings.HasPrefix(text, `"`):
		text = text[1 : len(text)-1]
	}
	*s = Scalar(Clean(text))
	return nil
}
