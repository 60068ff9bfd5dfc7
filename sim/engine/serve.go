package engine

import "brink/sim/message"

// Serve runs an engine until commands is closed, sending a frame for each tick.
func Serve(commands <-chan *message.Command, frames chan<- *message.Frame) {
	e := New()
	defer e.Close()
	for {
		if len(commands) == 0 && e.Work() {
			continue
		}
		command, open := <-commands
		if !open {
			return
		}
		if frame := e.Handle(command); frame != nil {
			frames <- frame
		}
	}
}
