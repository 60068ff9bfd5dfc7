package game

import (
	"fmt"
	"strconv"
	"strings"

	"brink/game/internal/lesson"
	"brink/sim/message"
)

// lessonSuffix ends the name of a teacher's own lesson.
const lessonSuffix = ".lesson.txt"

func (a *App) fileControls() []Control {
	export := func(id, label, help, name string) Control {
		return NewButton(id, label, help, func() { a.engine.send(message.Command{Kind: message.Export, Name: name}) })
	}
	subjects := []Option{{wholeView, "The whole view"}}
	for _, region := range a.Regions() {
		if a.charts[region.Name] != nil {
			subjects = append(subjects, Option{region.Name, region.Title})
		}
	}
	pictured := subjects[max(indexOf(subjects, a.pictured), 0)].Value
	return inGroup(FilesGroup,
		a.command("example", "Try an example recording", "Analyse a recording that Brink simulates, as it would a file of yours.", message.Example).wide(),
		export("save-network", "Network JSON", "Save the run, to open here or on the command line.", message.NetworkJSON),
		export("save-graphml", "GraphML", "Save the network for tools such as networkx and Gephi.", message.NetworkGraphML),
		chooser(Select, "picture-of", "Picture of", "What Save picture shows.", pictured, subjects, func(name string) error { a.pictured = name; return nil }),
		NewButton("save-picture", "Save picture", "Save a PNG that is sharp enough for a slide.", func() { a.pictures = append(a.pictures, pictured) }).wide(),
		export("save-avalanches", "Avalanches CSV", "Save the size and duration of each avalanche counted on this network, or found in a recording's spikes.", message.AvalanchesCSV),
		export("save-trace", "Trace CSV", "Save K, λ, p and the activity over time.", message.TraceCSV),
	)
}

func (a *App) save(name string, data []byte) {
	if where, err := a.host.Save("brink-"+name, data); a.notice.refuse(err) == nil {
		a.notice.tell(where)
	}
}

// Open reads a network, a recording or a lesson. If the file is refused, the
// reason is shown and the present run goes on.
func (a *App) Open(name string, data []byte) {
	a.notice = notice{}
	if !strings.HasSuffix(strings.ToLower(name), lessonSuffix) {
		a.engine.send(message.Command{Kind: message.Open, Name: name, Data: data})
		return
	}
	l, err := lesson.Parse(string(data))
	if err != nil {
		a.notice.refuse(fmt.Errorf("%s: %w", name, err))
		return
	}
	a.lessons = append(a.lessons, l)
	a.notice.refuse(a.Set(map[string]string{"lesson": strconv.Itoa(len(a.lessons))}))
}
