package jobs

import (
	"errors"
	"slices"

	"brink/internal/experiment"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/stats"
)

const (
	// A snapshot is sampled for this many avalanches, or until it has had this
	// many spikes. An avalanche that takes it to four times as many is dropped.
	snapshotAvalanches = 2000
	snapshotSpikes     = 1_000_000
	snapshotNodes      = 4096 // a larger network has more spikes in proportion, or one avalanche would take them all

	snapshotGap   = 0.5 // seconds between two
	liveSnapshots = 8   // that are pooled in live mode, which then forgets in about five seconds
)

var errTooManySpikes = errors.New("too many spikes")

// snapshots samples a network that rewires, now and then, and keeps the last few
// samples. Each is of a copy, so sampling never changes the network's course.
type snapshots struct {
	task
	kept    []snapshot
	of      version // that the last was taken of
	taken   uint64  // numbers their random streams
	wait    float64 // seconds until the next
	owed    int     // how many to take although paused, so that there is something to see
	acted   int
	params  scenario.Params
	renewed bool // kept has changed
}

type snapshot struct {
	tally *stats.Tally
	rows  []sim.Avalanche
}

// tick begins a snapshot if one is due.
func (p *snapshots) tick(s *Session, elapsed float64) {
	p.wait -= elapsed
	if records, _ := s.run.Acted(); len(records) != p.acted || p.params != s.run.Params() {
		p.cancel()
		p.acted, p.params = len(records), s.run.Params()
		p.owed, p.wait, p.kept, p.taken = liveSnapshots, 0, nil, 0 // those were of another network
	}
	due := (p.of != s.version() || p.kept == nil) && p.wait <= 0
	if s.View.Live && !s.playing() {
		due = p.owed > 0
	}
	if due && !p.busy() && !s.Status.Trial.Withheld() && !s.Status.Replaying() {
		p.take(s)
	}
}

func (p *snapshots) take(s *Session) {
	sampler, next, spikes := s.newSampler(p.taken), snapshot{tally: new(stats.Tally)}, 0
	p.of, p.taken, p.owed = s.version(), p.taken+1, p.owed-1
	enough := snapshotSpikes * max(s.run.Params().Nodes/snapshotNodes, 1)
	p.begin(s.late, func(yield func() error) {
		err := experiment.Avalanches(sampler, func() error {
			if spikes+sampler.Current().Spikes > 4*enough {
				return errTooManySpikes
			}
			return yield()
		}, func(a sim.Avalanche, profile []int32) bool {
			next.tally.Add(a.Size, a.Duration, a.Spikes, a.Runaway, profile)
			next.rows, spikes = append(next.rows, a), spikes+a.Spikes
			return len(next.rows) < snapshotAvalanches && spikes < enough
		})
		if err != errCancelled {
			p.keep(next, s.View, spikes+sampler.Current().Spikes)
		}
	})
}

func (p *snapshots) keep(next snapshot, view message.View, spikes int) {
	room := 1
	if view.Live {
		room = liveSnapshots
	}
	p.kept = append(slices.Delete(p.kept, 0, max(len(p.kept)+1-room, 0)), next)
	p.wait, p.renewed = snapshotGap, true
	if view.Speed == message.Max { // where sampling takes its time from rewiring
		p.wait = max(snapshotGap, 2*float64(spikes)/snapshotSpikes)
	}
}

// pooled returns all the avalanches that are kept.
func (p *snapshots) pooled() (tally *stats.Tally, rows []sim.Avalanche) {
	tally = new(stats.Tally)
	for _, s := range p.kept {
		tally.Merge(s.tally)
		rows = append(rows, s.rows...)
	}
	return tally, rows
}
