package browser

import (
	"encoding/json"
	"testing"
)

// holds is a script for whether a value has all of another. It may have more keys.
const holds = `globalThis.holds = (got, want) =>
	typeof want === "object" ? Object.entries(want ?? {}).every(([key, value]) => holds(got?.[key], value)) : got === want`

// testdata/released.json lists what the page of release fee4ed3 offered to
// scripts, and that page passes this test. Add to the list, and change nothing in it.
func TestWhatWasReleasedStillWorks(t *testing.T) {
	var released struct {
		Link             string
		State, Announces any
		Functions        []struct {
			Name          string
			Arguments     []any
			Returns, Then any
		}
		Messages []struct{ Send, Answer, Then any }
	}
	check(t, json.Unmarshal([]byte(testScript(t, "released.json")), &released))
	p := newTab(t, 400, 300)
	p.inject(holds + `; heard = []; addEventListener("message", ({data}) => heard.push(data))`)
	p.visit(serve(t).page("/course", `<iframe name=embed src="`+serve(t).URL+"/brink.html#"+released.Link+`"></iframe>`))
	embed := p.frame("embed")
	p.wait(`heard.some((message) => holds(message, %s))`, released.Announces)
	embed.expect(`holds(brink.state(), %s)`, released.State)

	for _, f := range released.Functions {
		embed.expect(`holds(brink[%s](...%s ?? []), %s)`, f.Name, f.Arguments, f.Returns)
		embed.wait(`holds(brink.state(), %s)`, f.Then)
	}
	for _, m := range released.Messages {
		p.run(`embed.postMessage(%s, "*")`, m.Send)
		p.wait(`heard.some((message) => holds(message, %s))`, m.Answer)
		embed.wait(`holds(brink.state(), %s)`, m.Then)
	}
	p.expect(`heard.every(({type, message}) => type !== "brink:error" || message.length > 0)`)
	p.expect(`heard.filter(({type}) => type === "brink:state").every((state) => Object.keys(%s).every((key) => key in state))`, released.State)
}
