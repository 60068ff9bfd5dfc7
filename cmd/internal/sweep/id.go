package sweep

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"

	"brink/sim"
	"brink/sim/scenario"
)

// firstParameters are those of the first release. The list never changes.
const firstParameters = "scenario nodes connectivity activating hold-activating beta threshold window exhaust " +
	"max-duration starts rewirings stimulant-at stimulant-span seed"

// sweepID returns a fingerprint of the settings of all the runs, in order.
//
// The first parameters always enter it, and any other only where it differs
// from what the scenario supplies. So a new parameter leaves the fingerprints
// of old sweeps as they were, and shards of different ages merge.
func sweepID(runs []row, first []string) string {
	hash := sha256.New()
	settings := slices.Concat(first, columns(samplingColumns, fitColumns))
	for _, r := range runs {
		// A clash among the values still leaves the defaults filled in.
		defaults, _ := scenario.Resolve(r.only(first), sim.MaxNodes)
		fmt.Fprintln(hash, r.line(settings)+r.changesFrom(defaults.Values()))
	}
	return fmt.Sprintf("s%x", hash.Sum(nil)[:6]) // the letter keeps it from reading as a number
}

// changesFrom lists the cells that differ from their defaults.
func (r row) changesFrom(defaults row) (changes string) {
	for _, name := range slices.Sorted(maps.Keys(defaults)) {
		if r[name] != defaults[name] {
			changes += name + "=" + r[name] + ","
		}
	}
	return changes
}
