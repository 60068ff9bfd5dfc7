package dataset

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"brink/internal/format/array"
	"brink/internal/table"
)

// The keys of the arrays that hold spike times, and of those that say whose they are.
const (
	timeKeys = "spiketimes spiketime spiketimestamps spiketrains spiketrain spktimes timestamps timestamp times time spikes spks " +
		"frameno sampleindex samples st ts t"
	idKeys = "spikeclusters clusters cluster clusterid clusterids clu nodeids gids senders sender units unit unitid unitids unitindex " +
		"spikeunits neurons neuron neuronid neuronids channels channel channelid channelids electrodes electrode spikeids ids id labels i"
	rateKeys = "samplingrate samplerate samplingfrequency fs sr"
)

func (p *place) isTimes() bool { return table.Among(p.key, timeKeys) }

// speaksOfSpikes reports whether a place, or the one that it is in, is named after spikes or units.
func speaksOfSpikes(p *place) bool {
	name := p.key
	if p.parent != nil && p.isTimes() {
		name += p.parent.key
	}
	return containsAny(name, "spike spk unit") && (p.isTimes() || containsAny(name, "time train"))
}

// containsAny reports whether a key contains one of some words, which are separated by spaces.
func containsAny(key, words string) bool {
	return slices.ContainsFunc(strings.Fields(words), func(word string) bool { return strings.Contains(key, word) })
}

// timeHeader returns the name of a column of times, with the unit that the file gives.
// Whole numbers without one are samples: at a rate found nearby, or else to be asked for.
func timeHeader(p *place, whole bool) (string, error) {
	if unit, err := statedUnit(p); unit != "" || err != nil {
		return cell("time (" + unit + ")"), err
	}
	words := table.Words(p.Name)
	if last := len(words) - 1; last > 0 && table.Among(words[last], "s sec seconds ms msec us") {
		return "time (" + words[last] + ")", nil
	}
	if !whole && !containsAny(p.key, "sample frame") {
		return "time", nil
	}
	for near := p; near != nil; near = near.parent {
		if rate, err := rateOf(near); rate > 0 || err != nil {
			return "time (" + decimal(rate) + "Hz)", err
		}
	}
	return "time (samples)", nil
}

// statedUnit returns the unit that an attribute of some times gives, or a text beside them.
func statedUnit(p *place) (string, error) {
	var stated *array.Node
	var err error
	for _, name := range [...]string{"units", "unit"} {
		if stated == nil && err == nil && p.Attribute != nil {
			stated, err = p.Attribute(name)
		}
	}
	for near := p; stated == nil && near != nil; near = near.parent {
		if note := near.member("timeunit timeunits"); note != nil {
			stated = note.Node
		}
	}
	if err != nil || stated == nil || stated.Kind != array.Text {
		return "", err
	}
	texts, err := stated.Strings()
	return strings.TrimSpace(strings.Join(texts, " ")), err
}

// rateOf returns the sampling rate that is a member or an attribute of a place, or 0.
func rateOf(p *place) (float64, error) {
	if rate := p.member(rateKeys); rate != nil {
		return scalar(rate)
	}
	if p.Attribute == nil {
		return 0, nil
	}
	for _, name := range [...]string{"sampling_rate", "sample_rate", "sampling_frequency", "fs"} {
		if rate, err := p.Attribute(name); err != nil {
			return 0, err
		} else if rate != nil {
			return scalar(&place{Node: rate})
		}
	}
	return 0, nil
}

// scalar returns the value of a node that is one finite number, and otherwise 0.
func scalar(n *place) (float64, error) {
	if !n.isVector() || n.length() != 1 {
		return 0, nil
	}
	values, err := n.Values()
	if err != nil || values.Len() != 1 || math.IsNaN(values.At(0)-values.At(0)) {
		return 0, err
	}
	return values.At(0), nil
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// areWhole reports whether all the values are whole numbers or missing.
func areWhole(v array.Values) bool {
	for i := 0; i < v.Len() && v.Class == array.Float; i++ {
		if x := v.At(i); x != math.Trunc(x) && !math.IsNaN(x) {
			return false
		}
	}
	return true
}
