// Package remote is the app's end of the line to its engines.
package remote

import "brink/sim/message"

// LongestFrame, in seconds, keeps the app from leaping ahead after a stall.
const LongestFrame = 0.5

// An Engine is a game.Engine.
type Engine interface {
	Send(*message.Command)
	Receive() *message.Frame
	Close()
}

// A Connection keeps exactly one tick in flight, so that frames never queue.
type Connection struct {
	engine  Engine
	sent    int
	waiting bool
	elapsed float64
}

// Connect takes over an engine.
func Connect(engine Engine) *Connection { return &Connection{engine: engine} }

// Send returns the command's number. A frame whose Handled has reached that
// shows its effect.
func (c *Connection) Send(command message.Command) int {
	c.sent++
	c.engine.Send(&command)
	return c.sent
}

// Poll returns the answer to the last tick, if it has come, and sends the next.
func (c *Connection) Poll(view message.View, elapsed, readiness float64) (frame *message.Frame) {
	c.elapsed = min(c.elapsed+elapsed, LongestFrame)
	if c.waiting {
		frame = c.engine.Receive()
		if frame == nil {
			return nil
		}
	}
	c.Send(message.Command{Kind: message.Tick, View: &view, Elapsed: c.elapsed, Readiness: readiness})
	c.waiting, c.elapsed = true, 0
	return frame
}

// Close stops the engine.
func (c *Connection) Close() { c.engine.Close() }
