package format_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"brink/internal/disk"
	"brink/internal/format"
	"brink/internal/python"
	"brink/sim"
	"brink/sim/input"
	"brink/sim/netfile"
	"brink/sim/recording"
)

const modules = "h5py scipy openpyxl"

// An opened is a recording or a network.
type opened struct {
	*recording.Data
	network netfile.File
}

// open reads files as the app does, under options such as "kind=rows;unit=ms".
func open(files []format.File, options string, limit int64) (o opened, err error) {
	given := map[string]string{}
	for pair := range strings.FieldsFuncSeq(options, func(r rune) bool { return r == ';' }) {
		option, value, _ := strings.Cut(pair, "=")
		given[option] = value
	}
	document, err := format.All().Open(format.Gather(files)[0], format.Options{Given: given, Limit: limit})
	if err != nil {
		return o, err
	}
	defer document.Close()
	isNetwork, err := document.IsNetwork()
	if err == nil && isNetwork {
		o.network, err = document.ReadNetwork(netfile.Options{MaxNodes: 1000})
	} else if err == nil {
		o.Data, err = document.ReadRecording()
	}
	return o, err
}

func openPath(path, options string) (opened, error) {
	files, err := disk.Files(path)
	if err != nil {
		return opened{}, err
	}
	return open(files, options, 1e9)
}

// answering opens a path, and checks that each of some answers is asked for in turn.
func answering(t testing.TB, path, answers string) opened {
	t.Helper()
	given := ""
	for answer := range strings.FieldsFuncSeq(answers, func(r rune) bool { return r == ';' }) {
		_, err := openPath(path, given)
		option, value, _ := strings.Cut(answer, "=")
		if question, _ := errors.AsType[*input.Error](err); question == nil || question.Option != option || !slices.Contains(question.Choices, value) {
			t.Fatalf("%s is not on offer in: %v", answer, err)
		}
		given += ";" + answer
	}
	o, err := openPath(path, given)
	if err != nil {
		t.Fatal(err)
	}
	return o
}

// recordings has the answers that each seeded file needs.
func recordings() map[string]string {
	return map[string]string{
		"list.csv.gz": "", "rows.txt": "", "raster.txt": "kind=raster-columns", "book.xlsx": "select=Spikes", "kilosort": "", "kilosort/spike_times.npy": "",
		"cells.mat": "", "struct.mat": "", "samples.mat": "", "records.mat": "", "asdf.mat": "", "asdf2.mat": "", "pairs.mat": "",
		"sparse.mat": "kind=raster-rows", "dense.mat": "kind=raster-columns", "two.mat": "select=before",
		"units.nwb": "", "latest.nwb": "", "sonata.h5": "", "counts.h5": "", "ids.h5": "", "each.h5": "", "groups.h5": "",
		"pairs.npy": "", "float32.npy": "", "records.npy": "unit=ms", "padded.npy": "", "dense.npy": "kind=raster-rows",
		"brian.npz": "", "unnamed.npz": "", "sparse.npz": "kind=raster-rows",
	}
}

func TestSeededFiles(t *testing.T) {
	folder := python.Write(t, modules, "testdata/write.py")
	want := answering(t, filepath.Join(folder, "list.csv"), "").Recording.Spikes
	for name, answers := range recordings() {
		t.Run(name, func(t *testing.T) {
			if got := answering(t, filepath.Join(folder, name), answers); len(want) != 300 || !slices.Equal(got.Recording.Spikes, want) {
				t.Errorf("read %v, want %v: %s", got.Recording.Spikes[:5], want[:5], got.Account.Lines())
			}
		})
	}
	t.Run("networks", func(t *testing.T) { readsNetworks(t, folder) })
	t.Run("good units", func(t *testing.T) { keepsGoodUnits(t, folder) })
	t.Run("refusals", func(t *testing.T) { refuses(t, folder) })
	t.Run("pipes and damage", func(t *testing.T) { survivesPipesAndDamage(t, folder) })
}

func readsNetworks(t *testing.T, folder string) {
	links := func(name, answers string) []sim.Link {
		return answering(t, filepath.Join(folder, name), answers).network.Run.Model().Network().Links()
	}
	want := links("network.csv.gz", "")
	for name, answers := range map[string]string{"network.npy": "kind=network", "network.mat": "select=W;kind=network", "book.xlsx": "select=Links of day 2"} {
		if got := links(name, answers); len(want) < 20 || !slices.Equal(got, want) {
			t.Errorf("%s: read %v, want %v", name, got, want)
		}
	}
}

func keepsGoodUnits(t *testing.T, folder string) {
	files, _ := disk.Files(filepath.Join(folder, "kilosort"))
	for quality, want := range map[string]string{"good": "[1 2]", "good,mua": "[1 2 3]", "unsorted": "[5]", "all": "[1 2 3 4 5]"} {
		if got, err := open(files, "quality="+quality, 1e9); err != nil || fmt.Sprint(got.Recording.Channels) != want {
			t.Errorf("%s: read %+v, with error %v", quality, got.Data, err)
		}
	}
}

func refuses(t *testing.T, folder string) {
	for _, c := range []struct {
		name, options string
		limit         int64
		want          string
	}{
		{"pickled.npy", "", 1e9, "never unpickled"},
		{"signal.h5", "", 1e9, "--select lfp/timestamps"},
		{"two.mat", "select=during", 1e9, "--select after"},
		{"units.nwb", "quality=good", 1e9, `no unit is labelled "good"`},
		{"cells.mat", "quality=good", 1e9, "has no labels"},
		{"cells.mat", "kind=network", 1e9, "run brink analyze"},
		{"list.csv", "select=a", 1e9, "the file is text"},
		{"list.csv", "", 1000, "larger than the limit"},
		{"list.csv.gz", "", 1000, "more than the limit"},
		{"brian.npz", "", 1000, "more than the limit"},
	} {
		files, _ := disk.Files(filepath.Join(folder, c.name))
		if _, err := open(files, c.options, c.limit); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: error %v", c, err)
		}
	}
}

