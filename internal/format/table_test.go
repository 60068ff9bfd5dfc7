package format

import (
	"bytes"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"brink/sim"
	"brink/sim/edgelist"
	"brink/sim/netfile"
	"brink/sim/recording"
)

// withToys adds a format of networks and one of recordings. A clique links as
// many nodes as the file has bytes, and a tail has its data in its last 8 bytes.
func withToys() Table {
	clique := func(file *io.SectionReader, _ edgelist.Options) (*edgelist.File, error) {
		var links []sim.Link
		nodes := int32(file.Size())
		for pair := range nodes * nodes {
			if pair/nodes != pair%nodes {
				links = append(links, sim.Link{Source: pair / nodes, Target: pair % nodes, Weight: 1})
			}
		}
		net, err := sim.NewNetwork(int(nodes), links)
		return &edgelist.File{Network: net}, err
	}
	tail := func(file *io.SectionReader, options recording.Options) (*recording.Data, error) {
		return recording.Read(io.NewSectionReader(file, file.Size()-8, 8), options)
	}
	return append(All(),
		Format{Extensions: []string{".clique"}, Sniff: opensWith("CLIQUE"), ReadNetwork: clique},
		Format{Extensions: []string{".tail"}, Sniff: opensWith("TAIL"), ReadRecording: tail})
}

func TestContentComesBeforeTheExtension(t *testing.T) {
	const links, spikes = "source,target\n0,1\n", "time,channel\n0.1,a\n0.2,b\n"
	for _, c := range []struct {
		name, content string
		nodes         int // 0 for a recording
	}{
		{"a.csv", "CLIQUE", 6}, {"a.tail", "CLIQUE", 6}, {"A.CLIQUE", "abc", 3}, {"a.clique", "TAIL", 0}, {"a.tail", links, 0},
		{"a", links, 2}, {"a.csv", links, 2}, {"a.json", links, 2}, {"a", spikes, 0}, {"a.csv", spikes, 0},
		{"a.clique", `<graphml><graph><node id="a"/><node id="b"/></graph></graphml>`, 2},
	} {
		file := io.NewSectionReader(strings.NewReader(c.content), 0, int64(len(c.content)))
		isNetwork, err := withToys().IsNetwork(c.name, file)
		if err != nil || isNetwork != (c.nodes > 0) {
			t.Errorf("%+v: a network is %v, with error %v", c, isNetwork, err)
		}
		if c.nodes == 0 {
			continue
		}
		opened, err := withToys().ReadNetwork(c.name, file, netfile.Options{MaxNodes: 100, Given: map[string]string{"beta": "3"}})
		if err != nil || opened.Run.Params().Nodes != c.nodes || opened.Run.Params().Beta != 3 {
			t.Errorf("%+v: opened %+v, with error %v", c, opened, err)
		}
	}
}

func TestEveryFormatIsHeldToTheLinkLimit(t *testing.T) {
	const nodes, fits = 80, 80 * 79 / 16 // denser than connectivity can say
	clique := InMemory(make([]byte, nodes))
	opened, err := withToys().ReadNetwork("a.clique", clique, netfile.Options{MaxNodes: fits})
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]*io.SectionReader{"a.clique": clique}
	for _, f := range All().Writable() {
		var saved bytes.Buffer
		if err := f.Write(&saved, opened); err != nil {
			t.Fatal(err)
		}
		files["a"+f.Extensions[0]] = InMemory(saved.Bytes())
	}
	for name, file := range files {
		if _, err := withToys().ReadNetwork(name, file, netfile.Options{MaxNodes: fits}); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		if _, err := withToys().ReadNetwork(name, file, netfile.Options{MaxNodes: fits - 1}); err == nil || !strings.Contains(err.Error(), "passes the limit") {
			t.Errorf("%s: error %v", name, err)
		}
	}
}

func TestARecordingIsReadAtRandomFromAFileOrAPipe(t *testing.T) {
	content := "TAIL" + strings.Repeat("\x00", 2*headBytes) + "size\n3\n\n"
	for _, r := range []io.Reader{InMemory([]byte(content)), iotest.OneByteReader(strings.NewReader(content))} {
		if data, err := withToys().ReadRecording("-", r, recording.Options{}); err != nil || data.Account.Used != 1 {
			t.Errorf("%T: read %+v, with error %v", r, data, err)
		}
	}
}

func TestAPipeOfTextIsStreamed(t *testing.T) {
	rows := strings.Repeat("0.1,a\n", 2000)
	pipe := strings.NewReader("time,channel\n" + rows + "broken,a\n" + strings.Repeat(rows, 200))
	_, err := All().ReadRecording("-", pipe, recording.Options{})
	if read := int(pipe.Size()) - pipe.Len(); err == nil || read > 200_000 {
		t.Errorf("error %v after %d bytes", err, read)
	}
}
