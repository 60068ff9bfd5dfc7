package browser

import (
	"strings"
	"testing"
)

// sampled is true once a paused live network has had all of its snapshots.
const sampled = `brink.state().avalanches === 16000`

func TestShare(t *testing.T) {
	p := newProbedTab(t, 640, 400)
	p.start(serve(t).URL + "/site/#" + still)
	p.set(`{exhaust: 100, cumulative: true, theme: "light", speed: "fast"}`)
	p.click("#control-zoom-in")
	p.frames(5)
	p.wait(sampled)
	p.settle()
	const setup = `JSON.stringify([(({scenario, seed, nodes, links}) => [scenario, seed, nodes, links])(brink.state()), ` +
		camera + `, document.documentElement.dataset.theme, document.getElementById("control-speed").value, /exhaust=100\b/.test(location.hash)])`
	want, picture := get[string](p, setup), p.canvas()

	p.click("#control-share")
	p.copy("#share-link + button")
	link := p.clipboard()
	p.choose("#share-ui", "none")
	p.run(`document.querySelector(".preview").scrollIntoView()`)
	p.wait(`new Set(document.querySelector(".preview canvas").getContext("2d").getImageData(0, 0, 500, 500).data).size > 100`)
	p.expect(`frames.length === 0`) // no second app until it is asked for
	p.click("#share-preview")
	p.wait(`frames[0].brink.state().ready && frames[0].document.documentElement.dataset.ui === "none"`)
	p.choose("#share-ui", "compact")
	p.wait(`frames[0].document.documentElement.dataset.ui === "compact"`)
	p.choose("#share-starts", "false") // or it would rewire away from the network that was shared
	p.copy("#share-code + * button")
	snippet := p.clipboard()

	p.step("the link opens on this network, or at the beginning", func(p *tab) {
		const keys = `["share-link", "share-code"].map((id) => document.getElementById(id).value.match(/\b(at|actions)=/g).join("")).join()`
		p.closeDialog()
		p.run(`grown = brink.state()`)
		p.click("#control-step")
		p.wait(`brink.state().rewirings > grown.rewirings && brink.act("cut=0.3")`)
		p.wait(`brink.state().branching < 0.8`)
		p.click("#control-share")
		p.expect(`document.getElementById("share-link").value === location.href.split("#")[0] + "#" + brink.link() && ` + keys + ` === "actions=at=,actions=at="`)
		p.choose("#share-opening", "start")
		p.expect(keys + ` === "actions=,actions="`)
		beginning := get[string](p, `document.getElementById("share-link").value`)
		p.closeDialog()
		p.follow(beginning[strings.Index(beginning, "#")+1:] + "&" + still)
		p.expect(`brink.state().rewirings === grown.rewirings && brink.state().links === grown.links`)
	})
	p.step("the link restores the set-up and the view", func(p *tab) {
		p.visit("about:blank")
		p.start(link)
		p.wait(sampled)
		p.settle()
		p.expect(setup+` === %s`, want)
		if count := differing(picture, p.canvas()); count > 0 {
			p.Errorf("%d pixels differ from the picture that was shared", count)
		}
	})
	p.step("so does the snippet, on another site", func(p *tab) {
		p.visit(serve(p).page("/course", "<iframe name=embed"+snippet[len("<iframe"):]))
		embed := p.frame("embed")
		embed.ready()
		embed.expect(setup+` === %s && document.documentElement.dataset.ui === "compact"`, want)
		embed.click("#control-fullscreen")
		embed.wait(`document.fullscreenElement && stage.offsetHeight < 400`)
		embed.press(" ") // the button has the focus, and may still be moving to its new place
		embed.wait(`!document.fullscreenElement && stage.offsetHeight > 500`)
	})
}
