//go:build !js

package sound

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"io"
	"sync"
	"time"

	"github.com/ebitengine/oto/v3"
)

// A device plays one sound, again and again.
type device struct {
	context *oto.Context
	player  *oto.Player
}

// A program can have only one context. It becomes ready, or fails, in the background.
var openContext = sync.OnceValues(func() (*oto.Context, error) {
	context, _, err := oto.NewContext(&oto.NewContextOptions{
		SampleRate: sampleRate, ChannelCount: 1, Format: oto.FormatFloat32LE, BufferSize: 40 * time.Millisecond, ApplicationName: "Brink",
	})
	return context, err
})

func openDevice(samples []float32) (*device, error) {
	context, contextErr := openContext()
	data, err := binary.Append(nil, binary.LittleEndian, samples)
	if err := cmp.Or(contextErr, err); err != nil {
		return nil, err
	}
	return &device{context, context.NewPlayer(bytes.NewReader(data))}, nil
}

func (d *device) play(volume float64) error {
	_, err := d.player.Seek(0, io.SeekStart)
	d.player.SetVolume(volume)
	d.player.Play()
	return cmp.Or(d.context.Err(), err)
}
