package desktop

import (
	"context"
	"image"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/game"
	"brink/game/desktop/internal/animation"
)

// The limits of a clip.
const (
	clipSeconds = 20
	clipLength  = clipSeconds * time.Second
	clipBytes   = 25e6 // it stops at the first frame past this
	clipSide    = 1024 // in pixels
	clipPeriod  = 100 * time.Millisecond
	clipBacklog = 2 // frames that may wait for the encoder
)

const clipName = "brink-clip.gif"

// A filmer records the stage as an animated GIF. The draw loop only reads
// pixels, and a job encodes them.
type filmer struct {
	app   *game.App
	jobs  *jobs
	saver *saver
	take  *take // nil unless a clip is being recorded
}

// A take is a clip in the making.
type take struct {
	start  time.Time
	due    time.Duration // the next frame, after the start
	shrunk *ebiten.Image // the stage, at the clip's size
	frames chan frame
}

// A frame without pixels ends the clip.
type frame struct {
	pixels *image.RGBA
	at     time.Duration
}

func (t *take) elapsed(now time.Time) time.Duration {
	return min(now.Sub(t.start), clipLength)
}

func (f *filmer) control(now time.Time) game.Control {
	c := game.NewButton("clip", say(f.app, "clip.record"), say(f.app, "window.clip.help", "seconds", clipSeconds), func() { f.toggle(time.Now()) })
	c.Group, c.Wide = game.FilesGroup, true
	if f.take != nil {
		c.Label, c.Primary = say(f.app, "clip.stop", "seconds", clipSeconds-int(f.take.elapsed(now).Seconds())), true
	}
	return c
}

func (f *filmer) toggle(now time.Time) {
	if f.take != nil {
		f.stop(now)
		return
	}
	t := &take{start: now, frames: make(chan frame, clipBacklog+1)} // with room for the end
	f.take = t
	tell(f.app, say(f.app, "window.clip.recording", "seconds", clipSeconds))
	f.jobs.start(func() func() {
		data := encode(f.jobs.ctx, t.frames)
		return func() {
			if f.take == t { // it has reached its size
				f.stop(time.Now())
			}
			f.save(data)
		}
	})
}

// update stops a clip that has reached its length.
func (f *filmer) update(now time.Time) {
	if f.take != nil && f.take.elapsed(now) == clipLength {
		f.stop(now)
	}
}

func (f *filmer) stop(now time.Time) {
	f.take.frames <- frame{at: max(f.take.elapsed(now), f.take.due)}
	if f.take.shrunk != nil {
		f.take.shrunk.Deallocate()
	}
	f.take = nil
}

// save keeps a clip in Downloads if another dialog is in the way, since it cannot be had again.
func (f *filmer) save(data []byte) {
	if data == nil {
		f.app.Tell(say(f.app, "window.save.cancelled"))
	} else if news, err := f.saver.save(clipName, data); err != nil {
		f.saver.write("", clipName, data, err)
	} else {
		f.app.Tell(news)
	}
}

// film takes a frame of the stage, if one is due. Call it inside the draw loop.
func (f *filmer) film(screen *ebiten.Image, stage image.Rectangle, now time.Time) {
	if f.take != nil && !stage.Empty() {
		f.take.offer(now, func() *image.RGBA { return f.take.read(screen.SubImage(stage).(*ebiten.Image)) })
	}
}

// offer never waits. If the loop or the encoder falls behind, the last frame
// lasts longer, so the clip never plays faster than it happened.
func (t *take) offer(now time.Time, read func() *image.RGBA) {
	if at := t.elapsed(now).Truncate(clipPeriod); at >= t.due && at < clipLength && len(t.frames) < clipBacklog {
		t.frames <- frame{read(), at}
		t.due = at + clipPeriod
	}
}

// read fits the stage into the size of the first frame, whatever becomes of the window.
func (t *take) read(stage *ebiten.Image) *image.RGBA {
	width, height := float64(stage.Bounds().Dx()), float64(stage.Bounds().Dy())
	if t.shrunk == nil {
		scale := min(clipSide/max(width, height), 1)
		t.shrunk = ebiten.NewImage(int(math.Ceil(width*scale)), int(math.Ceil(height*scale)))
	}
	pixels := image.NewRGBA(t.shrunk.Bounds())
	scale := min(float64(pixels.Rect.Dx())/width, float64(pixels.Rect.Dy())/height)
	options := ebiten.DrawImageOptions{Filter: ebiten.FilterLinear}
	options.GeoM.Scale(scale, scale)
	t.shrunk.Clear()
	t.shrunk.DrawImage(stage, &options)
	t.shrunk.ReadPixels(pixels.Pix)
	return pixels
}

// encode returns the GIF of the frames, or nil if there are none or ctx ends first.
func encode(ctx context.Context, frames <-chan frame) []byte {
	var gif animation.GIF
	var last frame
	for {
		select {
		case <-ctx.Done():
			return nil
		case next := <-frames:
			if last.pixels != nil {
				gif.Add(last.pixels, next.at-last.at)
			}
			if next.pixels == nil || gif.Size() > clipBytes {
				return gif.Finish()
			}
			last = next
		}
	}
}
