package recording

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"brink/sim/input"
	"brink/sim/stats"
)

// readText reads a file under options such as "well=A1 unit=ms".
func readText(text, settings string) (*Data, error) {
	var options Options
	for setting := range strings.FieldsSeq(settings) {
		option, value, _ := strings.Cut(setting, "=")
		if err := options.Set(option, value); err != nil {
			return nil, err
		}
	}
	return Read(strings.NewReader(text), options)
}

// sketch returns data as "500ms:a 1s:b", or as its kind and distributions.
func sketch(d *Data) string {
	if d.Recording == nil {
		return fmt.Sprint(d.Kind, d.Tally.Sizes(stats.Nodes), d.Tally.Durations(), d.Tally.Runaways(), d.Units)
	}
	var spikes []string
	for _, spike := range d.Recording.Spikes {
		spikes = append(spikes, fmt.Sprintf("%v:%s", spike.Time, d.Recording.Channels[spike.Channel]))
	}
	return strings.Join(spikes, " ")
}

const (
	three = "250ms:2 500ms:1 1.5s:1"
	plate = "Investigator,X,Time (s),Electrode,Amplitude(mV)\nRate,12500 Hz,0.25,A1_12,0.1\n,,0.3,B2_11,0.1\n,,0.5,A1_11,0.1\nFilter,None,,,\n" +
		"Well Information\nWell,A1,A2,A3,A4,A5,A6\n"
	blocks = "MC_DataTool ASCII conversion\r\n\r\nt \tSpikes 1 12\r\n[ms]\t[\xb5V]\r\n\r\nt \tSpikes 1 13\r\n[ms]\t[\xb5V]\r\n" +
		"500.00\t-9\r\n500.04\t-20\r\n500.08\t-4\r\n\r\n1500.00\t-9\r\n\r\nt\tSpikes 1 14\r\n[ms]\t[\xb5V]\r\n250\t-9\r\n"
)

type example struct{ name, text, options, want, note string }

func spikeLists() []example {
	return []example{
		{"named", "time,channel\n0.25,2\n0.5,1\n1.5,1\n", "", three, "by assumption"},
		{"channel first, unsorted", "Neuron ID\tSpikeTime\n1\t1.5\n1\t0.5\n2\t0.25\n", "", three, `time in column 2 "SpikeTime"`},
		{"no header", "0.25 2\n0.5 1\n1.5 1\n", "", three, "no header"},
		{"no header, channel first", "1,0.5\n1,1.5\n2,0.25\n", "", three, ""},
		{"channels that rise", "0.25,1\n0.5,2\n1.5,3\n", "", "250ms:1 500ms:2 1.5s:3", ""},
		{"NumPy", "2.5e-01 2.0e+00\n5.000000000000000069e-01 1.0e+00\n1.5e+00 1.0e+00\n", "", three, ""},
		{"pandas", ",t,unit\n0,0.25,2.0\n1,0.5,1.0\n2,1.5,1.0\n", "", three, "column 1 ignored"},
		{"names of two words", "Spike time (ms) Channel ID\n250 2\n500 1\n1500 1\n", "", three, ""},
		{"NEST", "# NEST\nsender\ttime_ms\n2\t250\n1\t500\n1\t1500\n", "", three, "milliseconds, as the header says"},
		{"German", "Zeit [ms];Kanal\n250,0;2\n500,0;1\n1.500,0;1\n", "", three, "decimal comma"},
		{"microseconds", "time (µs),ch\n250000,2\n500000,1\n1500000,1\n", "", three, ""},
		{"row of units", "time,electrode\nms,-\n250,2\n500,1\n1500,1\n", "", three, ""},
		{"samples", "sample,cluster\n7500,2\n15000,1\n45000,1\n", "unit=30kHz", three, "as you said"},
		{"amplitudes", "0.25,2,-40.5\n0.5,1,-60.5\n1.5,1,-50.5\n", "", three, "column 3 ignored"},
		{"columns given", "2,250\n1,500\n1,1500\n", "columns=time=2,channel=1 unit=ms", three, ""},
		{"one channel", "0.25\n0.5\n", "", "250ms:unnamed 500ms:unnamed", "all spikes are of one"},
		{"negative times", "time,channel\n-0.5,a\n0,a\n0,a\n", "", "-500ms:a 0s:a 0s:a", "Kept 1 spike with the same time"},
		{"trials", "trial,time,channel\n1,0.25,2\n2,0.5,1\n2,1.5,1\n", "", three, "pooled on one clock"},
		{"broken rows skipped", "time,channel\n0.25,2\nNaN,3\n0.5,1\n1.5,1\n2,\n", "bad-rows=skip", three, "Skipped 2 broken rows, the first at line 3"},
		{"Axion", plate, "well=a1", "250ms:A1_12 500ms:A1_11", "Rows: 2 used, 2 skipped."},
		{"Axion, pooled", plate, "well=all", "250ms:A1_12 300ms:B2_11 500ms:A1_11", "Pooled 2 wells"},
		{"column of wells", "well,electrode,time\nA,2,0.25\nB,1,0.3\nA,1,0.5\nA,1,1.5\n", "well=A", three, ""},
	}
}

