package browser

import "testing"

func takesMessages(host, embed *tab) {
	send := func(message string) { host.run(`frames.embed.postMessage(` + message + `, "*")`) }
	answer := func(id int, condition string) {
		host.wait(`heard.some((m) => m.id === %s)`, id)
		host.expect(`heard.filter((m) => m.id === %s).every((m) => `+condition+`)`, id)
	}
	host.expect(`heard.length === 1 && heard[0].type === "brink:ready"`)

	send(`{type: "brink:set", nodes: 32, seed: "4"}`)
	send(`{type: "brink:set", parameters: {connectivity: 0.5}}`)
	embed.wait(`brink.state().ready && brink.state().connectivity === 0.5`)
	send(`{type: "brink:get", id: 1}`)
	answer(1, `m.type === "brink:state" && m.ready && m.nodes === 32 && m.seed === 4`)

	send(`{type: "brink:play"}`)
	embed.wait(`brink.state().avalanches > 0`)
	send(`{type: "brink:pause"}`)
	send(`{type: "brink:reset"}`)
	send(`{type: "brink:kick", node: 3}`)
	embed.wait(`(({playing, avalanches, visible}) => !playing && avalanches === 0 && visible.kicked)(brink.state())`)

	send(`{type: "brink:set", id: 2, seed: 9, nodes: -1}`)
	answer(2, `m.type === "brink:error" && /nodes is "-1"/.test(m.message)`)
	send(`{type: "brink:kick", id: 3, node: 32}`)
	answer(3, `m.type === "brink:error" && /from 0 to 31/.test(m.message)`)
	send(`{type: "brink:dance", id: 4}`)
	answer(4, `m.type === "brink:error" && /brink:get/.test(m.message)`)

	// Other scripts' messages, and those of the page's other frames, get no answer.
	for _, message := range []string{`null`, `"brink:play"`, `{type: 5}`, `{type: "resize"}`} {
		send(message)
	}
	host.run(`new Promise((onload) => document.body.append(Object.assign(document.createElement("iframe"),
		{onload, srcdoc: "<script>parent.embed.postMessage({type: 'brink:set', seed: 9}, '*')</script>"})))`)
	send(`{type: "brink:get", id: 5}`)
	answer(5, `m.seed === 4 && !m.playing && heard.length === 6`)

	send(`{type: "brink:act", action: "cut=0.5"}`)
	embed.wait(`brink.state().connectivity === 0.25`)
	send(`{type: "brink:act", id: 6, action: "melt=1"}`)
	answer(6, `m.type === "brink:error" && m.message.includes("melt=1")`)
	send(`{type: "brink:link", id: 7}`)
	answer(7, `m.type === "brink:link" && new URLSearchParams(m.link).get("actions") === "0:cut=0.5"`)
	embed.click("#dismiss")
}

func TestExampleCoursePage(t *testing.T) {
	p := newTab(t, 500, 900)
	p.visit(serve(t).URL + "/site/course.html")
	p.wait(`document.getElementById("avalanches").value !== "0"`)
	p.click(`[data-connectivity="0.6"]`)
	p.wait(`Number(document.getElementById("branching").value) < 0.8`)
	p.click("#grow")
	p.wait(`frames[0].brink.state().scenario === "grow" && frames[0].brink.state().rewirings > 0`)
	p.click("#pause")
	p.wait(`!frames[0].brink.state().playing`)
}
