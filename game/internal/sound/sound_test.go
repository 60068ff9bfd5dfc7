package sound

import "testing"

func TestMoreSpikesAreLouderUpToFullVolume(t *testing.T) {
	for spikes := 1; spikes < 64; spikes++ {
		if volume(spikes+1) <= volume(spikes) {
			t.Errorf("%d spikes are no louder than one fewer", spikes+1)
		}
	}
	if volume(1) < 0.1 || volume(1<<16) != 1 {
		t.Errorf("the volume runs from %v to %v", volume(1), volume(1<<16))
	}
}

func TestASpeakerThatIsOffOpensNoDevice(t *testing.T) {
	var s Speaker
	if s.Switch(false) != nil || s.Click(10) != nil || s.On() || s.device != nil {
		t.Error("it did something")
	}
}
