package desktop

import (
	"os"
	"testing"
)

// The other tests expect English, whatever the machine's language.
func init() { os.Setenv("LC_ALL", "C.UTF-8") }

func TestTheWindowFollowsTheSystemUnlessTold(t *testing.T) {
	t.Setenv("LC_ALL", "it_IT.UTF-8")
	t.Setenv("LANGUAGE", "it:fr_CA:de")
	for link, want := range map[string]string{"#nodes=16": "fr", "#nodes=16&lang=pt-BR": "pt"} {
		w, err := newWindow(t.Context(), nil, link)
		if err != nil {
			t.Fatal(err)
		}
		if got := w.app.State().Language; got != want || say(w.app, "number.point") != "," {
			t.Errorf("%s is in %s, want %s", link, got, want)
		}
		w.close()
	}
}
