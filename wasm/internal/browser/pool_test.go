package browser

import "testing"

func TestPoolRunsOnSeveralWorkersAndCancels(t *testing.T) {
	p := newTab(t, 640, 400)
	p.inject(`Object.defineProperty(navigator, "hardwareConcurrency", {value: 3})`)
	p.start(serve(t).URL + "/site/#view=figure3&" + still)
	p.click("#control-pool")
	p.until("two workers beside the app's own", func() bool { return len(p.workersNow()) == 3 })
	p.wait(`card.querySelector("progress").value > 0`)
	p.keep("growing")
	p.click("#control-close-pool")
	p.until("the two workers to end", func() bool { return len(p.workersNow()) == 1 })
	p.wait(`card.hidden && brink.play()`)
	p.wait(`brink.state().avalanches > 0`)
}