// Each binary file reads alike from a pipe and gzipped, and is refused if its end is cut off.
func survivesPipesAndDamage(t *testing.T, folder string) {
	for _, name := range slices.Sorted(maps.Keys(recordings())) {
		whole, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil || strings.HasSuffix(name, ".txt") || strings.Contains(name, "kilosort") {
			continue
		}
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		w.Write(whole)
		w.Close()
		for _, data := range [][]byte{whole, packed.Bytes()}[:2-strings.Count(name, ".gz")] {
			pipe := format.File{Name: "-", Stream: iotest.HalfReader(bytes.NewReader(data))}
			if got, err := open([]format.File{pipe}, recordings()[name], 1e9); err != nil || len(got.Recording.Spikes) != 300 {
				t.Errorf("%s from a pipe: %v", name, err)
			}
			for _, kept := range []int{len(data) / 2, len(data) - 9} {
				_, err := open([]format.File{format.InMemory(name, data[:kept])}, recordings()[name], 1e9)
				if fault, _ := errors.AsType[*input.Error](err); fault == nil || !strings.Contains(fault.Cause, "damaged or cut short") {
					t.Errorf("%s cut to %d bytes: %v", name, kept, err)
				}
			}
		}
	}
}

func TestPublicFiles(t *testing.T) {
	const folder = "../../../shared/data/binary/"
	if _, err := os.Stat(folder); err != nil {
		t.Skip("the public data sets are not beside the checkout")
	}
	for name, want := range map[string]string{
		"A8604-211122.nwb":                  "21354 3 0.028133 1087.352833 4692",
		"sonata_300_cells_spikes.h5":        "13010 299 0.022900 1.499800 2270",
		"all_unit.mat":                      "35112 16 0.701480 998.176000 1757",
		"d533101.cell_metrics.cellinfo.mat": "849 1 3.069500 240.001800 153",
	} {
		r := answering(t, folder+name, "").Recording
		tally, _ := r.Tally(r.MeanInterval(), nil)
		if got := fmt.Sprintf("%d %d %f %f %d", len(r.Spikes), len(r.Channels), r.Start().Seconds(), (r.Start() + r.Span()).Seconds(), tally.Avalanches()); got != want {
			t.Errorf("%s: read %s, want %s", name, got, want)
		}
	}
	files, _ := disk.Files(folder + "witvliet_2020_1.xlsx")
	for options, links := range map[string]int{"": 847, "gap-junctions=both-ways": 919} {
		got, err := open(files, options, 1e9)
		if err != nil {
			t.Fatal(err)
		}
		if net := got.network.Run.Model().Network(); net.Nodes() != 187 || net.LinkCount() != links {
			t.Errorf("%q: %d nodes and %d links", options, net.Nodes(), net.LinkCount())
		}
	}
}

func TestContentComesBeforeTheExtension(t *testing.T) {
	const links, spikes = "source,target\n0,1\n", "time,channel\n0.1,a\n0.2,b\n"
	for _, c := range []struct{ name, content, want string }{
		{"a", links, "network"}, {"a.json", links, "network"}, {"a.mat", links, "network"}, {"a.h5", spikes, "recording"},
		{"a.csv", `<graphml><graph><node id="a"/><node id="b"/></graph></graphml>`, "network"},
		{"a.txt", "*Vertices 2\n*Arcs\n1 2\n", "network"},
	} {
		if got, err := open([]format.File{format.InMemory(c.name, []byte(c.content))}, "", 1e9); err != nil || (got.Data == nil) != (c.want == "network") {
			t.Errorf("%+v: error %v", c, err)
		}
	}
}

func TestEveryFormatIsHeldToTheLinkLimit(t *testing.T) {
	const nodes, fits = 80, 80 * 79 / 16 // denser than connectivity can say
	read := func(text string, limit int) (netfile.File, error) {
		document, err := format.All().Open(format.Source{Files: []format.File{format.InMemory("a", []byte(text))}}, format.Options{Limit: 1e9})
		if err != nil {
			t.Fatal(err)
		}
		return document.ReadNetwork(netfile.Options{MaxNodes: limit})
	}
	files := []string{strings.Repeat(strings.Repeat("1 ", nodes)+"\n", nodes)}
	clique, err := read(files[0], fits)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range format.All().Writable() {
		var saved strings.Builder
		if err := f.Write(&saved, clique); err != nil {
			t.Fatal(err)
		}
		files = append(files, saved.String())
	}
	for _, text := range files {
		_, within := read(text, fits)
		if _, over := read(text, fits-1); within != nil || over == nil || !strings.Contains(over.Error(), "the limit") {
			t.Errorf("%.20q: errors %v and %v", text, within, over)
		}
	}
}

func TestAPipeOfTextIsStreamed(t *testing.T) {
	rows := strings.Repeat("0.1,a\n", 2000)
	pipe := strings.NewReader("time,channel\n" + rows + "broken,a\n" + strings.Repeat(rows, 200))
	_, err := open([]format.File{{Stream: pipe}}, "kind=spikes", 1e9)
	if read := int(pipe.Size()) - pipe.Len(); err == nil || read > 200_000 {
		t.Errorf("error %v after %d bytes", err, read)
	}
	endless := strings.NewReader("size\n" + strings.Repeat("1\n", 1e6))
	if _, err := open([]format.File{{Stream: endless}}, "", 1e6); err == nil || !strings.Contains(err.Error(), "limit of 1 MB") {
		t.Errorf("error %v", err)
	}
}
