package engine

import "brink/sim/message"

// Serve runs an engine until commands is closed, sending a frame for each tick.
func Serve(commands <-chan *message.Command, frames chan<- *message.Frame) {
	e := New()
	defer e.Close()
	for {
		var command *message.Command
		select {
		case command = <-commands:
		default:
			if e.Work() {
				continue
			}
			command = <-commands
		}
		if command == nil {
			return
		}
		if frame := e.Handle(command); frame != nil {
			frames <- frame
		}
	}
}
