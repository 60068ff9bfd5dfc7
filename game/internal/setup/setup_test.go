package setup

import (
	"fmt"
	"testing"

	"brink/game/internal/lesson"
)

func TestAChangeKeepsWhatItShould(t *testing.T) {
	step := lesson.Step{Setup: map[string]string{"view": "network"}}
	r := Resolver{Lessons: []lesson.Lesson{{Steps: []lesson.Step{step, step}}}, Calm: func() bool { return false }}
	inLesson := map[string]string{"lesson": "1", "step": "2", "view": "network", "theme": "light", "beta": "3", "camera": "2"}
	for _, c := range []struct {
		from, change map[string]string
		want         string
	}{
		{map[string]string{"beta": "3", "theme": "light"}, map[string]string{"window": "20"}, "[[scenario critical] [beta 3] [window 20] [seed 1] [theme light]]"},
		{inLesson, map[string]string{"scenario": "prune", "seed": "5"}, "[[scenario prune] [seed 5] [theme light]]"},
		{inLesson, map[string]string{"lesson": "0"}, "[[scenario critical] [beta 3] [seed 1] [camera 2] [lesson 0] [theme light]]"},
		{inLesson, map[string]string{"beta": "4"}, "[[lesson 1] [step 2] [theme light]]"},
	} {
		from, err := r.Resolve(c.from)
		if err != nil {
			t.Fatal(err)
		}
		before := fmt.Sprint(from)
		if to, err := r.Change(from, c.change); err != nil || fmt.Sprint(to.Link()) != c.want || fmt.Sprint(from) != before {
			t.Errorf("%v gives %v (%v), want %s", c.change, to.Link(), err, c.want)
		}
	}
}
