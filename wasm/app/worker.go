//go:build js && wasm

package main

import (
	"syscall/js"

	"brink/game"
	"brink/sim/message"
)

// A worker is an engine in a Web Worker or, where those are forbidden, in
// slices on the page's thread. It holds on to its functions, because finding
// one by name costs more than calling it.
type worker struct{ send, receive, close js.Value }

func (p *page) StartEngine() game.Engine {
	port := p.js.Call("startEngine")
	return worker{port.Get("send"), port.Get("receive"), port.Get("close")}
}

func (w worker) Send(c *message.Command) { w.send.Invoke(uint8Array(message.Encode(c)), blobsOf(c)) }

func (w worker) Receive() *message.Frame {
	if frame := w.receive.Invoke(); !frame.IsNull() {
		return message.Decode[message.Frame](bytesOf(frame))
	}
	return nil
}

func (w worker) Close() { w.close.Invoke() }
