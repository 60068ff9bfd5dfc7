package setup

import (
	"slices"
	"strconv"
	"strings"

	"brink/game/internal/world"
	"brink/internal/response"
	"brink/internal/text"
	"brink/sim/message"
	"brink/sim/stats"
)

// A Display holds the keys of a link that say how the run is shown.
type Display struct {
	UI, Theme, View, Chart   string
	Language                 string
	Hide                     []string
	Autoplay, Projector      bool
	Speed                    message.Speed
	Cumulative, Spikes       bool
	SizeRange, DurationRange string
	Collapse, Drive          float64
	Camera                   world.View
	Tool                     string
	Live                     bool
	At                       int  // the rewirings to replay before anything is shown
	Rewire                   bool // whether it then rewires, if that is given
	Lesson, Step             int  // counted from 1; lesson 0 is none
}

// The values of the key view.
const (
	StandardView   = "standard"
	NetworkView    = "network"
	FigureView     = "figure3"
	ElectrodesView = "electrodes"
	ResponseView   = "response"
	ScalingView    = "scaling"
)

// The values of the key tool. The last two are verbs too.
const (
	FireTool    = "fire"
	SnipTool    = "snip"
	SilenceTool = "silence"
	LinkTool    = "link"
	InhibitTool = "inhibit"
)

// The parts of the picture that the key hide takes, besides controls.
const (
	CaptionPart = "caption"
	GaugePart   = "gauge"
)

// AllTools is the name by which the key hide takes every tool at once.
const AllTools = "tools"

// Choices returns the values of a key that takes one of a few. The speeds are in
// the order of [message.Speed].
func Choices(key string) []string {
	switch key {
	case "ui":
		return []string{"full", "compact", "none"}
	case "theme":
		return []string{"dark", "light"}
	case "view":
		return []string{StandardView, FigureView, ScalingView, ResponseView, ElectrodesView, NetworkView}
	case "chart":
		return []string{"auto", message.Time, message.Scaling, message.Shapes, message.Trial, message.Phase}
	case "speed":
		return []string{"slow", "gentle", "normal", "fast", "max"}
	case "tool":
		return []string{FireTool, SnipTool, SilenceTool, LinkTool, InhibitTool}
	}
	return nil
}

// Hides reports whether a control or a part of the picture is left out.
func (d Display) Hides(name string) bool { return slices.Contains(d.Hide, name) }

func defaultDisplay(calm bool, language string) Display {
	return Display{
		UI: "full", Theme: "dark", View: StandardView, Chart: "auto", Language: language, Tool: FireTool,
		Autoplay: !calm, Speed: message.Normal, Camera: world.WholeView, Step: 1,
	}
}

// A Reader stores the value of a key, or says why it is not allowed.
type Reader func(key, value string) error

func (r *Resolver) displayKeys(d *Display) map[string]Reader {
	return map[string]Reader{
		"ui":             choice(&d.UI),
		"theme":          choice(&d.Theme),
		"view":           choice(&d.View),
		"chart":          choice(&d.Chart),
		"lang":           r.language(&d.Language),
		"tool":           choice(&d.Tool),
		"live":           Switch(&d.Live),
		"projector":      Switch(&d.Projector),
		"rewire":         Switch(&d.Rewire),
		"at":             Integer(&d.At, 0, 1e9),
		"autoplay":       Switch(&d.Autoplay),
		"cumulative":     Switch(&d.Cumulative),
		"spikes":         Switch(&d.Spikes),
		"size-range":     fitRange(&d.SizeRange),
		"duration-range": fitRange(&d.DurationRange),
		"lesson":         Integer(&d.Lesson, 0, len(r.Lessons)),
		"step":           Integer(&d.Step, 1, 99),
		"collapse":       Real(&d.Collapse, 0, 3),
		"drive":          Real(&d.Drive, 0, response.MostDrive),
		"camera":         camera(&d.Camera),
		"speed": func(key, value string) error {
			d.Speed = message.Speed(slices.Index(Choices(key), value))
			return choice(new(string))(key, value)
		},
		"hide": func(_, value string) error {
			d.Hide = strings.FieldsFunc(value, func(r rune) bool { return r == ',' || r == ' ' })
			names := append(r.Controls(), CaptionPart, GaugePart)
			if slices.ContainsFunc(d.Hide, func(name string) bool { return !slices.Contains(names, name) }) {
				return text.New("refusal.hide", "value", value, "names", strings.Join(names, ", "))
			}
			return nil
		},
	}
}

func choice(into *string) Reader {
	return func(key, value string) error {
		if !slices.Contains(Choices(key), value) {
			return text.New("refusal.choice", "name", key, "value", value, "choices", strings.Join(Choices(key), ", "))
		}
		*into = value
		return nil
	}
}

// Switch reads true or false.
func Switch(into *bool) Reader {
	return func(key, value string) error {
		on, err := strconv.ParseBool(value)
		if err != nil {
			return text.New("refusal.switch", "name", key, "value", value)
		}
		*into = on
		return nil
	}
}

// Integer reads a whole number from low to high.
func Integer(into *int, low, high int) Reader {
	return func(key, value string) error {
		n, err := strconv.Atoi(value)
		if err != nil || n < low || n > high {
			return text.New("refusal.integer", "name", key, "value", value, "low", float64(low), "high", float64(high))
		}
		*into = n
		return nil
	}
}

// Real reads a number from low to high.
func Real(into *float64, low, high float64) Reader {
	return func(key, value string) error {
		x, err := strconv.ParseFloat(value, 64)
		if err != nil || !(x >= low && x <= high) {
			return text.New("refusal.real", "name", key, "value", value, "low", low, "high", high)
		}
		*into = x
		return nil
	}
}

func fitRange(into *string) Reader {
	return func(key, value string) error {
		if _, err := stats.ParseChoice(value); err != nil {
			return text.New("refusal.range", "name", key, "value", value)
		}
		*into = strings.TrimSpace(value)
		return nil
	}
}

func camera(into *world.View) Reader {
	return func(key, value string) error {
		parts := append(strings.Split(value, ","), "0", "0")
		if len(parts) > 5 || Real(&into.Zoom, world.MinZoom, world.MaxZoom)(key, parts[0]) != nil ||
			Real(&into.X, -world.MaxPan, world.MaxPan)(key, parts[1]) != nil || Real(&into.Y, -world.MaxPan, world.MaxPan)(key, parts[2]) != nil {
			return text.New("refusal.camera", "value", value, "low", world.MinZoom, "high", world.MaxZoom, "pan", world.MaxPan)
		}
		return nil
	}
}
