package kernel

// A relay copies states into a stream, so that any 64 that were asked for
// together lie within one window of it.
//
// One row can pick only from one window of states, and single bits are dear to
// store. So the stream is made of parcels of a few bytes, each from one window.
// Every window has a parcel open, which takes its bits until it is full, or too
// far behind the end of the stream to share a window with it.
type relay struct {
	stream []byte
	parcel int // bytes: 1, 2, 4 or 8

	batches []batch
	windows []uint32 // where each batch's window begins in the states, in bytes
	routes  []uint32 // where each parcel of each row goes in the stream

	feeds []feed  // one for each window of states
	asked []*feed // scratch for route
}

// A batch is the rows that one load of a window serves.
type batch [batchLanes / 64]row

const batchLanes = 256

// A feed is what one window of states is sending.
type feed struct {
	lane  int    // the next to fill, counted over all batches
	free  int    // lanes left in the open parcel
	at    uint32 // where that is in the stream
	asked int    // scratch for route
}

// reset empties the relay, and suits it to a number of states. Parcels are as
// large as lets one from every feed fit in three quarters of a window, or else a
// single byte. Either way, the new parcels for any 64 states fit in one window.
func (r *relay) reset(states int) {
	r.feeds = zeroed(r.feeds, (states+windowBits-1)/windowBits)
	for r.parcel = 8; r.parcel > 1 && r.parcel*len(r.feeds) > 3*windowBytes/4; {
		r.parcel /= 2
	}
	// No lane picks from the stream's first window. Unused parcels are sent there.
	r.stream, r.batches, r.windows, r.routes = zeroed(r.stream, windowBytes), r.batches[:0], r.windows[:0], r.routes[:0]
}

// route has up to 64 states sent. It returns the first byte of a window of the
// stream, and replaces each state's number with that of its bit there.
func (r *relay) route(bits []uint32) (window uint32) {
	r.asked = r.asked[:0]
	for _, bit := range bits {
		f := &r.feeds[bit/windowBits]
		f.asked++
		if f.asked == 1 {
			r.asked = append(r.asked, f)
		}
	}
	// The window ends with the stream. Each new parcel pushes it on, which may
	// leave an open one behind, and so call for another.
	for end, needed := 0, len(r.stream); end < needed; needed = r.endFor(window) {
		end, window = needed, uint32(needed-windowBytes)
	}
	for i, bit := range bits {
		f := &r.feeds[bit/windowBits]
		f.asked = 0
		if f.free == 0 {
			r.open(f, bit/windowBits)
		}
		r.batches[f.lane/batchLanes][f.lane%batchLanes/64].pick(f.lane%64, bit%windowBits)
		bits[i] = 8*(f.at-window) + uint32(8*r.parcel-f.free)
		f.lane, f.free = f.lane+1, f.free-1
	}
	return window
}

// endFor closes the parcels that lie before a window and are asked for more. It
// returns the length that the stream will then reach.
func (r *relay) endFor(window uint32) int {
	parcels, lanes := 0, 8*r.parcel
	for _, f := range r.asked {
		if f.at < window {
			f.lane, f.free = f.lane+f.free, 0
		}
		parcels += (f.asked - f.free + lanes - 1) / lanes
	}
	return len(r.stream) + parcels*r.parcel
}

// open begins a parcel for the feed of the given number.
func (r *relay) open(f *feed, number uint32) {
	if f.lane%batchLanes == 0 {
		f.lane = batchLanes * len(r.batches)
		r.batches, r.windows = append(r.batches, batch{}), append(r.windows, number*windowBytes)
		r.routes = append(r.routes, make([]uint32, batchLanes/8/r.parcel)...)
	}
	lanes := 8 * r.parcel
	f.at, f.free = uint32(len(r.stream)), lanes
	r.routes[f.lane/lanes], r.stream = f.at, append(r.stream, make([]byte, r.parcel)...)
}

// send fills the stream, and returns its work.
func (r *relay) send(states []uint64) (work int) {
	if len(r.batches) > 0 {
		sendBatches(r.batches, &r.windows[0], &r.routes[0], windows(states, len(r.feeds)), &r.stream[0], r.parcel)
	}
	return 4*len(r.batches) + len(r.routes)/4
}

// sendBatches is send for one or more batches.
//
//go:noescape
func sendBatches(batches []batch, windows, routes *uint32, states, stream *byte, parcel int)
