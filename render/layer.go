package render

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"
)

// shapesPerFrame caps the nodes and links that one frame adds to the layer.
const shapesPerFrame = 4500

// A layer caches the resting network. One that is too large for a frame is
// painted over several, out of sight, while the last whole picture is shown,
// moved and scaled to follow the camera.
type layer struct {
	front, back picture
	resting     *Resting // what back is being painted from; nil between pictures
	next        int      // counts its links, then its nodes
	swaps       int
	wanted      stamp // in the last frame
}

type picture struct {
	image *ebiten.Image
	stamp
}

// A stamp says which view of which resting network a picture is of.
type stamp struct {
	camera  Camera
	version int
}

func (l *layer) current() bool { return l.front.image != nil && l.front.stamp == l.wanted }

func (l *layer) discard() {
	for _, p := range []picture{l.front, l.back} {
		if p.image != nil {
			p.image.Deallocate()
		}
	}
	*l = layer{}
}

// refreshLayer does one frame's share of bringing the layer up to date.
func (c *Canvas) refreshLayer(r Rect, scene *Scene) {
	l := &c.layer
	if l.resting == nil {
		if l.current() {
			return
		}
		if l.back.image == nil {
			bounds := image.Rectangle{Max: c.Pixels(r).Size()}
			l.back.image = ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
		}
		l.back.stamp, l.resting, l.next = l.wanted, scene.Resting(), 0
		c.block(Rect{W: r.W + 1, H: r.H + 1}, c.theme.background)
	}
	view := c.newView(Rect{W: r.W, H: r.H}, l.back.camera, scene.Period)
	l.next = view.resting(l.resting, l.next, shapesPerFrame)
	c.flush(l.back.image)
	if l.next == len(l.resting.Links)+len(l.resting.Nodes) {
		l.front, l.back, l.resting = l.back, l.front, nil
		l.swaps++
	}
}

// showLayer copies the layer to the screen, as the camera now sees it.
func (c *Canvas) showLayer(r Rect, camera Camera) {
	front, pixels := c.layer.front, c.Pixels(r)
	if front.image == nil || front.camera != camera {
		c.block(r, c.theme.background)
		c.flushWithin(r)
	}
	if front.image == nil {
		return
	}
	options := ebiten.DrawImageOptions{Blend: ebiten.BlendCopy, DisableMipmaps: true}
	if front.camera != camera {
		local := Rect{W: r.W, H: r.H}
		x, y := camera.Project(front.camera.Unproject(0, 0, local), local)
		options.GeoM.Scale(camera.Zoom/front.camera.Zoom, camera.Zoom/front.camera.Zoom)
		options.GeoM.Translate(x*c.scale, y*c.scale)
		options.Filter, options.Blend = ebiten.FilterLinear, ebiten.BlendSourceOver
	}
	options.GeoM.Translate(float64(pixels.Min.X), float64(pixels.Min.Y))
	c.screen.SubImage(pixels).(*ebiten.Image).DrawImage(front.image, &options)
}
