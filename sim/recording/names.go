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
	channelRole  role = "channel"
	wellRole     role = "well"
	sizeRole     role = "size"
	spikesRole   role = "spikes"
	durationRole role = "duration"
	runawayRole  role = "runaway"
	countRole    role = "count"

	roleNames = "time channel well size spikes duration runaway count"
)

// roleFor returns the role that a column's name announces, or "". Where several
// columns claim a role, the lowest rank is the likeliest.
func roleFor(name string) (r role, rank int) {
	if before, _, _ := strings.Cut(strings.ReplaceAll(name, "[", "("), "("); before != "" {
		name = before
	}
	words := table.Words(name)
	if len(words) > 1 {
		words = slices.DeleteFunc(words, func(word string) bool {
			_, isUnit := unitNamed(word)
			return isUnit || table.Among(word, "avalanche avalanches spike spk event peak in of id ids no nr num number index idx name label bins steps")
		})
	}
	key := strings.Join(words, "")
	for _, known := range [...]struct {
		role  role
		names string
	}{
		{timeRole, "time times timestamp timestamps spiketime spiketimes t ts timesamples sample samples frame"},
		{channelRole, "electrode electrodes channel channels chan ch elec unit units neuron neurons cell cluster clusters node sender senders gid site label id"},
		{wellRole, "well"},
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
	return len(roles)
}

// namedColumns returns the column that the header gives for each role.
func namedColumns(t *table.Table) map[role]*table.Column {
	columns, ranks := map[role]*table.Column{}, map[role]int{}
	for _, column := range t.Columns {
		role, rank := roleFor(column.Name)
		if role != "" && (columns[role] == nil || rank < ranks[role]) {
			columns[role], ranks[role] = column, rank
		}
	}
	// Beside spikes and a duration, channels are counted and not named.
	if columns[spikesRole] != nil && columns[durationRole] != nil && columns[sizeRole] == nil && columns[channelRole] != nil && countsChannels(columns[channelRole]) {
		columns[sizeRole] = columns[channelRole]
	}
	// The literature's S and T are a size and a duration.
	if i := slices.Index(t.Header.Cells, "S"); i >= 0 && columns[timeRole] != nil && columns[timeRole].Name == "T" {
		columns[sizeRole], columns[durationRole] = t.Columns[i], columns[timeRole]
		delete(columns, timeRole)
	}
	return columns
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
