package desktop

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"

	"brink/internal/flash"
)

// watch plays a GIF once, at its own pace, and measures it.
func watch(t *testing.T, file []byte) (meter flash.Meter, length time.Duration) {
	t.Helper()
	film, err := gif.DecodeAll(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	meter.PerSecond = int(time.Second / clipPeriod)
	screen, played := image.NewRGBA(film.Image[0].Rect), time.Duration(0)
	for i, picture := range film.Image {
		draw.Draw(screen, screen.Rect, picture, image.Point{}, draw.Over)
		length += time.Duration(film.Delay[i]) * 10 * time.Millisecond
		for ; played < length; played += clipPeriod {
			meter.Add(screen)
		}
	}
	return meter, length
}

// record films a stage that blinks, with a draw loop of some period, until a time
// or until the clip stops by itself.
func (b bench) record(side int, blink, loop, until time.Duration) {
	f, start := b.filmer, time.Now()
	f.toggle(start)
	for at := time.Duration(0); f.take != nil; at += loop {
		for len(f.take.frames) > 0 { // so that none is dropped
			runtime.Gosched()
		}
		f.take.offer(start.Add(at), func() *image.RGBA {
			pixels := image.NewRGBA(image.Rect(0, 0, side, side))
			draw.Draw(pixels, pixels.Rect, image.NewUniform(color.Gray{255 * uint8(2*at/blink%2)}), image.Point{}, draw.Src)
			return pixels
		})
		f.update(start.Add(at))
		if at >= until && f.take != nil {
			f.toggle(start.Add(at))
		}
	}
}

func TestAClipPlaysInRealTime(t *testing.T) {
	for _, c := range []struct {
		name        string
		blink, loop time.Duration
		fails       bool
	}{
		{"two flashes a second", time.Second / 2, time.Second / 60, false},
		{"the same in a slow loop", time.Second / 2, time.Second / 4, false},
		{"five a second", time.Second / 5, time.Second / 50, true},
	} {
		b := newBench(t, nil)
		b.record(180, c.blink, c.loop, 2*time.Second)
		b.until(func() bool { news, _ := b.app.Notice(); return strings.HasPrefix(news, "Saved") })
		meter, length := watch(t, []byte(b.text("Downloads/"+clipName)))
		if meter.Area > flash.MostArea != c.fails || (length-2*time.Second).Abs() > clipPeriod {
			t.Errorf("%s lasts %v, and flashes over %.2f of the field", c.name, length, meter.Area)
		}
	}
}

func TestAClipStopsByItselfAndOutlastsAnOpenDialog(t *testing.T) {
	b := newBench(t, map[string]string{"zenity": "exec sleep 3600"})
	b.must(b.app.Do("choose-file", ""))
	b.record(9, time.Second, time.Second, time.Hour)
	if _, problem := b.settled(); !strings.Contains(problem, clipName) {
		t.Errorf("got %q", problem)
	}
	if _, length := watch(t, []byte(b.text("Downloads/"+clipName))); length != clipLength {
		t.Errorf("it lasts %v", length)
	}
}

func TestTheButtonShowsARecordingAndClosingEndsIt(t *testing.T) {
	b := newBench(t, nil)
	b.must(b.app.Do("clip", ""))
	if c := b.filmer.control(b.filmer.take.start.Add(5 * time.Second)); c.Label != "Stop recording (15 s left)" || !c.Primary {
		t.Errorf("got %+v", c)
	}
}

func TestASlowEncoderNeverHoldsUpTheLoop(t *testing.T) {
	stalled := take{frames: make(chan frame, clipBacklog+1)}
	for i := range 10 {
		stalled.offer(stalled.start.Add(time.Duration(i)*time.Second), func() *image.RGBA { return nil })
	}
	if len(stalled.frames) != clipBacklog {
		t.Errorf("%d frames wait", len(stalled.frames))
	}
}

func TestTheClipOfTheREADMEIsWithinTheFlashLimit(t *testing.T) {
	file, err := os.ReadFile("../../docs/brink.gif")
	if err != nil {
		t.Fatal(err)
	}
	meter, length := watch(t, file)
	t.Logf("%d bytes last %v. %.1f%% of a field flashes too often, and %.1f%% changes", len(file), length, 100*meter.Area, 100*meter.Changed)
	if meter.Area > flash.MostArea || meter.Changed == 0 || len(file) > 1_500_000 {
		t.Fail()
	}
}
