package message

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func roundTrip[T Command | Frame](t *rapid.T) {
	noContent := map[reflect.Type]*rapid.Generator[any]{reflect.TypeFor[UserFile](): rapid.Custom(func(t *rapid.T) any {
		return UserFile{Name: rapid.String().Draw(t, "name"), Data: rapid.SliceOf(rapid.Byte()).Draw(t, "data")}
	})}
	sent := rapid.MakeCustom[T](rapid.MakeConfig{Types: noContent}).Draw(t, "message")
	got := Decode[T](Encode(&sent))
	if a, b := plain(t, sent), plain(t, got); a != b {
		t.Fatalf("sent %s\n got %s", a, b)
	}
}

// plain writes a message so that empty and nil slices read the same.
func plain(t *rapid.T, m any) string {
	text, err := json.Marshal(m)
	if err != nil {
		t.Fatal(err)
	}
	return strings.NewReplacer("[]", "null", `""`, "null").Replace(string(text))
}

func TestCommandsSurviveTheWire(t *testing.T) { rapid.Check(t, roundTrip[Command]) }
func TestFramesSurviveTheWire(t *testing.T)   { rapid.Check(t, roundTrip[Frame]) }
