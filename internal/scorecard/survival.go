package scorecard

import (
	"math"

	"brink/sim/stats"
)

// A survival counts the avalanches that reach each size. Runaways reach them all.
//
// In a critical branching process the count falls as 1/sqrt(size). With a branching
// ratio of 1 - ε, and in a finite system, it is at first
//
//	log count = constant - log(size)/2 - ε sqrt(π size/2) - b size.
//
// The first term in ε follows from the law size^-3/2 exp(-ε² size/2), for offspring of
// unit variance. A system's edge is felt only later, and b stands for it. So ε tells a
// subcritical network from a small critical one, which the cut-off alone does not.
type survival struct {
	sizes    stats.Sample
	runaways int
	bare     bool // the sizes came alone, and may be of anything
}

func (s survival) count(size int) float64 {
	return float64(s.sizes.Within(stats.Range{Min: size}).Total() + s.runaways)
}

// root is sqrt(size), with the shift that makes the count of a critical Poisson process fall as 1/root.
func root(size int) float64 { return math.Sqrt(float64(size) - 1.0/3) }

// first returns the first size that the tests use: 4, since smaller ones tell more of the
// bin than of the network, or the smallest of a list that leaves out its small avalanches.
func (s survival) first() int {
	if len(s.sizes.Values) == 0 {
		return 4
	}
	return max(4, s.sizes.Values[0])
}

// A branching is the ratio that small avalanches grow by, as 1 - deficit. Its error is 0 if it is not known.
type branching struct{ deficit, error float64 }

func (b branching) known() bool { return b.error > 0 }

// fades reports whether the ratio is clearly lower than binning and subsampling make a critical one.
func (b branching) fades() bool { return b.known() && b.deficit-2*b.error > 0.012 }

// grows reports whether the ratio is clearly higher than a finite size makes a critical one.
func (b branching) grows() bool { return b.known() && b.deficit+2*b.error < -0.04 }

const nearOne = 0.035

// level reports whether the ratio is well measured and near 1.
func (b branching) level() bool {
	return b.known() && b.error <= 0.02 && b.deficit+b.error <= nearOne && b.deficit >= -nearOne
}

// margin returns the distance from 1, in percent, within which the ratio may lie.
func (b branching) margin() float64 {
	return math.Ceil(100 * max(math.Abs(b.deficit)+2*b.error, 0.02))
}

// branching fits from two starting sizes, and returns the lower ratio: the smallest
// sizes are the most numerous, but bend with the details of a system.
//
// Where that settles nothing, it tries without the edge. This lays every fall to ε, and
// so errs towards subcritical, but needs far fewer avalanches. It counts only if level.
func (s survival) branching() branching {
	if s.stopsEarly() { // beyond the reach of the formula
		return branching{}
	}
	early, earlyAlone := s.fitFrom(s.first())
	late, lateAlone := s.fitFrom(2 * s.first())
	both, alone := lower(early, late), lower(earlyAlone, lateAlone)
	if both.error > 0.015 && both.deficit >= -nearOne && !both.fades() && !both.level() && alone.level() {
		return alone
	}
	return both
}

func lower(early, late branching) branching {
	if early.known() && late.known() && late.deficit > early.deficit {
		return late
	}
	return early
}

// fitFrom fits ε, with b and alone, by weighted least squares to the fall of the count
// over each doubling of size. Those falls are independent. It stops where the count has
// sunk to half of a critical one, or below five.
func (s survival) fitFrom(first int) (withEdge, alone branching) {
	var pp, pq, qq, py, qy float64
	doublings := 0
	for size := first; size <= s.sizes.Largest(); size *= 2 {
		before, after := s.count(size), s.count(2*size)
		if after < 5 || before*root(size) < s.count(first)*root(first)/2 {
			break
		}
		y := math.Log(before/after) - math.Log(root(2*size)/root(size))
		p, q := math.Sqrt(math.Pi/2)*(root(2*size)-root(size)), float64(size)
		weight := before / (max(before/after, math.Sqrt2) - 1) // binomial, and no surer than at criticality
		pp, pq, qq, py, qy = pp+weight*p*p, pq+weight*p*q, qq+weight*q*q, py+weight*p*y, qy+weight*q*y
		doublings++
	}
	if doublings < 2 {
		return withEdge, alone
	}
	determinant := pp*qq - pq*pq
	return branching{(py*qq - qy*pq) / determinant, math.Sqrt(qq / determinant)}, branching{py / pp, 1 / math.Sqrt(pp)}
}

// early is a size by which only a ratio below 0.85 has lost most avalanches.
func (s survival) early() int { return 8 * s.first() }

// shortfall returns the most that the count at that size may be, as a share of a critical one.
func (s survival) shortfall() float64 {
	return most(s.count(s.early())) * root(s.early()) / (least(s.count(s.first())) * root(s.first()))
}

func (s survival) stopsEarly() bool { return s.shortfall() < 0.4 }

// excess returns the least factor by which large avalanches outnumber those that a
// critical process would make of the smaller ones. It is below 1 if they do not.
func (s survival) excess() (factor float64) {
	const farthestRunaway = 1024 // runaways are taken to reach this size, if none that ended does
	lowest := math.Inf(1)
	for size := s.first(); size <= max(s.sizes.Largest(), farthestRunaway); size *= 2 {
		lowest = min(lowest, most(s.count(size))*root(size))
		factor = max(factor, least(s.count(size))*root(size)/lowest)
	}
	return factor
}
