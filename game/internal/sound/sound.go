// Package sound lets avalanches be heard, as spikes are on a laboratory's loudspeaker.
package sound

import "math"

const sampleRate = 48000

// A Speaker is silent until it is switched on.
type Speaker struct {
	on     bool
	device *device
}

// On reports whether the speaker is switched on.
func (s *Speaker) On() bool { return s.on }

// Switch sets the speaker on or off. A browser allows the first switching on only
// during a click or a key press.
func (s *Speaker) Switch(on bool) (err error) {
	if on && s.device == nil {
		s.device, err = openDevice(click())
	}
	s.on = on && err == nil
	return err
}

// Click sounds one step in which some neurons fire. If the device has failed, the
// speaker switches off and says why.
func (s *Speaker) Click(spikes int) error {
	if !s.on || spikes == 0 {
		return nil
	}
	err := s.device.play(volume(spikes))
	s.on = err == nil
	return err
}

// volume grows as that of independent clicks would, up to 1 at 64 spikes.
func volume(spikes int) float64 { return min(math.Sqrt(float64(spikes))/8, 1) }

// click returns the samples of a tone of 1.8 kHz that dies within 8 ms.
func click() []float32 {
	samples := make([]float32, 8*sampleRate/1000)
	for i := range samples {
		t := float64(i) / sampleRate
		samples[i] = float32(0.8 * math.Sin(2*math.Pi*1800*t) * math.Exp(-t/0.0012))
	}
	return samples
}
