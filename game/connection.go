package game

import "brink/sim/message"

// An Engine is the app's end of the line to an engine.
type Engine interface {
	// Send passes on a command, and does not wait.
	Send(*message.Command)
	// Receive returns the next frame, or nil if none has come.
	Receive() *message.Frame
	Close()
}

// A connection keeps exactly one tick in flight, so that frames never queue.
type connection struct {
	Engine
	sent    int
	started int // the count of commands sent, as of the last that began a run
	waiting bool
	elapsed float64
}

func (c *connection) send(command message.Command) {
	c.sent++
	c.Send(&command)
}

func (c *connection) order(kind message.Kind) { c.send(message.Command{Kind: kind}) }

func (c *connection) start(setup message.Setup) {
	c.send(message.Command{Kind: message.Start, Setup: &setup})
	c.started = c.sent
}

// current reports whether a frame is of the run that was last started.
func (c *connection) current(frame *message.Frame) bool { return frame.Handled >= c.started }

// poll returns the answer to the last tick, if it has come, and sends the next.
func (c *connection) poll(view message.View, elapsed float64) (frame *message.Frame) {
	c.elapsed = min(c.elapsed+elapsed, longestFrame)
	if c.waiting {
		if frame = c.Receive(); frame == nil {
			return nil
		}
	}
	c.send(message.Command{Kind: message.Tick, View: &view, Elapsed: c.elapsed})
	c.waiting, c.elapsed = true, 0
	return frame
}
