package kilosort

import (
	"errors"
	"io"
	"strings"
	"testing"

	"brink/internal/format/array"
	"brink/internal/format/dataset"
	"brink/sim/input"
)

// read returns the table of three spikes, one for each of the clusters 1 to 3, and its text.
func read(params, labels, quality string) (t *dataset.Table, text string, err error) {
	const vector = "\x93NUMPY\x01\x00\x33\x00{'descr':'|u1','fortran_order':False,'shape':(3,)} \x01\x02\x03"
	files := map[string]*io.SectionReader{}
	for name, content := range map[string]string{"spike_times.npy": vector, "spike_clusters.npy": vector, paramsFile: params, "cluster_info.tsv": labels} {
		files[name] = io.NewSectionReader(strings.NewReader(content), 0, int64(len(content)))
	}
	if t, err = (folder{files, &array.Budget{Limit: 1e6}}).load(dataset.Request{Quality: quality}); err != nil {
		return nil, "", err
	}
	for line := range t.Lines {
		text += string(line)
	}
	return t, text, nil
}

func TestSampleRate(t *testing.T) {
	for params, want := range map[string]string{
		"sample_rate = 30000.":                    "30000Hz",
		"a = 1; sample_rate=2_500 # was 3\r\n":    "2500Hz",
		"sample_rate = np.float64(30000.5)":       "30000.5Hz",
		"sample_rate = 1000\nsample_rate = 2 * a": "samples",
		"sample_rate = nan":                       "samples",
		"":                                        "samples",
	} {
		if _, text, err := read(params, "", ""); err != nil || !strings.HasPrefix(text, "time ("+want+")") {
			t.Errorf("%q: read %q, with error %v", params, text, err)
		}
	}
}

// Every quality that is offered keeps a spike.
func FuzzFolder(f *testing.F) {
	f.Add("sample_rate = 3e4\n", "cluster_id\tKSLabel\tgroup\n1\tgood\t\n2\tgood\tnoise\n3\tmua\tA, b\n")
	f.Add("\xff\xfes\x00", "id,group\n1,good\n2,mua\n")
	f.Fuzz(func(t *testing.T, params, labels string) {
		table, _, err := read(params, labels, "")
		if _, isFault := errors.AsType[*input.Error](err); isFault {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		for _, quality := range table.Qualities {
			if _, text, err := read(params, labels, quality); err != nil || strings.Count(text, "\n") < 2 {
				t.Errorf("quality %q: read %q, with error %v", quality, text, err)
			}
		}
	})
}
