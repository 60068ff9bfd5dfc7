package dataset

import (
	"slices"
	"strings"
	"unicode"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/text"
)

const mostColumns = 16

// A column is a vector of numbers or of text.
type column struct {
	name    string
	numbers array.Values
	texts   []string
}

// idsOf returns the member of a group that says whose each of its times is, or nil.
func idsOf(group, times *place) *place {
	for key := range strings.FieldsSeq(idKeys) {
		if ids := group.member(key); ids != nil && times.length() > 1 && rowsOf(ids) == times.length() {
			return ids
		}
	}
	return nil
}

// rowsOf returns the length of a vector of numbers or text, and otherwise -1.
func rowsOf(n *place) int {
	if n.Kind == array.Numbers || n.Kind == array.Text && len(n.Shape) == 1 {
		return n.length()
	}
	return -1
}

// columns is a group's vectors of one length, which are a table with their names for a
// header. SONATA's timestamps and node_ids are one.
func columns(p *place) (*Dataset, bool, error) {
	rows, times, ids := 0, p.member(timeKeys), (*place)(nil)
	for _, member := range p.members {
		rows = max(rows, rowsOf(member))
	}
	if times != nil && times.isVector() {
		ids = idsOf(p, times)
	}
	if ids != nil {
		rows = times.length()
	}
	var vectors []*place
	others := 0
	for _, member := range p.members {
		if rowsOf(member) == rows {
			vectors = append(vectors, member)
		} else if member.length() != 1 || member.Members != nil {
			others++
		}
	}
	if p.Kind != array.Group || rows < 2 || len(vectors) < 2 || ids == nil && len(vectors) > mostColumns {
		return nil, false, nil
	}
	d := &Dataset{Layout: text.New("read.kind.table", "columns", len(vectors)), Size: text.New("read.size.rows", "rows", rows)}
	if ids != nil {
		d.Layout, d.Size, d.Known, d.OnlySpikes = text.New("read.kind.times-ids"), text.New("read.size.spikes", "spikes", rows), true, true
		if isSONATA(times, ids) {
			d.Layout = text.New("read.kind.sonata")
		}
		vectors = slices.DeleteFunc(vectors, func(v *place) bool { return v == times || v == ids })
		vectors = append([]*place{times, ids}, vectors[:min(len(vectors), mostColumns)]...)
	}
	d.Load = func(Request) (*Table, error) { return loadColumns(vectors, rows, ids != nil) }
	return d, others == 0 && p.member(segmentKey+"0") == nil, nil
}

const segmentKey = "spikeindexesseg"

// segment is one segment of a sorting that SpikeInterface saved: the times, in
// spike_indexes_seg0, beside the units, in spike_labels_seg0.
func segment(p *place) (*Dataset, bool, error) {
	number, ok := strings.CutPrefix(p.key, segmentKey)
	if !ok || !p.isVector() || p.length() == 0 {
		return nil, false, nil
	}
	ids := p.parent.member("spikelabelsseg" + number)
	if ids == nil || rowsOf(ids) != p.length() {
		return nil, false, nil
	}
	load := func(Request) (*Table, error) { return loadColumns([]*place{p, ids}, p.length(), true) }
	return &Dataset{Layout: text.New("read.kind.times-ids"), Size: text.New("read.size.spikes", "spikes", p.length()), Known: true, OnlySpikes: true, Load: load}, true, nil
}

func isSONATA(times, ids *place) bool {
	return times.Name == "timestamps" && (ids.Name == "node_ids" || ids.Name == "gids")
}

// loadColumns reads vectors. If they are a spike list, its times and ids come first.
func loadColumns(vectors []*place, rows int, spikeList bool) (_ *Table, err error) {
	loaded := make([]column, len(vectors))
	for i, vector := range vectors {
		c := &loaded[i]
		c.name = cell(vector.Name)
		if vector.Kind == array.Text {
			c.texts, err = vector.Strings()
		} else {
			c.numbers, err = vector.Values()
		}
		if err == nil && max(len(c.texts), c.numbers.Len()) != rows {
			err = array.Damaged("%s is shorter than it says", c.name)
		}
		if err != nil {
			return nil, err
		}
	}
	if spikeList {
		loaded[0].name, err = timeHeader(vectors[0], areWhole(loaded[0].numbers))
		if isSONATA(vectors[0], vectors[1]) && (loaded[0].name == "time" || loaded[0].name == "time (samples)") {
			loaded[0].name = "time (ms)"
		}
		if key := vectors[1].key; !strings.HasPrefix(key, "channel") && !strings.HasPrefix(key, "electrode") {
			loaded[1].name = "unit"
		}
	}
	return columnTable(loaded, rows, nil), err
}

// columnTable lists the rows that keep accepts, or all if it is nil.
func columnTable(columns []column, rows int, keep func(row int) bool) *Table {
	return &Table{Header: true, Bytes: int64(rows) * int64(len(columns)) * bytesPerRow / 2, Lines: func(yield func([]byte) bool) {
		var line []byte
		for row := -1; row < rows; row++ {
			if row >= 0 && keep != nil && !keep(row) {
				continue
			}
			line = line[:0]
			for _, c := range columns {
				switch {
				case row < 0:
					line = append(line, c.name...)
				case c.texts != nil:
					line = append(line, cell(c.texts[row])...)
				default:
					line = c.numbers.Append(line, row)
				}
				line = append(line, '\t')
			}
			line[len(line)-1] = '\n'
			if !yield(line) {
				return
			}
		}
	}}
}

// vector is one array, of times, sizes or counts.
func vector(p *place) (*Dataset, bool, error) {
	rows := p.length()
	if p.Kind != array.Numbers || rows < 2 {
		return nil, false, nil
	}
	return &Dataset{Layout: text.New("read.kind.array"), Size: text.New("read.size.numbers", "numbers", rows), OnlySpikes: true, Load: func(request Request) (*Table, error) {
		values, err := p.Values()
		if err == nil && p.key == "samples" && request.Kind == "" && falls(values) {
			return nil, said.Fault(0, "read.ask.samples").SettledBy("kind", "spikes")
		}
		name, whole := cell(p.Name), areWhole(values)
		if err == nil && p.isTimes() && !(whole && p.key == "spikes") {
			name, err = timeHeader(p, whole)
		}
		if !strings.ContainsFunc(name, unicode.IsLetter) {
			name = "array"
		}
		return columnTable([]column{{name: name, numbers: values}}, values.Len(), nil), err
	}}, true, nil
}
