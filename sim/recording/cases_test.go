package recording

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"brink/sim/input"
)

// totals describes data by its counts, at the file's own bin or else the mean interval.
func totals(d *Data) string {
	r := d.Recording
	if r == nil {
		return fmt.Sprintf("%d %s", d.Tally.Avalanches(), d.Kind)
	}
	width := r.MeanInterval()
	if r.Step > 0 {
		width = WidthOf(r.Step)
	}
	var sizes []int
	for a := range r.Avalanches(width) {
		sizes = append(sizes, a.Spikes)
	}
	return fmt.Sprintf("%d spikes, %d channels, %v: %v", len(r.Spikes), len(r.Channels), width, sizes)
}

// answer reads a file, and gives each of some answers when it is asked and they are on offer.
// Every other choice on offer must lead to data too.
func answer(t *testing.T, text string, options Options, answers []string) *Data {
	t.Helper()
	data, err := Read(strings.NewReader(text), options)
	question, _ := errors.AsType[*input.Error](err)
	if len(answers) == 0 || question == nil {
		if err != nil || len(answers) > 0 {
			t.Fatalf("error %v, where the answers left are %q", err, answers)
		}
		return data
	}
	everyChoiceWorks(t, text, options, question)
	option, value, _ := strings.Cut(answers[0], " ")
	if question.Option != option || !slices.Contains(question.Choices, value) {
		t.Fatalf("%s is not on offer in: %v", answers[0], question)
	}
	if err := options.Set(option, value); err != nil {
		t.Fatal(err)
	}
	return answer(t, text, options, answers[1:])
}

func everyChoiceWorks(t *testing.T, text string, options Options, question *input.Error) {
	t.Helper()
	for _, choice := range question.Choices {
		chosen := options
		err := chosen.Set(question.Option, choice)
		if err == nil {
			_, err = Read(strings.NewReader(text), chosen)
		}
		if next, ok := errors.AsType[*input.Error](err); ok && len(next.Choices) > 0 && next.Option != question.Option {
			everyChoiceWorks(t, text, chosen, next)
		} else if err != nil {
			t.Errorf("--%s %s is offered, and gives: %v", question.Option, choice, err)
		}
	}
}

const (
	twelve     = "12 spikes, 3 channels, 463.8 ms: [5 4 1 2]"
	fourBursts = "18 spikes, 1 channels, %s: [8 1 7 2]"
)

func TestFilesInTheLayoutsOfOtherTools(t *testing.T) {
	for _, c := range []struct{ file, answers, want, note string }{
		{"number-column.csv", "", "6 avalanches", `column 1 "Number" ignored`},
		{"network-size-N.csv", "", "6 avalanches", ""},
		{"histogram.csv", "", "92 counts", ""},
		{"s-t.csv", "", "6 avalanches", `duration in column 2 "t"`},
		{"python-list.txt", "", "6 sizes", ""},
		{"value-column.csv", "", twelve, ""},
		{"pandas-0-1.csv", "", twelve, ""},
		{"rows.csv", "", twelve, ""},
		{"rows-pandas.csv", "", twelve, ""},
		{"one-line.txt", "", twelve, ""},
		{"nest2.gdf", "", twelve, "as NEST writes them"},
		{"nest-steps.dat", "unit 0.1ms", twelve, "offset in column 3"},
		{"frameno.csv", "unit 20kHz", twelve, ""},
		{"two-part-id.csv", "", strings.Replace(twelve, "3 ch", "2 ch", 1), "3 units on 2 electrodes. Electrodes are counted"},
		{"segments.csv", "unit 30kHz", "12 spikes, 3 channels, 375.8 ms: [5 4 1 2]", "The clock restarts with each of 2 segments"},
		{"ticks-with-a-tie.txt", "kind spikes", "25 spikes, 1 channels, 2396 s: [13 4 2 2 1 1 1 1]", ""},
		{"unsorted-times.txt", "kind spikes", strings.Replace(twelve, "3 ch", "1 ch", 1), ""},
		{"binned.txt", "kind binned", fmt.Sprintf(fourBursts, "1 ms"), "bins of 1 ms, by assumption"},
		{"binned-bin-count.csv", "kind binned", fmt.Sprintf(fourBursts, "1 ms"), ""},
		{"binned-time-spikes.csv", "", fmt.Sprintf(fourBursts, "4 ms"), ""},
		{"raster.csv", "kind raster-rows", "7 spikes, 3 channels, 1 ms: [4 2 1]", ""},
		{"long-raster.csv", "", "3 spikes, 2 channels, 4 ms: [2 1]", ""},
	} {
		t.Run(c.file, func(t *testing.T) {
			text, err := os.ReadFile("testdata/cases/" + c.file)
			if err != nil {
				t.Fatal(err)
			}
			data := answer(t, string(text), Options{Name: c.file}, answersIn(c.answers))
			if got, said := totals(data), strings.Join(data.Account.Lines(), " "); got != c.want || !strings.Contains(said, c.note) {
				t.Errorf("read %s, want %s and %q in: %s", got, c.want, c.note, said)
			}
		})
	}
}

