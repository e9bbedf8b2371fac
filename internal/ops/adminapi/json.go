package adminapi

import (
	"fmt"
	"strings"

	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
)

// strictJSON replaces Connect's codec of the same name, which drops the fields that it does not know:
// a payment with "maxfee" would go out without its limit.
type strictJSON string

func (c strictJSON) Name() string { return string(c) }

func (strictJSON) Marshal(value any) ([]byte, error) {
	message, ok := value.(proto.Message)
	if !ok {
		return nil, fmt.Errorf("%T is not a message", value)
	}
	return protojson.Marshal(message)
}

func (strictJSON) Unmarshal(data []byte, value any) error {
	message, ok := value.(proto.Message)
	if !ok {
		return fmt.Errorf("%T is not a message", value)
	}
	if err := protojson.Unmarshal(data, message); err != nil {
		return fmt.Errorf("%w; %s", err, describeFields(message))
	}
	return nil
}

func describeFields(message proto.Message) string {
	schema := message.ProtoReflect().Descriptor()
	names := make([]string, schema.Fields().Len())
	for i := range names {
		names[i] = string(schema.Fields().Get(i).Name())
	}
	if len(names) == 0 {
		return fmt.Sprintf("a %s has no fields, and is written {}", schema.Name())
	}
	return fmt.Sprintf("a %s takes %s", schema.Name(), strings.Join(names, ", "))
}
