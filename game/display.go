package game

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"brink/game/internal/world"
	"brink/sim/message"
	"brink/sim/stats"
)

// display holds the keys of a link that say how the run is shown.
type display struct {
	ui, theme, view, chart   string
	hide                     []string
	autoplay                 bool
	speed                    message.Speed
	cumulative, spikes       bool
	sizeRange, durationRange string
	collapse                 float64
	camera                   world.View
	lesson, step             int // counted from 1; lesson 0 is none
}

// The values of the key view.
const (
	standardView = "standard"
	networkView  = "network"
	figureView   = "figure3"
)

// The parts of the picture that the key hide takes, besides controls.
const (
	captionPart = "caption"
	gaugePart   = "gauge"
)

func speeds() []Option {
	return []Option{{"slow", "Slow motion"}, {"gentle", "Gentle"}, {"normal", "Normal"}, {"fast", "Fast"}, {"max", "Max"}}
}

func views() []Option {
	return []Option{{standardView, "Network and charts"}, {figureView, "The paper's Figure 3"}, {networkView, "Network alone"}}
}

func thirdCharts() []Option {
	return []Option{
		{"auto", "To suit the scenario"}, {message.Time, "K, λ and p over time"}, {message.Scaling, "Mean size by duration"},
		{message.Shapes, "Avalanche shapes"}, {message.Trial, "One rewiring trial"}, {message.Phase, "Phase diagram"},
	}
}

func (a *App) defaultDisplay() display {
	return display{
		ui: "full", theme: "dark", view: standardView, chart: "auto",
		autoplay: !a.host.PrefersCalm(), speed: message.Normal, camera: world.WholeView, step: 1,
	}
}

// displayKeys returns, for each key, a function that reads its value into d. An
// error from one completes the sentence "KEY is VALUE, but ...".
func (a *App) displayKeys(d *display) map[string]func(string) error {
	return map[string]func(string) error{
		"ui":             oneOf(&d.ui, []Option{{Value: "full"}, {Value: "compact"}, {Value: "none"}}),
		"theme":          oneOf(&d.theme, []Option{{Value: "dark"}, {Value: "light"}}),
		"view":           oneOf(&d.view, views()),
		"chart":          oneOf(&d.chart, thirdCharts()),
		"autoplay":       truth(&d.autoplay),
		"cumulative":     truth(&d.cumulative),
		"spikes":         truth(&d.spikes),
		"size-range":     fitRange(&d.sizeRange),
		"duration-range": fitRange(&d.durationRange),
		"lesson":         whole(&d.lesson, 0, len(a.lessons)),
		"step":           whole(&d.step, 1, 99),
		"collapse":       within(&d.collapse, 0, 3),
		"camera":         camera(&d.camera),
		"speed": func(text string) error {
			d.speed = message.Speed(indexOf(speeds(), text))
			return oneOf(new(string), speeds())(text)
		},
		"hide": func(text string) error {
			d.hide = strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })
			names := append(a.controlIDs(), captionPart, gaugePart)
			if slices.ContainsFunc(d.hide, func(name string) bool { return !slices.Contains(names, name) }) {
				return errors.New("must list some of " + strings.Join(names, ", "))
			}
			return nil
		},
	}
}

func indexOf(options []Option, value string) int {
	return slices.IndexFunc(options, func(o Option) bool { return o.Value == value })
}

func oneOf(into *string, options []Option) func(string) error {
	return func(text string) error {
		if *into = text; indexOf(options, text) >= 0 {
			return nil
		}
		var values []string
		for _, o := range options {
			values = append(values, o.Value)
		}
		return errors.New("must be one of " + strings.Join(values, ", "))
	}
}

func truth(into *bool) func(string) error {
	return func(text string) (err error) {
		if *into, err = strconv.ParseBool(text); err != nil {
			return errors.New("must be true or false")
		}
		return nil
	}
}

func whole(into *int, low, high int) func(string) error {
	return func(text string) (err error) {
		if *into, err = strconv.Atoi(text); err != nil || *into < low || *into > high {
			return fmt.Errorf("must be a whole number from %d to %d", low, high)
		}
		return nil
	}
}

func within(into *float64, low, high float64) func(string) error {
	return func(text string) (err error) {
		if *into, err = strconv.ParseFloat(text, 64); err != nil || !(*into >= low && *into <= high) {
			return fmt.Errorf("must be a number from %g to %g", low, high)
		}
		return nil
	}
}

func fitRange(into *string) func(string) error {
	return func(text string) error {
		*into = strings.TrimSpace(text)
		if _, err := stats.ParseChoice(text); err != nil {
			return errors.New("must be LO:HI with LO below HI (such as 4:256), LO: for no upper bound, or auto: for a recording")
		}
		return nil
	}
}

func camera(into *world.View) func(string) error {
	return func(text string) error {
		parts := append(strings.Split(text, ","), "0", "0")
		if len(parts) > 5 || within(&into.Zoom, world.MinZoom, world.MaxZoom)(parts[0]) != nil ||
			within(&into.X, -world.MaxPan, world.MaxPan)(parts[1]) != nil || within(&into.Y, -world.MaxPan, world.MaxPan)(parts[2]) != nil {
			return fmt.Errorf("must be ZOOM,X,Y with a zoom from %g to %g, and X and Y within %g of 0", world.MinZoom, world.MaxZoom, world.MaxPan)
		}
		return nil
	}
}
