package jsonscan

import (
	"bytes"
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

// decode builds what encoding/json builds, with numbers left as text.
func decode(v Value) (any, error) {
	switch source := v.Source(); source[0] {
	case '{':
		members, err := v.Members("")
		object := map[string]any{}
		for key, member := range members {
			if err == nil {
				object[key], err = decode(member)
			}
		}
		return object, err
	case '[':
		list := []any{}
		err := v.Each("", func(element Value) error {
			decoded, err := decode(element)
			list = append(list, decoded)
			return err
		})
		return list, err
	case '"':
		return v.Text("")
	case 't', 'f':
		return source == "true", nil
	case 'n':
		return nil, nil
	}
	return json.Number(v.Source()), nil
}

// FuzzAgainstEncodingJSON allows three differences: invalid UTF-8, deep nesting
// and repeated keys are refused.
func FuzzAgainstEncodingJSON(f *testing.F) {
	for _, seed := range []string{
		``, ` {"a": [1, -0.5e+3, true, false, null], "b": {}} `, `"\ud83d\ude00 \ud83d \u00e9\n\/ λ"`,
		`[1,]`, `{"a":1,}`, `[,1]`, `01`, `1.`, `-`, `1e`, `NaN`, `[1 2]`, `{"a" 1}`, `{a:1}`, `"\x"`, `"\u12"`,
		"\"\t\"", "\"\xff\"", "[\x00", `{"a":1,"a":2}`, `[] []`, `tru`, `"`, strings.Repeat("[", 99) + strings.Repeat("]", 99),
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var got, want any
		value, err := Parse(data)
		if err == nil {
			got, err = decode(value)
		}
		if err != nil && (strings.Contains(err.Error(), "nested more") || strings.Contains(err.Error(), "comes twice")) {
			return
		}
		if valid := json.Valid(data) && utf8.Valid(data); valid != (err == nil) {
			t.Fatalf("%q: got %v, but valid is %v", data, err, valid)
		}
		decoder := json.NewDecoder(bytes.NewReader(data))
		decoder.UseNumber()
		if err == nil && (decoder.Decode(&want) != nil || !reflect.DeepEqual(got, want)) {
			t.Fatalf("%q: got %#v, want %#v", data, got, want)
		}
	})
}

func TestQuote(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.String().Draw(t, "text")
		var got string
		if err := json.Unmarshal([]byte(Quote(text)), &got); err != nil || got != text {
			t.Fatalf("got %q, %v", got, err)
		}
	})
}

func TestInt(t *testing.T) {
	for source, valid := range map[string]bool{
		"3": true, "3.0": true, "0.3e1": true, "3.5": false, "-3": false, "10": false, `"3"`: false, "1e999": false,
	} {
		value, _ := Parse([]byte(source))
		if got, err := value.Int("n", 0, 9); valid != (err == nil) || valid && got != 3 {
			t.Errorf("%s: got %d, %v", source, got, err)
		}
	}
}