func timeTables() []example {
	const want = "250ms:b 500ms:a 750ms:b 1.5s:a 2.5s:a"
	return []example{
		{"ragged", "a,b\n0.5,0.25\n1.5,0.75\n2.5\n", "", want, `"a", "b"`},
		{"markers", "b\ta\tSweep_Start\tSweep_Stop\tc\n0.25\t0.5\t0\t600\n0.75\t1.5\n\t2.5\n", "", want, "Ignored 2 columns of markers"},
		{"NaN", "a (ms),b (ms)\n500,250\n1500,750\n2500,NaN\n", "", strings.NewReplacer(":a", ":a (ms)", ":b", ":b (ms)").Replace(want), "1 cell for padding"},
		{"zeros", "a b\n0.5 0.25\n1.5 0.75\n2.5 0\n", "", want, "1 cell for padding"},
		{"minus ones", "a b\n0.5 0.25\n1.5 0.75\n2.5 -1\n", "", want, "1 cell for padding"},
		{"aligned", "b     a\n0.25  0.5\n0.75  1.5\n      2.5\n", "", want, ""},
		{"decimal commas", "a;b;note\n0,5;0,25;ok\n1,5;0,75\n2,5\n", "", want, `"note"`},
		{"numbered", "12,13,Start\n0.5,0.25,0\n1.5,0.75\n", "", "250ms:13 500ms:12 750ms:13 1.5s:12", ""},
		{"no header", "0.5,0.25\n1.5,\n", "", "250ms:column 2 500ms:column 1 1.5s:column 1", ""},
	}
}

func blockExports() []example {
	const want = "250ms:Spikes 1 14 500ms:Spikes 1 13 1.5s:Spikes 1 13"
	return []example{
		{"waveforms", blocks, "", want, `Left out 1 channel with no spikes: "Spikes 1 12"`},
		{"spaces", strings.ReplaceAll(blocks, "\t", "   "), "", want, "Skipped 2 rows of waveform"},
	}
}

