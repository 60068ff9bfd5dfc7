package browser

import "testing"

// loseContext lets a script take the app's WebGL context away, and give it back.
const loseContext = `{
	let extension;
	const canvas = () => document.getElementById("canvas");
	const heard = (event, cause) => new Promise((done) => {
		addEventListener(event, () => setTimeout(done), {capture: true, once: true});
		extension ??= canvas().getContext("webgl2").getExtension("WEBGL_lose_context");
		cause();
	});
	globalThis.lose = () => heard("webglcontextlost", () => extension.loseContext());
	globalThis.restore = () => heard("webglcontextrestored", () => extension.restoreContext());
}`

func TestALostContextKeepsTheWork(t *testing.T) {
	p := newProbedTab(t, 640, 400)
	p.inject(loseContext)
	p.start(serve(t).URL + "/site/#" + small)
	p.run(`globalThis.neverReloaded = true`)
	comesBackAlike := func(p *tab, meanwhile func()) {
		p.settle()
		before := p.canvas()
		p.run(`lose()`)
		p.expect(`loading.innerText.includes("took away") && reload.checkVisibility()`)
		meanwhile()
		p.run(`restore()`)
		p.settle()
		p.expect(`neverReloaded && loading.hidden`)
		if count := differing(before, p.canvas()); count > 0 || inked(before) < 0.02 {
			p.Errorf("%d pixels differ from those before the loss", count)
		}
	}

	p.step("the picture returns, whatever was made meanwhile", func(p *tab) {
		comesBackAlike(p, func() {
			p.resize(700, 420, 1)
			p.click("#control-save-picture") // which compiles a shader
			p.wait(`brink.state().problem.includes("No picture can be saved")`)
			p.resize(640, 400, 1)
			p.run(`dismiss.click(); probe.turns(5)`)
		})
	})
	p.step("a recording stays open", func(p *tab) {
		p.run(`scrollTo(0, 0)`)
		p.drop(p.file("culture.csv", spikeList(1000)))
		p.wait(`/1,000 spikes/.test(card.innerText) && !card.querySelector("progress") && charts.childElementCount === 6`)
		comesBackAlike(p, func() { p.run(`probe.turns(3)`) })
		p.expect(`/1,000 spikes/.test(card.innerText)`)
	})
	p.step("one that keeps being lost is given up", func(p *tab) {
		p.run(`Object.defineProperty(Event.prototype, "timeStamp", {value: 0})`) // however slow this machine is
		p.until("Brink to give up", func() bool {
			return get[bool](p, `lose().then(() => loading.innerText.includes("keeps taking") || restore().then(() => false))`)
		})
		if _, table := p.download("#control-save-avalanches"); len(table) < 500 {
			p.Errorf("the recording's avalanches are saved as %q", table)
		}
		p.closeDialog()
		p.expect(`neverReloaded`)
		p.click("#reload")
		p.wait(`!globalThis.neverReloaded`)
		p.expectRunning()
	})
}

// Some releases of iOS have done this.
func TestAContextThatIsLostAtOnceIsExplained(t *testing.T) {
	p := newTab(t, 400, 300)
	p.inject(`{
		const getContext = HTMLCanvasElement.prototype.getContext;
		HTMLCanvasElement.prototype.getContext = function (...args) {
			const context = getContext.apply(this, args);
			context.getExtension("WEBGL_lose_context")?.loseContext();
			return context;
		};
	}`)
	p.visit(serve(t).URL + "/site/#" + small)
	p.run(`brink.play()`)
	p.wait(`brink.state().avalanches > 0 && loading.innerText.includes("took away") && reload.checkVisibility()`)
	p.expect(`performance.getEntriesByType("navigation")[0].type === "navigate"`)
}
