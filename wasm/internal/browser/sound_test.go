package browser

import "testing"

// eavesdrop puts an analyser in the way of all sound, and has loudest() return its recent peak.
const eavesdrop = `
	const connect = AudioNode.prototype.connect;
	AudioNode.prototype.connect = function (destination) {
		window.analyser ??= new AnalyserNode(this.context, {fftSize: 32768});
		if (destination === this.context.destination) connect.call(this, analyser);
		return connect.call(this, destination);
	};
	window.loudest = () => {
		const samples = new Float32Array(32768);
		window.analyser?.getFloatTimeDomainData(samples);
		return Math.max(...samples);
	};`

func TestSoundIsOffUntilAskedForAndWorksFromAFile(t *testing.T) {
	p := newTab(t, 1000, 500)
	p.inject(eavesdrop)
	p.start(fileAddress(t) + "#scenario=regimes&nodes=32&seed=1&view=network")
	p.wait(`brink.state().visible.size > 0`)
	p.expect(`window.analyser === undefined`)
	p.click("#control-sound")
	p.wait(`loudest() > 0.02`)
}
