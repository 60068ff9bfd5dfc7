package game

import "brink/sim/message"

func fileControls(f form, p *pictures) []Control {
	export := func(id, name string) Control {
		return f.button(id, func() { f.Run.Send(message.Command{Kind: message.Export, Name: name}) })
	}
	subject, subjects := wholeView, []Option{{wholeView, f.say("control.picture-of.view")}}
	for _, name := range f.layout.Names {
		if c := f.Run.Charts[name]; c != nil {
			subjects = append(subjects, Option{name, c.Title})
		}
	}
	if f.layout.Shows(p.subject) && f.Run.Charts[p.subject] != nil {
		subject = p.subject
	}
	save := func(id, extension string) Control {
		return f.button(id, func() { p.waiting = append(p.waiting, pictureFile{subject, extension}) })
	}
	return []Control{
		f.command("example", message.Example).wide().only(!f.SpreadsDamage()),
		export("save-network", message.NetworkJSON),
		export("save-graphml", message.NetworkGraphML),
		f.control(Select, "picture-of", func(name string) error { p.subject = name; return nil }).at(subject, subjects),
		save("save-picture", ".png").wide(),
		save("save-svg", ".svg").unless(subject == wholeView).wide(),
		save("save-chart-data", ".csv").unless(subject == wholeView).wide(),
		export("save-avalanches", message.AvalanchesCSV).only(!f.Run.Report.Compares),
		export("save-recordings", message.RecordingsCSV).only(f.Run.Report.Compares),
		export("save-trace", message.TraceCSV),
		export("save-results", message.ResultsCSV).wide().only(f.Run.Status.Experiment.Name != ""),
	}
}
