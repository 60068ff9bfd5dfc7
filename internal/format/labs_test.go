package format_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"brink/internal/disk"
	"brink/internal/format"
	"brink/internal/python"
	"brink/sim/input"
)

// whole is the summary of the recording that most of the files hold.
const whole = "60 spikes, 4 channels, 1s"

func (o opened) summary() string {
	switch {
	case o.Data == nil:
		net := o.network.Run.Model().Network()
		return fmt.Sprintf("%d nodes, %d links", net.Nodes(), net.LinkCount())
	case o.Recording == nil:
		return fmt.Sprintf("%d %s", o.Tally.Avalanches(), o.Kind)
	}
	return fmt.Sprintf("%d spikes, %d channels, %v", len(o.Recording.Spikes), len(o.Recording.Channels), o.Recording.Span())
}

// versions returns the path of a file and, for MATLAB's, that of its twin in version 7.3.
func versions(folder, name string) []string {
	path := filepath.Join(folder, name)
	if stem, ok := strings.CutSuffix(path, ".mat"); ok {
		return []string{path, stem + ".v73.mat"}
	}
	return []string{path}
}

func TestLabsFiles(t *testing.T) {
	folder := python.Write(t, modules, "testdata/labs.py")
	t.Run("readings", func(t *testing.T) { readsOrAsks(t, folder) })
	t.Run("options", func(t *testing.T) { heedsOptions(t, folder) })
	t.Run("choices", func(t *testing.T) { everyChoiceLeadsOn(t, folder) })
	t.Run("gathering", func(t *testing.T) { gathersFolders(t, folder) })
	t.Run("small limit", func(t *testing.T) {
		files, _ := disk.Files(filepath.Join(folder, "bomb.npz"))
		if _, err := open(files, "kind=raster-rows", 200_000); err == nil || !strings.Contains(err.Error(), "more than the limit") {
			t.Errorf("a spike for each of 90,000 bytes: error %v", err)
		}
	})
}

func readsOrAsks(t *testing.T, folder string) {
	for _, c := range []struct{ names, answers, want string }{
		{"silent-unit.nwb labels.nwb scores.nwb empty-and-full.nwb gids.h5 seconds.h5 sjemea.h5 loop.h5", "", whole},
		{"cells.mat structs.mat plexon.mat totals.mat tallies.mat stated-unit.mat", "", whole},
		{"spikeinterface.npz interpolated.npz amplitudes.npz zero-padded.npy title.xlsx", "", whole},
		{"kilosort2 uncurated half-curated empty-labels", "", whole},
		{"no-params", "unit=30kHz", whole},
		{"two-tables.nwb", "select=units", whole},
		{"licks.nwb", "select=acquisition/licks", whole},
		{"trials.nwb", "select=intervals/trials", "60 spikes, 60 channels, 1s"},
		{"populations.h5", "select=spikes/v1", whole},
		{"conditions.h5", "select=before/spike_times", "60 spikes, 1 channels, 1s"},
		{"trial-vectors.mat", "select=trial1", "18 spikes, 1 channels"},
		{"segments.npz", "select=spike_indexes_seg0", whole},
		{"sheets.xlsx", "select=Spikes", whole},
		{"electrodes.mat", "well=B1", "24 spikes, 2 channels"},
		{"grid.mat struct-grid.mat", "kind=rows", "60 spikes, 4 channels, 1.89"},
		{"grid.mat struct-grid.mat", "kind=columns", "60 spikes, 2 channels"},
		{"nested.mat", "select=spikes;kind=rows", "60 spikes, 4 channels, 1.89"},
		{"nested.mat", "select=spikes;kind=spikes", "60 spikes, 8 channels, 1s"},
		{"binary-cells.mat logical.mat coo.npz", "kind=raster-rows", whole},
		{"sparse.mat", "kind=raster-columns", whole},
		{"large-counts.npy", "kind=raster-rows", "18000 spikes, 4 channels, 1s"},
		{"three-busy.npy", "kind=raster-rows", "3 channels, 39ms"},
		{"wide-busy.npy", "kind=raster-rows", "5 channels, 299ms"},
		{"long-busy.npy", "kind=raster-rows", "4 channels, 1.499s"},
		{"three-trains.npy", "", "48 spikes, 3 channels"},
		{"two-swapped.npy", "kind=rows", "24 spikes, 2 channels"},
		{"waveforms.mat", "kind=spikes", "800 spikes"},
		{"samples.h5", "kind=spikes", "200 spikes"},
		{"avalanches.mat", "", "50 avalanches"},
		{"sizes-durations.npy", "kind=avalanches", "50 avalanches"},
		{"weights.mat", "kind=network", "3 nodes, 4 links"},
		{"full.npy", "kind=network", "4 nodes, 12 links"},
		{"links2.npy links-lying.npy", "kind=network", "4 nodes, 5 links"},
		{"two-links.npy", "", "3 nodes, 2 links"},
		{"edges.h5", "select=edges/v1", "4 nodes, 5 links"},
	} {
		for name := range strings.FieldsSeq(c.names) {
			for _, path := range versions(folder, name) {
				t.Run(filepath.Base(path), func(t *testing.T) {
					if got := answering(t, path, c.answers).summary(); !strings.Contains(got, c.want) {
						t.Errorf("with %q: read %s, want %s", c.answers, got, c.want)
					}
				})
			}
		}
	}
}

