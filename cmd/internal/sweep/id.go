package sweep

import (
	"crypto/sha256"
	"fmt"
	"hash"
	"slices"

	"brink/sim"
	"brink/sim/scenario"
)

// firstParameters are those of the first release. The list never changes.
const firstParameters = "scenario nodes connectivity activating hold-activating beta threshold window exhaust " +
	"max-duration starts rewirings stimulant-at stimulant-span seed"

// A fingerprint makes a sweep_id from the settings of all the runs, in order.
//
// The first parameters always enter it, and a later one only where it differs
// from what the scenario supplies. So a new parameter leaves the ids of old
// sweeps as they were, and shards of different ages merge.
type fingerprint struct {
	hash     hash.Hash
	always   []string       // the columns that always enter
	later    []string       // the other parameters, sorted
	defaults map[string]row // by scenario and nodes
}

func newFingerprint(first string) fingerprint {
	always := columns(first, samplingColumns, fitColumns)
	later := slices.DeleteFunc(columns(parameterColumns()), func(name string) bool { return slices.Contains(always, name) })
	slices.Sort(later)
	return fingerprint{sha256.New(), always, later, map[string]row{}}
}

func (f fingerprint) add(r row) {
	text := r.line(f.always)
	for _, name := range f.later {
		if r[name] != f.defaultsOf(r)[name] {
			text += name + "=" + r[name] + ","
		}
	}
	fmt.Fprintln(f.hash, text)
}

// defaultsOf returns what the row's scenario supplies at the row's size.
func (f fingerprint) defaultsOf(r row) row {
	given := columns("scenario nodes")
	key := r.line(given)
	if f.defaults[key] == nil {
		// On a few nodes the defaults may clash, but they are returned all the same.
		params, _ := scenario.Resolve(r.only(given), sim.MaxNodes)
		f.defaults[key] = params.Values()
	}
	return f.defaults[key]
}

// id begins with a letter, which keeps it from reading as a number.
func (f fingerprint) id() string { return fmt.Sprintf("s%.6x", f.hash.Sum(nil)) }