func avalancheTables() []example {
	return []example{
		{"ours", "network,size,duration,spikes,runaway\n0,1,1,1,0\n0,5,3,6,0\n1,900,2000,9000,1\n", "", "avalanches{[1 5] [1 1]} {[1 3] [1 1]} 1 [0 1]", ""},
		{"from a recording", "start_s,duration,spikes,channels\n0.5,3,6,5\n", "", "avalanches{[5] [1]} {[3] [1]} 0 [1 0]", ""},
		{"S and T", "S T\n5 3\n", "", "avalanches{[5] [1]} {[3] [1]} 0 []", ""},
		{"counted", "size,duration,count\n5,3,7\n", "", "avalanches{[5] [7]} {[3] [7]} 0 []", ""},
		{"kind given", "5,3\n1,1\n5,3\n", "kind=avalanches", "avalanches{[1 5] [1 2]} {[1 3] [1 2]} 0 []", ""},
		{"sizes", "3.0e+00\n1\n3\n70001\n", "", "sizes{[1 3 70001] [1 2 1]} {[] []} 0 []", ""},
		{"sizes in electrodes", "Avalanche size (electrodes)\n3\n1\n", "", "sizes{[1 3] [1 1]} {[] []} 0 [0]", ""},
		{"sizes on one line", "3, 1, 3, 9\n", "", "sizes{[1 3 9] [1 2 1]} {[] []} 0 []", ""},
		{"sizes with a decimal comma", "3,0\n1,0\n3,0\n", "", "sizes{[1 3] [1 2]} {[] []} 0 []", "one column"},
		{"pandas series", ",0\n0,3\n1,1\n2,3\n", "", "sizes{[1 3] [1 2]} {[] []} 0 []", ""},
		{"a count for each word", "word,count\nthe,9\nof,4\n", "", "sizes{[4 9] [1 1]} {[] []} 0 []", ""},
		{"counts", "Count;Value\n300;1\n40;2\n", "", "counts{[1 2] [300 40]} {[] []} 0 []", ""},
		{"counts, no header", "1 50\n2 50\n3 50\n4 50\n", "", "counts{[1 2 3 4] [50 50 50 50]} {[] []} 0 []", ""},
		{"thousands", "size,count\n1,\"3,000\"\n2,40\n", "decimal=point", "counts{[1 2] [3000 40]} {[] []} 0 []", ""},
		{"zeros", "0,5\n2,1\n6,2\n", "", "counts{[2 6] [1 2]} {[] []} 0 []", "Dropped 5 zeros"},
	}
}

func TestRead(t *testing.T) {
	for _, c := range slices.Concat(spikeLists(), timeTables(), blockExports(), avalancheTables()) {
		data, err := readText(c.text, c.options)
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
			continue
		}
		if got := sketch(data); got != c.want {
			t.Errorf("%s: read %q, want %q", c.name, got, c.want)
		}
		if account := strings.Join(data.Account.Lines(), " "); !strings.Contains(account, c.note) {
			t.Errorf("%s: account %q lacks %q", c.name, account, c.note)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ text, options, want string }{
		{plate, "", "2 wells, which are separate cultures; give --well A1"},
		{plate, "well=C9", `well "C9" has no spikes in this file; give --well A1`},
		{"A1_11,B1_11\n0.5,0.25\n1.5,0.75\n", "", "give --well A1 or B1"},
		{"time,channel\n0.5,a\n1,b\n", "well=A1", "names no wells"},
		{"time,channel\n", "", "no data under it"},
		{"time,channel\n0.5,a\n0.5,b\n", "", "two at different times"},
		{"time,channel\n0.5,a\n\nNaN,b\n1,b\n", "", `line 4: "NaN" in column 1 "time" is not a number; give --bad-rows skip`},
		{"NaN,a\n0.5,b\n1.5,a\n2.5,a\n", "", "line 1:"},
		{"time,channel\n0,5,1\n1,5,2\n", "", "line 2: \"0,5,1\" has 3 cells where line 1 has 2"},
		{"channel,time\na,0.5\nb,1\nTotal,1.5\n", "", "line 4: the spike has no channel"},
		{"time (frames),channel\n1,a\n2,b\n", "", "give --unit"},
		{"time,channel\n1700000000000,a\n1700000000001,b\n", "", "146 years, if it is in seconds; give --unit ms"},
		{"time,x,y\n0.5,1,2\n1.5,1,2\n", "", "--columns time=1,channel=3   a spike in each row, on the channel in column 3"},
		{"time,channel\n0.5,a\n", "columns=time=9", `no column "9"`},
		{"a b c\n0.1 0.2 0.3\n1.1 1.2\n2.1\n", "", "line 3 has 2 times for 3 columns"},
		{"5,3\n1,1\n5,3\n", "", "--kind avalanches   a size and a duration in each row: 3 avalanches"},
		{"5,3\n1,1\n5,3\n", "kind=spikes", "--columns time=2,channel=1"},
		{"size\n3\n2.5\n", "", `line 3: "2.5" in column 1 "size" must be a whole number`},
		{"3\n-2\n1\n", "", "line 2"},
		{"size,duration\n3,0\n", "", "a duration of 0"},
		{"size,duration_ms\n3,8\n", "", "--columns size=1"},
		{"size,count\n1,1e12\n2,1e12\n", "", "limit"},
		{"time,channel\nx,a\ny,b\n", "bad-rows=skip", "2 of the first 2 rows are broken"},
		{"a b c 3 1 2 1 0 1 2 0 0", "", "line ends are missing"},
		{"0\n99999999\n", "kind=binned", "limit of 30,000,000 spikes"},
		{"time,count\n0.5,1.0\n1.5,2.0\n", "decimal=comma", "give --columns"},
		{"source,target\n0,1\n", "", "looks like a network"},
	} {
		_, err := readText(c.text, c.options)
		fault, ok := errors.AsType[*input.Error](err)
		if !ok || !strings.Contains(fault.Error(), c.want) {
			t.Errorf("%q: error %v, want one with %q", c.text, err, c.want)
			continue
		}
		everyChoiceWorks(t, c.text, Options{}, fault)
	}
}

