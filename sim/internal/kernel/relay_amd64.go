package kernel

// A relay brings scattered states close together, so that the vector kernel can
// fetch any 64 of them with one instruction.
//
// That instruction, a byte permutation, picks from one window: 1,024 adjacent
// bits. In a larger network the inputs of 64 nodes lie in many windows. So each
// step has two passes, each of which reads one window at a time:
//
//	           window 0     window 1     window 2
//	states   | .a..b...g. | ..c....e.. | .d...s..h. |
//	               |            |            |         1. send picks the wanted
//	               v            v            v            states into chunks
//	stream    .. [abg]        [ce.]        [dfh] ..
//	             '-- one window of the stream -'
//	                  |                 |              2. updateGroups picks an
//	                  v                 v                 input for each node
//	rows          a c d b ..        e s g h ..
//
// The terms:
//
//   - a [row] is one permutation, and a lane is one of the 64 bits that it picks;
//   - a chunk is 1 to 8 bytes of the stream, all from one window of states, since
//     storing single bits would be slow;
//   - a route is the place in the stream to which a chunk goes;
//   - a [batch] is the four rows that are picked from one load of a window;
//   - a [sender] is the chunk that one window of states is filling.
//
// The routes are laid once, row by row. A sender fills its open chunk until that
// is full, or too far behind the end of the stream to share a window with it.
type relay struct {
	stream     []byte
	chunkBytes int // 1, 2, 4 or 8

	batches []batch
	windows []uint32 // where each batch's window begins in the states, in bytes
	routes  []uint32 // where each chunk of each row goes in the stream

	senders []sender  // one for each window of states
	asked   []*sender // scratch for route
}

// A batch is the rows that one load of a window serves.
type batch [batchLanes / 64]row

// batchLanes is four rows, as many as the loop of sendBatches unrolls.
const batchLanes = 256

// A sender is the open chunk of one window of states.
type sender struct {
	lane  int    // the next to fill, counted over all batches
	free  int    // lanes left in the open chunk
	at    uint32 // where that is in the stream
	asked int    // scratch for route
}

// reset empties the relay, and suits it to a number of states. Chunks are as
// large as lets one from every sender fit in three quarters of a window, or else a
// single byte. The last quarter lets a chunk stay open for some rows before it
// falls behind. Either way, the new chunks for any 64 states fit in one window.
func (r *relay) reset(states int) {
	r.senders = zeroed(r.senders, (states+windowBits-1)/windowBits)
	for r.chunkBytes = 8; r.chunkBytes > 1 && r.chunkBytes*len(r.senders) > 3*windowBytes/4; {
		r.chunkBytes /= 2
	}
	// No lane picks from the stream's first window. Unused chunks are sent there.
	r.stream, r.batches, r.windows, r.routes = zeroed(r.stream, windowBytes), r.batches[:0], r.windows[:0], r.routes[:0]
}

// route has up to 64 states sent. It returns the first byte of a window of the
// stream, and replaces each state's number with that of its bit there.
func (r *relay) route(bits []uint32) (window uint32) {
	r.asked = r.asked[:0]
	for _, bit := range bits {
		s := &r.senders[bit/windowBits]
		s.asked++
		if s.asked == 1 {
			r.asked = append(r.asked, s)
		}
	}
	// The window ends with the stream. Each new chunk pushes it on, which may
	// leave an open one behind, and so call for another.
	for end, needed := 0, len(r.stream); end < needed; needed = r.endFor(window) {
		end, window = needed, uint32(needed-windowBytes)
	}
	for i, bit := range bits {
		s := &r.senders[bit/windowBits]
		s.asked = 0
		if s.free == 0 {
			r.open(s, bit/windowBits)
		}
		r.batches[s.lane/batchLanes][s.lane%batchLanes/64].pick(s.lane%64, bit%windowBits)
		bits[i] = 8*(s.at-window) + uint32(8*r.chunkBytes-s.free)
		s.lane, s.free = s.lane+1, s.free-1
	}
	return window
}

// endFor closes the chunks that lie before a window and are asked for more. It
// returns the length that the stream will then reach.
func (r *relay) endFor(window uint32) int {
	chunks, lanes := 0, 8*r.chunkBytes
	for _, s := range r.asked {
		if s.at < window {
			s.lane, s.free = s.lane+s.free, 0
		}
		chunks += (s.asked - s.free + lanes - 1) / lanes
	}
	return len(r.stream) + chunks*r.chunkBytes
}

// open begins a chunk for the sender of the given number.
func (r *relay) open(s *sender, number uint32) {
	if s.lane%batchLanes == 0 {
		s.lane = batchLanes * len(r.batches)
		r.batches, r.windows = append(r.batches, batch{}), append(r.windows, number*windowBytes)
		r.routes = append(r.routes, make([]uint32, batchLanes/8/r.chunkBytes)...)
	}
	lanes := 8 * r.chunkBytes
	s.at, s.free = uint32(len(r.stream)), lanes
	r.routes[s.lane/lanes], r.stream = s.at, append(r.stream, make([]byte, r.chunkBytes)...)
}

// send fills the stream, and returns its work.
func (r *relay) send(states []uint64) (work int) {
	if len(r.batches) > 0 {
		sendBatches(r.batches, &r.windows[0], &r.routes[0], windows(states, len(r.senders)), &r.stream[0], r.chunkBytes)
	}
	return batchWork*len(r.batches) + len(r.routes)/chunksPerWork
}

// sendBatches is send for one or more batches.
//
//go:noescape
func sendBatches(batches []batch, windows, routes *uint32, states, stream *byte, chunkBytes int)
