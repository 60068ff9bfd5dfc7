package message

import (
	"encoding/binary"
	"math"
	"reflect"
	"slices"
)

// Encode turns a *Command or a *Frame into bytes, for the trip between the page
// and its worker. It walks the fields in order and writes no names or types,
// which is quick enough for every frame and, unlike JSON, carries NaN.
func Encode[T Command | Frame](m *T) []byte {
	return encode(make([]byte, 0, 512), reflect.ValueOf(m).Elem())
}

// Decode is the inverse of Encode. It panics on any other input.
func Decode[T Command | Frame](data []byte) *T {
	m := new(T)
	d := decoder{data}
	d.decode(reflect.ValueOf(m).Elem())
	return m
}

func encode(out []byte, v reflect.Value) []byte {
	switch kind := v.Kind(); {
	case kind == reflect.Interface:
		return out
	case kind == reflect.Bool:
		return appendBool(out, v.Bool())
	case v.CanInt():
		return binary.AppendVarint(out, v.Int())
	case v.CanUint():
		return binary.AppendUvarint(out, v.Uint())
	case v.CanFloat():
		return binary.LittleEndian.AppendUint64(out, math.Float64bits(v.Float()))
	case kind == reflect.String:
		return append(binary.AppendUvarint(out, uint64(v.Len())), v.String()...)
	case kind == reflect.Pointer:
		out = appendBool(out, !v.IsNil())
		if v.IsNil() {
			return out
		}
		return encode(out, v.Elem())
	case kind == reflect.Struct:
		for i := range v.NumField() {
			out = encode(out, v.Field(i))
		}
		return out
	case kind == reflect.Slice:
		out = binary.AppendUvarint(out, uint64(v.Len()))
	}
	switch v.Type() {
	case reflect.TypeFor[[]byte]():
		out = append(out, v.Bytes()...)
	case reflect.TypeFor[[]float64]():
		for _, x := range v.Interface().([]float64) {
			out = binary.LittleEndian.AppendUint64(out, math.Float64bits(x))
		}
	default:
		for i := range v.Len() {
			out = encode(out, v.Index(i))
		}
	}
	return out
}

func appendBool(out []byte, on bool) []byte {
	if on {
		return append(out, 1)
	}
	return append(out, 0)
}

type decoder struct{ data []byte }

func (d *decoder) take(n int) []byte {
	taken := d.data[:n]
	d.data = d.data[n:]
	return taken
}

func (d *decoder) unsigned() uint64 {
	x, n := binary.Uvarint(d.data)
	d.take(n)
	return x
}

func (d *decoder) float() float64 {
	return math.Float64frombits(binary.LittleEndian.Uint64(d.take(8)))
}

func (d *decoder) decode(v reflect.Value) {
	switch kind := v.Kind(); {
	case kind == reflect.Interface:
	case kind == reflect.Bool:
		v.SetBool(d.unsigned() == 1)
	case v.CanInt():
		x, n := binary.Varint(d.data)
		d.take(n)
		v.SetInt(x)
	case v.CanUint():
		v.SetUint(d.unsigned())
	case v.CanFloat():
		v.SetFloat(d.float())
	case kind == reflect.String:
		v.SetString(string(d.take(int(d.unsigned()))))
	case kind == reflect.Pointer:
		if d.unsigned() == 1 {
			v.Set(reflect.New(v.Type().Elem()))
			d.decode(v.Elem())
		}
	case kind == reflect.Struct:
		for i := range v.NumField() {
			d.decode(v.Field(i))
		}
	case kind == reflect.Slice:
		if length := int(d.unsigned()); length > 0 {
			d.decodeSlice(v, length)
		}
	default:
		d.decodeElements(v)
	}
}

func (d *decoder) decodeSlice(v reflect.Value, length int) {
	switch v.Type() {
	case reflect.TypeFor[[]byte]():
		v.SetBytes(slices.Clip(d.take(length)))
	case reflect.TypeFor[[]float64]():
		list := make([]float64, length)
		for i := range list {
			list[i] = d.float()
		}
		v.Set(reflect.ValueOf(list))
	default:
		v.Grow(length)
		v.SetLen(length)
		d.decodeElements(v)
	}
}

func (d *decoder) decodeElements(v reflect.Value) {
	for i := range v.Len() {
		d.decode(v.Index(i))
	}
}
