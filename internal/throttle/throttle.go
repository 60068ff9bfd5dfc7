// Package throttle keeps work that is only for show from crowding out the simulation.
package throttle

import "time"

// A Throttle spaces out one kind of work. The zero Throttle is due.
type Throttle struct{ next time.Time }

// Do does the work if it is due. It is then not due for the given gap, nor
// until it has taken no more than an eighth of the time.
func (t *Throttle) Do(gap time.Duration, work func()) {
	start := time.Now()
	if start.Before(t.next) {
		return
	}
	work()
	t.next = start.Add(max(gap, 8*time.Since(start)))
}

// Reset makes the work due.
func (t *Throttle) Reset() { t.next = time.Time{} }
