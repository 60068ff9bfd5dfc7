// Package kilosort reads the folder that Kilosort writes and Phy curates, and the like
// one that follows the International Brain Laboratory's naming. params.py is read as
// text, and is never run.
package kilosort

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"brink/internal/format/array"
	"brink/internal/format/dataset"
	"brink/internal/format/numpy"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

// The files that can hold each thing, the best first. Phy's are curated, and Kilosort's are not.
const (
	timeFiles    = "spike_times.npy spikes.times.npy"
	clusterFiles = "spike_clusters.npy spikes.clusters.npy spike_templates.npy"
	labelFiles   = "cluster_group.tsv cluster_groups.csv cluster_info.tsv cluster_KSLabel.tsv"
	paramsFile   = "params.py"
)

// IsTimes reports whether a file's name is that of a sorter's spike times.
func IsTimes(name string) bool { return table.Among(name, timeFiles) }

// Needs reports whether a file of a sorter's folder is one that may be read.
func Needs(name string) bool {
	return table.Among(name, timeFiles+" "+clusterFiles+" "+labelFiles+" "+paramsFile)
}

type folder struct {
	files  map[string]*io.SectionReader
	budget *array.Budget
}

// Find returns the one dataset of a folder, whose files go by their base names.
func Find(files map[string]*io.SectionReader, budget *array.Budget) (dataset.Contents, error) {
	d := dataset.Dataset{Path: "/", Layout: text.New("read.kind.sorted"), Known: true, OnlySpikes: true, Load: folder{files, budget}.load}
	return dataset.Contents{Datasets: []dataset.Dataset{d}}, nil
}

// first returns the first name of a list that the folder has, or "".
func (f folder) first(list string) string {
	for name := range strings.FieldsSeq(list) {
		if f.files[name] != nil {
			return name
		}
	}
	return ""
}

func (f folder) load(request dataset.Request) (*dataset.Table, error) {
	timeFile, clusterFile := f.first(timeFiles), f.first(clusterFiles)
	if clusterFile == "" {
		return nil, said.Fault(0, "read.file.no-clusters", "name", timeFile)
	}
	times, badTimes := f.vector(timeFile)
	clusters, badClusters := f.vector(clusterFile)
	rate, badRate := f.sampleRate()
	labels, used, badLabels := f.labels()
	if err := cmp.Or(badTimes, badClusters, badRate, badLabels); err != nil {
		return nil, err
	}
	if rate > 0 {
		used = append(used, paramsFile)
	}
	t, err := dataset.Sorted(times, clusters, rate, labels, request.Quality, f.budget)
	if err == nil {
		t.Notes = slices.Insert(t.Notes, 0, text.New("read.note.files", "files", strings.Join(append([]string{timeFile, clusterFile}, used...), ", ")))
	}
	return t, err
}

func (f folder) vector(name string) (values array.Values, err error) {
	node, err := numpy.Open(f.files[name], f.budget)
	if err == nil && node.Kind != array.Numbers {
		err = input.Errorf(0, "it holds no numbers, but %s", cmp.Or(node.Feature, "text or records"))
	} else if err == nil {
		values, err = node.Values()
	}
	return values, in(name, err)
}

// in names the file that an error is about.
func in(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", name, err)
}

// sampleRate returns the last number that params.py assigns to sample_rate. It is 0 if
// there is none, or if an expression stands in its place.
func (f folder) sampleRate() (rate float64, err error) {
	if f.files[paramsFile] == nil {
		return 0, nil
	}
	text, _, err := table.Decode(io.NewSectionReader(f.files[paramsFile], 0, 1<<20))
	var script []byte
	if err == nil {
		script, err = io.ReadAll(text)
	}
	for line := range strings.FieldsFuncSeq(string(script), func(r rune) bool { return r == '\n' || r == '\r' || r == ';' }) {
		line, _, _ = strings.Cut(line, "#")
		if name, value, _ := strings.Cut(line, "="); strings.TrimSpace(name) == "sample_rate" {
			value = strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(value), "np.float64("), ")")
			rate, _ = strconv.ParseFloat(strings.ReplaceAll(value, "_", ""), 64)
		}
	}
	if !(rate >= 1 && rate <= 1e9) {
		rate = 0
	}
	return rate, in(paramsFile, err)
}

// labels gives each cluster the best label that any table has for it, and names the tables that gave one.
func (f folder) labels() (_ dataset.Sorting, used []string, _ error) {
	sorting := dataset.Sorting{}
	for name := range strings.FieldsSeq(labelFiles) {
		before := len(sorting)
		if file := f.files[name]; file != nil && file.Size() > 0 {
			if err := f.addLabels(sorting, file); err != nil {
				return nil, nil, in(name, err)
			}
		}
		if len(sorting) > before {
			used = append(used, name)
		}
	}
	return sorting, used, nil
}

// addLabels labels the clusters that have no label yet. Where Phy's is empty, Kilosort's holds.
func (f folder) addLabels(sorting dataset.Sorting, file *io.SectionReader) error {
	if err := f.budget.Spend(8 * file.Size()); err != nil {
		return err
	}
	isHeader := func(names []string) int {
		if slices.Contains(names, "cluster_id") || slices.Contains(names, "id") {
			return 2
		}
		return 0
	}
	t, err := table.Open(io.NewSectionReader(file, 0, file.Size()), table.Options{Known: isHeader})
	if err != nil {
		return err
	}
	id, curated, automatic := cmp.Or(t.Find("cluster_id"), t.Find("id")), t.Find("group"), t.Find("KSLabel")
	if id == nil || cmp.Or(curated, automatic) == nil {
		return said.Fault(0, "read.file.label-columns")
	}
	return t.Each(func(row table.Row) error {
		label := cmp.Or(row.Cell(cmp.Or(curated, automatic).Index), row.Cell(cmp.Or(automatic, curated).Index))
		if cluster := row.Cell(id.Index); sorting[cluster] == "" && label != "" {
			sorting[strings.Clone(cluster)] = strings.Clone(dataset.Label(label))
		}
		return nil
	})
}
