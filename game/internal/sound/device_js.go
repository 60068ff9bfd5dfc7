package sound

import (
	"errors"
	"syscall/js"
)

// A device plays one sound, again and again. It uses Web Audio directly, because
// a page that is opened from a file may not load oto's worklet.
type device struct{ context, buffer js.Value }

func openDevice(samples []float32) (*device, error) {
	class := js.Global().Get("AudioContext")
	if !class.Truthy() {
		return nil, errors.ErrUnsupported
	}
	context := class.New()
	buffer := context.Call("createBuffer", 1, len(samples), sampleRate)
	channel := buffer.Call("getChannelData", 0)
	for i, sample := range samples {
		channel.SetIndex(i, sample)
	}
	return &device{context, buffer}, nil
}

func (d *device) play(volume float64) error {
	if d.context.Get("state").String() != "running" { // clicks would pile up, and come all at once
		d.context.Call("resume")
		return nil
	}
	source, gain := d.context.Call("createBufferSource"), d.context.Call("createGain")
	source.Set("buffer", d.buffer)
	gain.Get("gain").Set("value", volume)
	source.Call("connect", gain)
	gain.Call("connect", d.context.Get("destination"))
	source.Call("start")
	return nil
}