func answersIn(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r == ';' })
}

// lines returns a header, if any, over so many rows.
func lines(header string, rows int, row func(i int) string) string {
	text := header + "\n"
	for i := range rows {
		text += row(i) + "\n"
	}
	return text
}

func otherFiles() []example {
	trials := func(format string) func(int) string {
		return func(i int) string { return fmt.Sprintf(format, 0.1+0.013*float64(i%10*(i%10)), i%10%3, i/10) }
	}
	return []example{
		{"N that varies", "N,size,duration\n256,1,1\n256,1,1\n512,4,2\n512,2,2\n", "columns size=2,duration=3", "4 avalanches", ""},
		{"a count that numbers the rows", "count,size\n1,7\n2,1\n3,1\n4,2\n", "columns size=2", "4 sizes", ""},
		{"a histogram called n", "size,n\n1,50\n2,50\n3,50\n", "", "150 counts", ""},
		{"histograms of two networks", "net,size,n\na,1,9\na,2,3\nb,1,8\nb,2,4\n", "", "24 counts", ""},
		{"a histogram of any name", "size,Anzahl\n1,50\n2,20\n3,9\n5,1\n", "columns size=1,count=2", "80 counts", ""},
		{"bins of sizes", lines("bin,count", 20, func(i int) string { return fmt.Sprint(i+1, ",", 90/(i+1)/(i+1)) }), "", "135 counts", ""},
		{"sorted sizes", lines("", 40, func(i int) string { return fmt.Sprint(40 / (40 - i)) }), "", "40 sizes", ""},
		{"busy bins", lines("", 400, func(i int) string { return fmt.Sprint(1 + i/10%2) }), "kind binned", "600 spikes, 1 channels, 1 ms: [600]", ""},
		{"bins with no header", lines("", 9, func(i int) string { return fmt.Sprint(0.25*float64(i), " ", i%3) }), "kind binned", "9 spikes, 1 channels, 250 ms: [3 3 3]", ""},
		{"frames to three digits", lines("time,count", 91, func(i int) string { return fmt.Sprintf("%.3f,%d", float64(i)/30, i%45/43) }), "", "4 spikes, 1 channels, 33.33 ms: [2 2]", ""},
		{"a raster with a clock", "time (ms),a,b\n0,1,0\n2,0,2\n4,0,0\n6,1,0\n", "", "4 spikes, 2 channels, 2 ms: [3 1]", ""},
		{"a raster of one channel", lines("time,n1", 8, func(i int) string { return fmt.Sprint(i, ",", i%4/3) }), "kind binned", "2 spikes, 1 channels, 1 ms: [1 1]", ""},
		{"a raster of booleans", "a,b\nTrue,False\nFalse,False\nTrue,True\n", "kind raster-columns", "3 spikes, 2 channels, 1 ms: [1 2]", ""},
		{"a raster with names", "a,1,0,0,1\nb,1,0,0,0\n", "kind raster-rows", "3 spikes, 2 channels, 1 ms: [2 1]", "named in column 1"},
		{"a raster from pandas", "0,1,2,3,4\n1,0,0,0,1\n0,0,0,0,1\n", "kind raster-rows", "3 spikes, 2 channels, 1 ms: [1 2]", ""},
		{"a raster called times", "t,ch\n0,1\n1,0\n0,0\n0,0\n1,1\n", "kind raster-columns", "4 spikes, 2 channels, 1 ms: [2 2]", ""},
		{"a long raster of any name", lines("time,neuron,state", 8, func(i int) string { return fmt.Sprint(i/2*5, ",", i%2, ",", i%7/6+1/(i+1)) }), "columns time=1,channel=2,count=3", "2 spikes, 1 channels, 5 s: [1 1]", ""},
		{"ragged rows with names", "a 0.1 0.5 0.9\nb 0.2\nc 0.05 0.3\n", "", "6 spikes, 3 channels, 170 ms: [5 1]", ""},
		{"padded rows", "0.3,0.5,0.9,1.2\n0.1,0.6,0,0\n0.2,NaN,NaN,NaN\n", "", "7 spikes, 3 channels, 183.3 ms: [5 1 1]", ""},
		{"rows and columns rise", "0.1,0.4,0.7,1.0\n0.2,0.5,0.8,1.1\n", "kind rows", "8 spikes, 2 channels, 142.9 ms: [2 2 2 2]", ""},
		{"shanks", "shank,cluster,time\n1,1,0.1\n2,1,0.2\n1,2,0.3\n", "", "3 spikes, 3 channels, 100 ms: [3]", "Counted 3 units"},
		{"amplitudes", "time,amplitude\n0.1,-40\n0.2,-55\n0.4,-31\n", "columns time=1", "3 spikes, 1 channels, 150 ms: [2 1]", ""},
		{"trials", lines("time,channel,trial", 30, trials("%.3f,%d,%d")), "", "30 spikes, 3 channels, 117 ms: [6 2 1 1 6 2 1 1 6 2 1 1]", "3 segments"},
		{"trials of any name", lines("time,channel,block", 30, trials("%.3f,%d,%d")), "columns time=1,channel=2,segment=3", "30 spikes, 3 channels, 117 ms: [6 2 1 1 6 2 1 1 6 2 1 1]", ""},
		{"trials unmarked", lines("time,channel", 30, trials("%.3f,%[2]d")), "columns time=1,channel=2,segment=restarts", "30 spikes, 3 channels, 117 ms: [6 2 1 1 6 2 1 1 6 2 1 1]", ""},
		{"NEST by another name", "1\t500.100\t\n2\t502.000\t\n", "unit ms", "2 spikes, 2 channels, 1.9 ms: [2]", ""},
		{"Cyrillic", "\xe2\xf0\xe5\xec\xff (\xec\xf1);\xea\xe0\xed\xe0\xeb\n500;1\n502;2\n", "", "2 spikes, 2 channels, 2 ms: [2]", "windows-1251"},
		{"a group that is a condition", "time,channel,group\n0.1,1,control\n0.2,1,drug\n0.3,2,drug\n", "", "3 spikes, 2 channels, 100 ms: [3]", `"group" ignored`},
		{"a flag for running", "time,channel,run\n0.1,1,0\n0.2,1,1\n0.3,2,0\n", "", "3 spikes, 2 channels, 100 ms: [3]", `"run" ignored`},
		{"each unit's total", "time,unit,n_spikes\n0.1,a,3\n0.2,b,1\n0.3,a,3\n0.4,a,3\n", "", "4 spikes, 2 channels, 100 ms: [4]", ""},
		{"sorted sizes after a zero", lines("0", 40, func(i int) string { return fmt.Sprint(40 / (40 - i)) }), "", "40 sizes", "Dropped 1 zero"},
		{"bins that are never empty", lines("", 200, func(i int) string { return fmt.Sprint(1 + i%2 + i%3 + i%5 + i%7 + i*i%11) }), "kind binned", "2286 spikes, 1 channels, 1 ms: [2286]", ""},
		{"bins that start in silence", lines("", 1002, func(i int) string { return fmt.Sprint(i / 1000) }), "kind binned", "2 spikes, 1 channels, 1 ms: [2]", ""},
		{"bins by their starts", lines("bin_start,count", 9, func(i int) string { return fmt.Sprint(4*i, ",", i%3) }), "kind binned", "9 spikes, 1 channels, 4 s: [3 3 3]", ""},
		{"bins by their edges", lines("start,end,count", 9, func(i int) string { return fmt.Sprint(i, ".5,", i+1, ".5,", i%3) }), "kind binned;columns time=1,count=3", "9 spikes, 1 channels, 1 s: [3 3 3]", ""},
		{"many bins with no header", lines("", 1002, func(i int) string { return fmt.Sprint(i, " ", i%500/499) }), "kind binned", "2 spikes, 1 channels, 1 ms: [1 1]", ""},
		{"ticks in no order", lines("", 31, func(i int) string { return fmt.Sprint(100 + i*7%31*100) }), "kind spikes", "31 spikes, 1 channels, 100 s: [31]", ""},
		{"padded columns of ticks", "a,b,c\n300,200,100\n500,0,400\n600,0,0\n", "kind columns", "6 spikes, 3 channels, 100 s: [6]", ""},
		{"a histogram of s", "s,N\n1,50\n2,20\n3,9\n4,1\n", "", "80 counts", ""},
		{"a short histogram from uniq", "9 1\n3 2\n1 4\n1 7\n", "kind counts", "14 counts", ""},
		{"a silent row of padding", "0.3,0.5,0.9,1.2\n0,0,0,0\n0.1,0.6,0,0\n", "", "6 spikes, 2 channels, 220 ms: [5 1]", "Left out 1 channel"},
		{"named rows from pandas", ",0,1,2,3\na,0.3,0.5,0.9,1.2\nb,0.1,0.6,,\n", "", "6 spikes, 2 channels, 220 ms: [5 1]", ""},
		{"rows under two names", "unit,spike_times\n4,0.3,0.5,0.9,1.2\n7,0.1,0.6\n", "kind rows", "6 spikes, 2 channels, 220 ms: [5 1]", ""},
		{"rows of ticks with ids", "2 300 500 900 1200\n5 100\n9 600\n", "", "6 spikes, 3 channels, 220 s: [5 1]", "named in column 1"},
		{"a raster under ids", "12,19,26\n1,0,0\n0,0,0\n0,1,1\n", "kind raster-columns", "3 spikes, 3 channels, 1 ms: [1 2]", ""},
		{"a raster under times", "unit,0,0.004,0.008,0.012,0.016\n12,1,0,0,0,1\n19,0,0,0,0,1\n", "kind raster-rows", "3 spikes, 2 channels, 1 ms: [1 2]", "named in column 1"},
		{"trials sorted by channel", lines("time,channel,block", 48, func(i int) string { return fmt.Sprint(i%2, ".5,", i/2%2, ",", i/4) }), "columns time=1,channel=2,segment=3", "48 spikes, 2 channels, 333.3 ms: [2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2]", "12 segments"},
		{"trials with no header", lines("", 30, trials("%.3f,%d,%d")), "kind spikes;columns time=1,channel=2,segment=3", "30 spikes, 3 channels, 117 ms: [6 2 1 1 6 2 1 1 6 2 1 1]", ""},
		{"trials overlaid on request", lines("time,channel,block", 30, trials("%.3f,%d,%d")), "columns time=1,channel=2", "30 spikes, 3 channels, 36.31 ms: [9 3 3 3 3 3 3 3]", "set the option columns to time=1,channel=2,segment=3"},
		{"trials within sessions", "session,trial,time\n1,1,0.1\n1,1,0.2\n2,1,0.1\n2,1,0.2\n", "", "4 spikes, 1 channels, 100 ms: [2 2]", "2 segments"},
		{"trials unmarked in one segment", lines("time,channel,segment", 30, trials("%.3f,%[2]d,0")), "columns time=1,channel=2,segment=restarts", "30 spikes, 3 channels, 117 ms: [6 2 1 1 6 2 1 1 6 2 1 1]", ""},
		{"the units of each electrode in turn", lines("time,electrode,sort", 24, func(i int) string { return fmt.Sprint(i%6, ".5,", i/12, ",", i/6%2) }), "", "24 spikes, 2 channels, 217.4 ms: [4 4 4 4 4 4]", "All the times are pooled"},
		{"two-part ids with no header", "0.1,1,1\n0.2,2,1\n0.3,1,2\n", "kind spikes;columns time=1,channel=2,unit=3", "3 spikes, 3 channels, 100 ms: [3]", ""},
		{"the largest sizes first", lines("", 60, func(i int) string { return fmt.Sprint(4000 - i*i) }), "", "60 sizes", ""},
		{"a few zeros among ones", lines("", 100, func(i int) string { return fmt.Sprint(min(i%25, 1) + i%7/6*i) }), "", "96 sizes", ""},
		{"a raster with totals and remarks", "time (ms),a,b,Total,note\n0,1,0,1,ok\n2,0,2,2,ok\n4,0,0,0,\n6,1,0,1,\n", "", "4 spikes, 2 channels, 2 ms: [3 1]", `"Total", "note"`},
		{"a raster above its totals", "cell,t0,t1,t2,t3,Sum\na,1,0,0,1,2\nb,1,0,0,0,1\nTotal,2,0,0,1,3\n", "kind raster-rows", "3 spikes, 2 channels, 1 ms: [2 1]", "1 row of totals"},
		{"a raster of short trials", lines("trial,time_ms,a,b", 10, func(i int) string { return fmt.Sprint(i/5, ",", i%5, ",", 1-min(i%5, 1), ",", i%5/4) }), "", "4 spikes, 2 channels, 1 ms: [1 1 1 1]", "2 segments"},
		{"a raster of long trials", lines("trial,time_ms,a,b", 2400, func(i int) string { return fmt.Sprint(i/1200, ",", i%1200, ",", 1-min(i%1200, 1), ",", i%1200/1199) }), "", "4 spikes, 2 channels, 1 ms: [1 1 1 1]", "2 segments"},
		{"a stray row", "time,channel\n0.5,a\nNaN,b\n1.5,b\n", "bad-rows skip", "2 spikes, 2 channels, 1 s: [2]", ""},
	}
}

