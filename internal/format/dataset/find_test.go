package dataset

import (
	"errors"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"brink/internal/format/array"
)

func numbers(name string, data []byte, shape ...int) *array.Node {
	values := array.Values{Type: array.Type{Class: array.Signed, Size: 1}, Data: data}
	return &array.Node{Name: name, Kind: array.Numbers, Shape: shape, Values: func() (array.Values, error) { return values, nil }}
}

func group(name string, members ...*array.Node) *array.Node {
	return &array.Node{Name: name, Kind: array.Group, Members: func() ([]*array.Node, error) { return members, nil }}
}

// A grower makes a tree from the bytes of a fuzzer, with the names that layouts look for.
type grower []byte

func (g *grower) next(below int) (n int) {
	if len(*g) > 0 {
		n, *g = int((*g)[0])%below, (*g)[1:]
	}
	return n
}

func (g *grower) node(depth int) *array.Node {
	names := strings.Fields("spike_times spike_times_index times ts ids id counts quality raster binsize fs indices indptr row col " +
		"data shape format unit1 unit2 spike_indexes_seg0 spike_labels_seg0 time_unit samples")
	shape := []int{g.next(5), 1 + g.next(8)/5*g.next(5)}[:2-g.next(2)]
	data := make([]byte, array.Bytes(shape, 1))
	for i := range data {
		data[i] = byte(g.next(8) - 1)
	}
	name := names[g.next(len(names))]
	switch kind := g.next(8); {
	case depth == 0 || kind >= 6 && depth < 4:
		members := make([]*array.Node, g.next(7))
		for i := range members {
			members[i] = g.node(depth + 1)
		}
		node := group(name, members...)
		if kind == 7 && depth > 0 {
			node.Kind, node.Shape = array.List, []int{2 - len(members)%2, len(members) / (2 - len(members)%2)}
		}
		return node
	case kind == 5:
		texts := strings.Fields("csr coo ms good")[g.next(4):]
		return &array.Node{Name: name, Kind: array.Text, Shape: []int{len(texts)}, Strings: func() ([]string, error) { return texts, nil }}
	case kind == 4:
		node := group(name, g.node(4), g.node(4), g.node(4))
		node.Kind, node.Shape = array.Sparse, []int{g.next(5), g.next(5)}
		return node
	}
	return numbers(name, data, shape...)
}

// FuzzFind loads every dataset of a tree as every kind.
func FuzzFind(f *testing.F) {
	for seed := range byte(50) {
		data := make([]byte, 200)
		rand.NewChaCha8([32]byte{seed}).Read(data)
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		contents, _ := Find((*grower)(&data).node(0), &array.Budget{Limit: 1e6})
		for _, d := range contents.Datasets {
			for kind := range strings.SplitSeq(" spikes rows columns raster-rows raster-columns network", " ") {
				if table, err := d.Load(Request{Kind: kind}); err == nil {
					for range table.Lines {
					}
				}
			}
		}
	})
}

func TestUnitsAreOpenedOnce(t *testing.T) {
	units, opened := make([]*array.Node, 1000), 0
	for i := range units {
		units[i] = &array.Node{Name: "well" + strconv.Itoa(i), Kind: array.Group, Members: func() ([]*array.Node, error) {
			opened++
			return []*array.Node{numbers("times", []byte{1, 2}, 2)}, nil
		}}
	}
	if _, err := Find(group("", units...), &array.Budget{Limit: 1e6}); err != nil || opened != len(units) {
		t.Errorf("opened %d, with error %v", opened, err)
	}
}

func TestPathsAreCharged(t *testing.T) {
	members := make([]*array.Node, 1000)
	for i := range members {
		members[i] = numbers("a", []byte{1, 2}, 2)
	}
	contents, _ := Find(group("", group(strings.Repeat("a", 1e4), members...)), &array.Budget{Limit: 1e6})
	if _, err := contents.Choose("", false); err == nil || !strings.Contains(err.Error(), "the limit") {
		t.Errorf("error %v", err)
	}
}

func TestALargeMatrixCanBeCancelled(t *testing.T) {
	budget, cancelled := &array.Budget{Limit: 1e6}, errors.New("cancelled")
	contents, _ := Find(numbers("", []byte(strings.Repeat("\x01", 1e6)), 10, 1e5), budget)
	budget.Pause = func() error { return cancelled }
	if _, err := contents.Datasets[0].Load(Request{}); err != cancelled {
		t.Errorf("error %v", err)
	}
}
