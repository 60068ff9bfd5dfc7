//go:build js && wasm

// App is the page's wasm. On the page's thread it draws, and in a Web Worker it
// is an engine. page/bridge.ts declares what it and the script offer each other.
package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/game"
	"brink/internal/text"
)

func main() {
	js.Global().Set("brinkEngine", js.FuncOf(newEngine))
	if started := js.Global().Get("brinkWorkerStarted"); started.Truthy() {
		started.Invoke()
		select {}
	}
	go weighDown(make(chan int))
	p := &page{js: js.Global().Get("brinkHost")}
	p.ratio, p.calm = p.js.Get("ratio").Float(), p.js.Get("calm").Bool()
	// A bad value in the link is no reason to stop: the app shows it, and runs.
	app, err := game.New(p, valuesOf(p.js.Call("values")))
	p.app = app
	if app != nil {
		p.js.Call("started", p.exports())
		err = app.Run(context.Background(), &ebiten.RunGameOptions{InitUnfocused: true})
	}
	p.js.Call("failed", err.Error())
}

// exports returns what the page's script may call.
func (p *page) exports() map[string]any {
	app := p.app
	query := func(f func(args []js.Value) any) js.Func {
		return js.FuncOf(func(_ js.Value, args []js.Value) any { return f(args) })
	}
	// An action answers with its error, if any, and brings the controls up to date.
	action := func(f func(args []js.Value) error) js.Func {
		return query(func(args []js.Value) any {
			p.scene = nil // A refused link changes nothing, but the address must be put back.
			defer p.publish()
			if err := f(args); err != nil {
				return err.Error()
			}
			return nil
		})
	}
	return map[string]any{
		"set":     action(func(args []js.Value) error { return app.Set(valuesOf(args[0])) }),
		"replace": action(func(args []js.Value) error { return app.Replace(valuesOf(args[0])) }),
		"act":     action(func(args []js.Value) error { return app.Do(args[0].String(), args[1].String()) }),
		"kick":    action(func(args []js.Value) error { return app.Kick(args[0].String()) }),
		"play":    action(func(args []js.Value) error { app.Play(args[0].Bool()); return nil }),
		"reset":   action(func([]js.Value) error { app.Reset(); return nil }),
		"warn":    action(func(args []js.Value) error { app.Warn(args[0].String()); return nil }),
		"open":    action(func(args []js.Value) error { app.OpenFiles(filesOf(args[0])...); return nil }),
		"state":   query(func([]js.Value) any { return marshal(app.State()) }),
		"share": query(func([]js.Value) any {
			link, cautions := app.Share()
			return marshal(map[string]any{"link": link, "cautions": append([]string{}, cautions...)})
		}),
		"say": query(func(args []js.Value) any {
			return text.For(app.Look().Language).Say(args[0].String(), factsOf(args[1:])...)
		}),
		"summary": query(func([]js.Value) any { return app.Summary() }),
		"tables":  query(func([]js.Value) any { return marshal(app.Tables()) }),
		"key":     query(func(args []js.Value) any { return app.Key(args[0].String()) }),
		"zoom":    query(func(args []js.Value) any { app.Zoom(args[0].Float(), args[1].Float(), args[2].Float()); return nil }),
		"pointer": query(func(args []js.Value) any {
			app.Pointer(args[0].Int(), game.Gesture(args[1].Int()), args[2].Float(), args[3].Float())
			return nil
		}),
		"environment": query(func(args []js.Value) any { p.ratio, p.calm = args[0].Float(), args[1].Bool(); return nil }),
		"contextLost": query(func(args []js.Value) any {
			p.graphics.lost = args[0].Bool()
			p.graphics.repaint()
			return nil
		}),
		"whenDrawn": query(func(args []js.Value) any {
			p.graphics.waiting = append(p.graphics.waiting, args[0])
			p.graphics.repaint()
			return nil
		}),
	}
}

// valuesOf reads an array of [key, value] pairs of strings.
func valuesOf(pairs js.Value) map[string]string {
	values := map[string]string{}
	for i := range pairs.Length() {
		values[pairs.Index(i).Index(0).String()] = pairs.Index(i).Index(1).String()
	}
	return values
}

// factsOf reads strings and whole numbers.
func factsOf(args []js.Value) (facts []any) {
	for _, arg := range args {
		if arg.Type() == js.TypeNumber {
			facts = append(facts, arg.Int())
		} else {
			facts = append(facts, arg.String())
		}
	}
	return facts
}

func marshal(v any) string {
	data, err := json.Marshal(v)
	if err != nil {
		panic(err)
	}
	return string(data)
}
