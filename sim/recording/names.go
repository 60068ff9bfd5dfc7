package recording

import (
	"cmp"
	"slices"
	"strings"

	"brink/internal/table"
	"brink/sim/edgelist"
)

// A role is what a column holds.
type role string

const (
	timeRole     role = "time"
	offsetRole   role = "offset" // milliseconds before the time, as NEST writes precise spikes
	channelRole  role = "channel"
	unitRole     role = "unit" // the second part of an id
	wellRole     role = "well"
	segmentRole  role = "segment"
	sizeRole     role = "size"
	spikesRole   role = "spikes"
	durationRole role = "duration"
	runawayRole  role = "runaway"
	countRole    role = "count" // of the avalanches that a row stands for or, without sizes, of the spikes

	roleNames = "time offset channel unit well segment size spikes duration runaway count"
)

// What the parts of an id are called.
const (
	groupNames     = "shank tetrode tet probe population pop group"
	electrodeNames = "electrode electrodes channel channels chan ch elec"
	unitNames      = "unit units neuron neurons cell cluster clusters"
)

// keyOf returns a column's name without its unit and the words that any name may have.
func keyOf(name string) string {
	if before, _, _ := strings.Cut(strings.ReplaceAll(name, "[", "("), "("); before != "" {
		name = before
	}
	words := table.Words(name)
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	if slices.Contains(words, "avalanches") && slices.ContainsFunc(words, func(word string) bool { return table.Among(word, "n no nr num number") }) {
		return "count"
	}
	return strings.Join(slices.DeleteFunc(words, func(word string) bool {
		_, isUnit := unitNamed(word)
		return isUnit || table.Among(word, "avalanche avalanches spike spk event peak in of id ids no nr num number index idx name label bins steps")
	}), "")
}

// roleFor returns the role that a column's name announces, or "". Where several
// columns claim a role, the lowest rank is the likeliest.
func roleFor(name string) (r role, rank int) {
	key := keyOf(name)
	for _, known := range [...]struct {
		role  role
		names string
	}{
		{timeRole, "time times timestamp timestamps spiketime spiketimes t ts timesamples sample samples frame frameno timestep время 时间 時間 時刻 시간"},
		{offsetRole, "timeoffset"},
		{channelRole, electrodeNames + " " + unitNames + " node sender senders gid site label id канал электрод нейрон 通道 电极 電極 チャンネル 채널"},
		{wellRole, "well"},
		{segmentRole, "segment trial sweep repetition session recording plate"},
		{sizeRole, "size sizes value values"},
		{spikesRole, "spikes nspikes"},
		{durationRole, "duration durations lifetime dur"},
		{runawayRole, "runaway"},
		{countRole, "count counts frequency freq occurrences number n"},
	} {
		if rank := slices.Index(strings.Fields(known.names), key); rank >= 0 {
			return known.role, rank
		}
	}
	return "", 0
}

// isVague reports whether a column, which may be nil, has a name that fits many things.
func isVague(column *table.Column) bool {
	return column != nil && table.Among(keyOf(column.Name), "value values number n")
}

// knownNames counts the roles that a row names, which marks it as a header.
func knownNames(names []string) int {
	if isBlockHeader(names) || edgelist.IsHeader(names) {
		return 3
	}
	roles := map[role]bool{}
	for _, name := range names {
		if name != "" && !table.IsNumber(name) {
			role, _ := roleFor(name)
			roles[role] = true
		}
	}
	delete(roles, "")
	delete(roles, segmentRole) // which titles speak of too
	return len(roles)
}

func countsChannels(column *table.Column) bool {
	return mentions(column, "channels electrodes nodes neurons")
}

// mentions reports whether a column's name has one of the words of list.
func mentions(column *table.Column, list string) bool {
	return slices.ContainsFunc(table.Words(column.Name), func(word string) bool { return table.Among(word, list) })
}

// isMarker reports whether a column of times marks events other than spikes.
func isMarker(column *table.Column) bool {
	return slices.ContainsFunc(table.Words(column.Name), func(word string) bool {
		return table.Among(strings.TrimRight(word, "0123456789"),
			"sweep sweeps start stop begin end onset offset sweepstart sweepstop marker markers trigger trig "+
				"stim stimulus stimuli stimulation event events trial ttl sync strobe strobed keyboard allfile file")
	})
}

// isTotal reports whether a label is that of a spreadsheet's sums.
func isTotal(label string) bool {
	return strings.EqualFold(label, "total") || strings.EqualFold(label, "sum")
}

// wellOf returns the well in an electrode's name as Axion writes it, such as D2
// in D2_14, or "".
func wellOf(channel string) string {
	well, electrode, _ := strings.Cut(strings.ToUpper(channel), "_")
	if len(well) < 2 || len(well) > 3 || well[0] < 'A' || well[0] > 'P' || !allDigits(well[1:]) || len(electrode) != 2 || !allDigits(electrode) {
		return ""
	}
	return well
}

func allDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

// compareNames orders names as people do, with c2 before C10.
func compareNames(a, b string) int {
	return cmp.Or(compareNumbered(strings.ToLower(a), strings.ToLower(b)), strings.Compare(a, b))
}

func compareNumbered(a, b string) int {
	for i := 0; i < len(a) && i < len(b); i++ {
		if a[i] == b[i] {
			continue
		}
		// From the first difference, the longer run of digits is the larger number.
		if longer := leadingDigits(a[i:]) - leadingDigits(b[i:]); longer != 0 {
			return longer
		}
		return int(a[i]) - int(b[i])
	}
	return len(a) - len(b)
}

func leadingDigits(s string) int { return len(s) - len(strings.TrimLeft(s, "0123456789")) }

// called returns the first column that has one of the names of a list, or nil.
func called(t *table.Table, list string) *table.Column {
	if i := slices.IndexFunc(t.Columns, func(c *table.Column) bool { return table.Among(keyOf(c.Name), list) }); i >= 0 {
		return t.Columns[i]
	}
	return nil
}
