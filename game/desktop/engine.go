package desktop

import (
	"brink/game"
	"brink/sim/engine"
	"brink/sim/message"
)

// A goroutine is an engine on the desktop.
type goroutine struct {
	commands chan *message.Command
	frames   chan *message.Frame
}

func (w *window) StartEngine() game.Engine {
	g := goroutine{make(chan *message.Command, 1024), make(chan *message.Frame, 1)}
	go engine.Serve(g.commands, g.frames)
	return g
}

func (g goroutine) Send(c *message.Command) { g.commands <- c }

func (g goroutine) Receive() *message.Frame {
	select {
	case frame := <-g.frames:
		return frame
	default:
		return nil
	}
}

func (g goroutine) Close() { close(g.commands) }