func TestOtherFilesOfEachKind(t *testing.T) {
	for _, c := range otherFiles() {
		t.Run(c.name, func(t *testing.T) {
			data := answer(t, c.text, Options{}, answersIn(c.options))
			if got, said := totals(data), strings.Join(data.Account.Lines(), " "); got != c.want || !strings.Contains(said, c.note) {
				t.Errorf("read %s, want %s and %q in: %s", got, c.want, c.note, said)
			}
		})
	}
}

func TestTheUnitOfCountsIsTheLengthOfABin(t *testing.T) {
	for text, options := range map[string]string{
		"1\n0\n0\n2\n":                            "kind=binned unit=4ms",
		"frame,spikes\n7,1\n8,0\n9,0\n10,2\n":     "unit=250Hz",
		"time,spikes\n0,1\n0.1,0\n0.2,0\n0.3,2\n": "unit=4ms",
		"time,spikes\n0,1\n4,0\n8,0\n12,2\n":      "unit=ms",
		"1,0,0,2\n":                               "kind=raster-rows unit=4ms",
		"bin,spikes\n0,1\n3,2\n":                  "columns=time=1,count=2 unit=4ms",
	} {
		if data, err := readText(text, options); err != nil {
			t.Errorf("%q with %s: %v", text, options, err)
		} else if got := totals(data); got != "3 spikes, 1 channels, 4 ms: [1 2]" {
			t.Errorf("%q with %s: read %s", text, options, got)
		}
	}
}