func TestBadOptions(t *testing.T) {
	for _, setting := range []string{"kind=film", "columns=colour=1", "columns=channel=1", "unit=0ms", "unit=Hz", "well=", "decimal=dot", "bad-rows=fix", "colour=red"} {
		if _, err := readText("1\n2\n1\n", setting); err == nil {
			t.Errorf("%s was accepted", setting)
		}
	}
}

// Two columns of whole numbers are told apart by their values.
func TestWholeNumbersWithoutHeader(t *testing.T) {
	rows := func(row func(i int) (int, int)) string {
		var text strings.Builder
		for i := 1; i <= 60; i++ {
			first, second := row(i)
			fmt.Fprintln(&text, first, second)
		}
		return text.String()
	}
	for text, want := range map[string]Kind{
		rows(func(i int) (int, int) { return i, 1 + 5000/(i*i) }):          Counts,
		rows(func(i int) (int, int) { return 1 + 5000/(i*i), i + i*i/40 }): Counts,
		rows(func(i int) (int, int) { return i % 7, 20*i + i*i%13 }):       SpikeTimes,
		rows(func(i int) (int, int) { return 10 * i, 1 + 500/(i*i) }):      "",
		rows(func(i int) (int, int) { return i / 2, i * i % 31 }):          "",
	} {
		var got Kind
		if data, err := readText(text, ""); err == nil {
			got = data.Kind
		}
		if got != want {
			t.Errorf("read %q, want %q", got, want)
		}
	}
}

func TestIsNetwork(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"run.JSON", "", "true"},
		{"a.txt", "\ufeff <?xml", "true"},
		{"a.txt", `{"format"`, "true"},
		{"a.csv", "Title\npre\tpost\tsynapses\nA\tB\t3\n", "true"},
		{"a.csv", "A,B\nB,C\n", "true"},
		{"a.csv", "0,1,1\n1,2,-1\n", "true"},
		{"a.csv", "0,1\n0,2\n1,2\n", "ask"},
		{"a.csv", "0,1,0,0\n0,0,1,0\n1,0,0,1\n0,0,0,0\n", "ask"},
		{"a.json", "[1, 4, 2, 1]", "false"},
		{"a.csv", "0.5,A\n0.7,B\n0.", "false"},
		{"a.csv", plate, "false"},
		{"a.xlsx", "PK\x03\x04", "false"},
	} {
		is, err := IsNetwork(c.name, []byte(c.text))
		got := fmt.Sprint(is)
		if fault, ok := errors.AsType[*input.Error](err); ok && slices.Contains(fault.Choices, "network") {
			got = "ask"
		}
		if got != c.want {
			t.Errorf("%s, %q: got %s, want %s", c.name, c.text, got, c.want)
		}
	}
}

func TestLongRowsAreJudgedWithoutTheOneThatTheHeadCuts(t *testing.T) {
	var text strings.Builder
	for row := range 8 {
		for spike := range 9000 {
			fmt.Fprintf(&text, "%d.%03d ", spike+100, (row*spike*37+1)%1000)
		}
		text.WriteByte('\n')
	}
	for size := 256 << 10; size < 256<<10+9; size++ {
		if is, err := IsNetwork("rows.txt", []byte(text.String()[:size])); is || err != nil {
			t.Errorf("cut at %d: %v, with error %v", size, is, err)
		}
	}
}
