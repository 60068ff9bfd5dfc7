package browser

import "testing"

func TestOpening(t *testing.T) {
	p := open(t, 800, 500, "")
	p.wait(`brink.state().avalanches > 0`)
}
