package jobs

import (
	"math"

	"brink/sim/message"
	"brink/sim/scenario"
)

// Below this K the network is a forest, whose layout can keep up and is worth waiting for.
const legibleConnectivity = 1.5

// concurrentPace is how many times faster a rule goes that makes many trials at once.
const concurrentPace = 3

// trialsPerSecond returns a pace at which a scenario takes about a minute at
// normal speed. It is 0 in slow motion, where trials are explained one by one.
// peak is the highest K so far, and readiness how well the layout keeps up.
func trialsPerSecond(p scenario.Params, speed message.Speed, connectivity, peak, readiness float64) float64 {
	if speed == message.Max {
		return math.Inf(1)
	}
	rate := max(0.7*float64(p.Nodes), min(float64(p.Rewirings)/45, 30*float64(p.Nodes)))
	// In a first growth nearly every new link joins two islands, which takes time to see.
	k := min(peak, 1)
	rate *= 0.3 + 0.7*k*k*k*k
	if connectivity < legibleConnectivity && readiness > 0 {
		rate *= readiness
	}
	return rate * [...]float64{message.Slow: 0, message.Gentle: 0.1, message.Normal: 1, message.Fast: 4}[speed]
}

// rewiringsPerSecond is the pace of a rule that has no trials. Most of its rewirings
// change a link, where most trials are undone, so it goes more slowly.
func rewiringsPerSecond(nodes int, speed message.Speed) float64 {
	normal := 0.2 * float64(nodes)
	return [...]float64{message.Slow: 1, message.Gentle: max(0.1*normal, 2), message.Normal: normal, message.Fast: 4 * normal, message.Max: math.Inf(1)}[speed]
}
