package game

import (
	"fmt"
	"strings"
	"testing"
)

func (b *bench) place(node int) point {
	x, y := b.session.World.PlaceOf(node)
	return point{x, y}
}

// stroke presses at the first point, moves through the others and lets go.
func (b *bench) stroke(path ...point) {
	b.Pointer(0, Press, path[0].x, path[0].y)
	for _, p := range path[1:] {
		b.Pointer(0, Move, p.x, p.y)
	}
	b.Pointer(0, Release, path[len(path)-1].x, path[len(path)-1].y)
	b.settle()
}

func (b *bench) expectActions(want string) {
	b.t.Helper()
	if got := b.session.Run.Params.Setup.Actions; got != want {
		b.t.Fatalf("the actions are %q, want %q", got, want)
	}
}

func TestEachToolByPointer(t *testing.T) {
	b := open(t, "scenario=blank&live=true&seed=1")
	b.stroke(b.place(0), b.place(3), b.place(6))
	b.do("tool-inhibit", "")
	b.stroke(b.place(1))
	b.stroke(b.place(2))
	done := "0:link=0-6;0:inhibit=1-2"
	b.expectActions(done)

	b.do("tool-snip", "")
	from, to := b.place(0), b.place(6)
	middle, across := point{(from.x + to.x) / 2, (from.y + to.y) / 2}, point{(to.y - from.y) / 10, (from.x - to.x) / 10}
	b.stroke(point{middle.x - across.x, middle.y - across.y}, point{middle.x + across.x, middle.y + across.y})
	b.stroke(b.place(2))
	b.do("tool-silence", "")
	b.stroke(b.place(4))
	b.stroke(b.place(7), b.place(8), b.place(9))
	done += ";0:unlink=0-6;0:isolate=2;0:silence=4"
	b.expectActions(done + ";0:silence=7,8,9")

	b.do("undo", "")
	b.expectActions(done)
	b.do("tool-fire", "")
	b.stroke(b.place(4))
	if news, _ := b.Notice(); b.State().Visible.Kicked || !strings.Contains(news, "Neuron 4 is silenced") || b.session.World.FocusOn(8).Silenced {
		t.Errorf("the news is %q, with %+v", news, b.State().Visible)
	}
}

func TestASecondFingerZoomsAndCutsNothing(t *testing.T) {
	b := open(t, "tool=snip&autoplay=false")
	b.Pointer(1, Press, 200, 300)
	b.Pointer(1, Move, 300, 350)
	b.Pointer(2, Press, 350, 350)
	b.Pointer(2, Move, 400, 350)
	b.Pointer(2, Release, 400, 350)
	b.stroke(point{300, 350}, point{200, 200})
	b.Pointer(1, Release, 300, 350)
	b.expectActions("")
	if zoom := b.session.World.View().Zoom; zoom < 1.5 {
		t.Errorf("the zoom is %v", zoom)
	}
}

func TestEachToolByKeyboard(t *testing.T) {
	b := open(t, "scenario=blank&seed=1")
	press := func(keys ...string) int {
		for _, key := range keys {
			if !b.Key(key) {
				t.Fatalf("%s means nothing", key)
			}
		}
		b.settle()
		node, _ := b.session.World.Selected()
		return node
	}
	source := press("4", "Enter", "Enter")
	target := press("ArrowDown", "ArrowDown", "Enter", "a", "c", "u", "2", "Enter", "3", "Enter", "P")
	b.expectActions(fmt.Sprintf("0:link=%d-%d;0:sprout=0.3;0:isolate=%[2]d;0:silence=%[2]d;0:silence=%[2]d", source, target))
	if hidden := open(t, "scenario=blank&hide=tools"); hidden.Key("c") {
		t.Error("a key works the tools that are hidden")
	}
}
