package game

import "github.com/hajimehoshi/ebiten/v2"

// limitWindow keeps the window within the largest image of the graphics card,
// past which ebiten panics. That size is known only inside the loop. A page has
// no window, and limits its canvas itself.
func limitWindow() {
	var monitors []monitor
	for _, m := range ebiten.AppendMonitors(nil) {
		width, height := m.Size()
		monitors = append(monitors, monitor{width, height, m.DeviceScaleFactor()})
	}
	minWidth, minHeight, _, _ := ebiten.WindowSizeLimits()
	side := longestWindowSide(monitors, ebiten.MaxImageSize())
	ebiten.SetWindowSizeLimits(minWidth, minHeight, side, side)
}

// A monitor has a size in the units of a window's, and scale pixels to each.
type monitor struct {
	width, height int
	scale         float64
}

// longestWindowSide returns -1 if a window across all the monitors would fit in
// an image, because a window with a limit cannot be maximised.
func longestWindowSide(monitors []monitor, imageSide int) int {
	width, height, scale := 0, 0, 1.0
	for _, m := range monitors {
		width, height, scale = width+m.width, height+m.height, max(scale, m.scale)
	}
	side := int(float64(imageSide) / scale)
	if max(width, height) <= side {
		return -1
	}
	return side
}
