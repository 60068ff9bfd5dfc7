package stats

// LongestProfile is the longest duration for which a Tally keeps a mean profile.
const LongestProfile = 256

// A Unit is what the size of an avalanche counts.
type Unit uint8

// The units of size.
const (
	Nodes  Unit = iota // distinct nodes, or channels, that fired
	Spikes             // firings
)

// A Tally accumulates the avalanches of one source, such as a network or a
// recording, in memory that does not grow with their number. To that end it
// rounds values above 65,536 by up to 0.1%, and keeps no mean size for such
// durations. The zero value is empty. A Tally is not safe for concurrent use.
type Tally struct {
	avalanches, runaways int
	sizes                [2]counter // by Unit
	durations            counter
	sizeSums             [2][]int // by Unit, then by duration
	profileCounts        []int    // by duration
	profileSums          [][]int  // by duration, then by step
}

// Add counts an avalanche in which size distinct nodes fired spikes times over
// duration steps. A runaway, one that was cut off before it ended, is counted as
// such and enters no distribution. profile is nil or holds the spikes in each
// step; it is not kept. A quantity that is not known is given as 0, and then for
// every avalanche of the tally.
func (t *Tally) Add(size, duration, spikes int, runaway bool, profile []int32) {
	t.avalanches++
	if runaway {
		t.runaways++
		return
	}
	t.sizes[Nodes].observe(size)
	t.sizes[Spikes].observe(spikes)
	t.durations.observe(duration)
	if duration < 1 || duration >= denseLimit {
		return
	}
	if duration >= len(t.sizeSums[Nodes]) {
		t.sizeSums[Nodes] = reach(t.sizeSums[Nodes], duration)
		t.sizeSums[Spikes] = reach(t.sizeSums[Spikes], duration)
	}
	t.sizeSums[Nodes][duration] += size
	t.sizeSums[Spikes][duration] += spikes
	if len(profile) == duration && duration <= LongestProfile {
		t.addProfile(profile)
	}
}

func (t *Tally) addProfile(profile []int32) {
	duration := len(profile)
	if duration >= len(t.profileCounts) {
		t.profileCounts = reach(t.profileCounts, duration)
		t.profileSums = reach(t.profileSums, duration)
	}
	if t.profileCounts[duration] == 0 {
		t.profileSums[duration] = make([]int, duration)
	}
	t.profileCounts[duration]++
	sums := t.profileSums[duration]
	for step, spikes := range profile {
		sums[step] += int(spikes)
	}
}

// AddSizes counts avalanches of which only the sizes are known. They are not
// rounded, and serve for either Unit.
func (t *Tally) AddSizes(sizes Sample) {
	t.avalanches += sizes.Total()
	t.sizes[Nodes].addSample(sizes)
	t.sizes[Spikes].addSample(sizes)
}

// Pool returns a new tally of all the avalanches in the given ones. The pool of
// one tally is a copy of it.
func Pool(tallies ...*Tally) *Tally {
	pool := new(Tally)
	for _, t := range tallies {
		pool.Merge(t)
	}
	return pool
}

// Merge adds the avalanches of other to t.
func (t *Tally) Merge(other *Tally) {
	t.avalanches += other.avalanches
	t.runaways += other.runaways
	t.durations.merge(&other.durations)
	for unit := range t.sizes {
		t.sizes[unit].merge(&other.sizes[unit])
		t.sizeSums[unit] = addInto(t.sizeSums[unit], other.sizeSums[unit])
	}
	t.profileCounts = addInto(t.profileCounts, other.profileCounts)
	t.profileSums = reach(t.profileSums, len(other.profileSums)-1)
	for duration, sums := range other.profileSums {
		t.profileSums[duration] = addInto(t.profileSums[duration], sums)
	}
}

// Avalanches returns the number of avalanches, runaways included.
func (t *Tally) Avalanches() int { return t.avalanches }

// Runaways returns the number of avalanches that were cut off.
func (t *Tally) Runaways() int { return t.runaways }

// Sizes returns the sizes of the avalanches that ended.
func (t *Tally) Sizes(unit Unit) Sample { return t.sizes[unit].sample() }

// Durations returns the durations of the avalanches that ended.
func (t *Tally) Durations() Sample { return t.durations.sample() }

// MeanSizes returns the mean size at each duration that occurred, shortest first.
func (t *Tally) MeanSizes(unit Unit) []MeanSize {
	var means []MeanSize
	for duration, sum := range t.sizeSums[unit] {
		if sum > 0 {
			count := t.durations.dense[duration]
			means = append(means, MeanSize{duration, count, float64(sum) / float64(count)})
		}
	}
	return means
}

// Profile returns the mean number of spikes in each step of the avalanches of
// one duration, and how many of them came with a profile. It is nil if none did.
func (t *Tally) Profile(duration int) (mean []float64, count int) {
	if duration < 1 || duration >= len(t.profileCounts) || t.profileCounts[duration] == 0 {
		return nil, 0
	}
	count = t.profileCounts[duration]
	mean = make([]float64, duration)
	for step, sum := range t.profileSums[duration] {
		mean[step] = float64(sum) / float64(count)
	}
	return mean, count
}