// Each case wants a part of the summary or of the error.
func heedsOptions(t *testing.T, folder string) {
	for _, c := range []struct{ name, options, want string }{
		{"cells.mat", "unit=ms", "4 channels, 1ms"},
		{"seconds.h5", "unit=ms", "4 channels, 1ms"},
		{"cells.mat", "kind=sizes", `cannot be read as "sizes"`},
		{"logical.mat", "kind=Raster-Rows", whole},
		{"logical.mat", "kind=raster-rows;unit=2ms", "4 channels, 2s"},
		{"logical.mat", "kind=raster-rows;columns=time=1", "leave out the option columns"},
		{"labels.nwb", "quality=good", "36 spikes, 2 channels"},
		{"labels.nwb", "quality=Multi noisy, unsorted", "24 spikes, 2 channels"},
		{"scores.nwb", "quality=0.1", "no unit is labelled"},
		{"uncurated", "quality=good", "36 spikes, 2 channels"},
		{"half-curated", "quality=good", "18 spikes, 1 channels"},
		{"restarting", "", "clock"},
		{"long-signal.npy", "", "may be signals"},
		{"zeros.npy", "", "only zeros"},
		{"no-clusters", "", "spike_clusters.npy is missing"},
		{"unequal", "", "not of one sorting"},
		{"empty-table.nwb", "", "holds no spike times"},
		{"self.mat", "", "loop of references"},
		{"parent.mat", "", "loop of references"},
		{"disagreeing.npz", "", "do not agree"},
		{"outside.npz", "", "do not agree"},
		{"absurd.npz", "kind=network", "is square"},
		{"absurd-count.npz", "kind=raster-rows", "more than the limit"},
	} {
		o, err := openPath(filepath.Join(folder, c.name), c.options)
		got := fmt.Sprint(err)
		if err == nil {
			got = o.summary()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%+v: %s", c, got)
		}
	}
}

// follow takes the first few choices of each question in turn, and fails if one is asked again.
func follow(t *testing.T, files func() []format.File, options string, depth int, limit int64) {
	_, err := open(files(), options, limit)
	question, _ := errors.AsType[*input.Error](err)
	if question == nil || depth == 0 {
		return
	}
	for _, choice := range question.Choices[:min(len(question.Choices), 3)] {
		answer := ";" + question.Option + "=" + choice
		if strings.HasSuffix(options, answer) && question.Option != "unit" { // A time may be too long in any unit.
			t.Fatalf("after %s: %v", options, err)
		} else if choice != "" && !strings.Contains(choice, ";") {
			follow(t, files, options+answer, depth-1, limit)
		}
	}
}

func everyChoiceLeadsOn(t *testing.T, folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		t.Run(entry.Name(), func(t *testing.T) {
			follow(t, func() []format.File {
				files, _ := disk.Files(filepath.Join(folder, entry.Name()))
				return files
			}, "", 3, 1e6)
		})
	}
}

// A shell makes several paths of ./FOLDER/*, and each of them is opened.
func gathersFolders(t *testing.T, folder string) {
	t.Chdir(folder)
	var files []format.File
	for _, path := range []string{"./uncurated/params.py", "./uncurated/spike_clusters.npy", "./uncurated/spike_times.npy", "kilosort2/", "gids.h5"} {
		more, err := disk.Files(path)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, more...)
	}
	var got []string
	for _, source := range format.Gather(files) {
		got = append(got, fmt.Sprint(source.Name, " ", len(source.Files)))
	}
	if want := "[uncurated 5 kilosort2 4 gids.h5 1]"; fmt.Sprint(got) != want {
		t.Errorf("gathered %v, want %s", got, want)
	}
}