// Each segment gives the avalanches that it gives alone, at any width and in any order of rows.
func TestNoAvalancheJoinsTwoSegments(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		width := WidthOf(time.Duration(rapid.IntRange(1, 3000).Draw(t, "width")) * time.Millisecond)
		sizes := func(text, options string) (sizes []int) {
			data, err := readText(text, options)
			if err != nil {
				t.Fatal(err)
			}
			r := data.Recording
			for a := range r.Avalanches(width) {
				start := time.Duration(r.BinStart(width, a.Bin)*1e9) + time.Microsecond/2
				if bin := r.BinAt(width, start); bin != a.Bin || bin >= r.Bins(width) {
					t.Fatalf("bin %d starts at %v, which is in bin %d", a.Bin, start, bin)
				}
				sizes = append(sizes, a.Spikes)
			}
			return sizes
		}
		var rows []string
		var want []int
		for segment := range rapid.IntRange(2, 12).Draw(t, "segments") {
			first := len(rows)
			for _, at := range rapid.SliceOfNDistinct(rapid.IntRange(-50, 999), 2, 20, rapid.ID).Draw(t, "times") {
				rows = append(rows, fmt.Sprint(at, ",", segment))
			}
			want = append(want, sizes("t,trial\n"+strings.Join(rows[first:], "\n"), "columns=time=1 unit=ms")...)
		}
		rows = rapid.Permutation(rows).Draw(t, "order")
		if got := sizes("t,trial\n"+strings.Join(rows, "\n"), "columns=time=1,segment=2 unit=ms"); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestOneLongRowDoesNotSlowTheShortOnes(t *testing.T) {
	long := strings.ReplaceAll(lines("", 20_000, func(i int) string { return fmt.Sprint(i, ".5") }), "\n", " ")
	text := lines(long, 900, func(i int) string { return fmt.Sprint(i%7, ".25 9.5") })
	if allocations := testing.AllocsPerRun(1, func() { answer(t, text, Options{}, nil) }); allocations > 5e6 {
		t.Errorf("%.0f allocations for 22,000 cells", allocations)
	}
}
