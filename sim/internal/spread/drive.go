package spread

// Continue begins a new count of the nodes that fire, and leaves the active ones
// on. After the next Step, Start therefore passes over just the nodes that are on.
func (f *Front) Continue() {
	active := f.active
	f.Reset()
	f.active = active
}
