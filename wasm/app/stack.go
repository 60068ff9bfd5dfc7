//go:build js && wasm

package main

// ballast is enough to raise the mean stack of the program's dozen or so
// goroutines past 8 KB.
const ballast = 120 << 10

// weighDown never returns. Ebiten runs each frame in a new goroutine, whose
// stack would be doubled and copied more than once as the frame goes deeper. Go
// starts a goroutine with the mean stack that its collector last saw, so one
// that sleeps on a large stack spares every frame that work.
//
//go:noinline
func weighDown(never chan int) byte {
	var room [ballast]byte
	return room[<-never]
}
