package squeeze

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func noise(seed byte, n int) []byte {
	data := make([]byte, n)
	rand.NewChaCha8([32]byte{seed}).Read(data)
	return data
}

func records(n int) (data []byte) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range n {
		data = fmt.Appendf(data, "{\"step\": %d, \"size\": %d, \"kind\": %q}\n", i, random.IntN(300), []string{"fire", "sand", "spike"}[random.IntN(3)])
	}
	return data
}

func readsBack(t rapid.TB, packed, want []byte) {
	t.Helper()
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(r); err != nil || !bytes.Equal(got, want) {
		t.Fatalf("%d bytes came back as %d others, with error %v", len(want), len(got), err)
	}
}

func TestAnyInputReadsBack(t *testing.T) {
	repeats := rapid.Custom(func(t *rapid.T) []byte {
		period, length := rapid.IntRange(1, 600).Draw(t, "period"), rapid.IntRange(0, 1200).Draw(t, "length")
		return bytes.Repeat(noise(rapid.Byte().Draw(t, "seed"), period), length/period+1)[:length]
	})
	part := rapid.OneOf(rapid.SliceOf(rapid.Byte()), rapid.SliceOf(rapid.ByteMax(2)), repeats)
	rapid.Check(t, func(t *rapid.T) {
		data := slices.Concat(rapid.SliceOfN(part, 0, 6).Draw(t, "parts")...)
		size := rapid.IntRange(len(data)/5+1, len(data)+1).Draw(t, "piece size")
		readsBack(t, gzipInPieces(data, size), data)
	})
}

func TestEdgesReadBack(t *testing.T) {
	for name, data := range map[string][]byte{
		"empty":                   nil,
		"one byte":                {7},
		"a run":                   make([]byte, 3*maxMatch+2),
		"repeat at the window":    bytes.Repeat(noise(1, window), 2)[:window+maxMatch],
		"repeat past the window":  bytes.Repeat(noise(1, window+1), 2)[:window+maxMatch],
		"one byte into piece two": bytes.Repeat(noise(1, 64), pieceSize/32)[:pieceSize+1],
	} {
		t.Run(name, func(t *testing.T) { readsBack(t, Gzip(data), data) })
	}
}

func TestMatchesReachIntoThePieceBefore(t *testing.T) {
	data := bytes.Repeat(noise(1, window), 2)[:window+4000]
	packed := gzipInPieces(data, window)
	readsBack(t, packed, data)
	if len(packed) > window+1000 {
		t.Errorf("%d bytes of noise and a repeat of its start took %d", window, len(packed))
	}
}

func TestNoLargerThanTheStandardLibrary(t *testing.T) {
	data := slices.Concat(records(1000), noise(1, 3000), records(500))
	var standard bytes.Buffer
	w, _ := gzip.NewWriterLevel(&standard, gzip.BestCompression)
	w.Write(data)
	w.Close()
	packed := Gzip(data)
	readsBack(t, packed, data)
	if len(packed) > standard.Len() {
		t.Errorf("%d bytes, and compress/gzip needs only %d", len(packed), standard.Len())
	}
}

func TestCoresChangeNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	alone := gzipInPieces(records(400), 2000)
	runtime.GOMAXPROCS(4)
	if !bytes.Equal(gzipInPieces(records(400), 2000), alone) {
		t.Error("one core and four give different bytes")
	}
}

// Counts that are powers of two ask for longer words than the limit allows.
func TestCodesAreCompleteAndLimited(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		counts := rapid.SliceOfN(rapid.Map(rapid.IntRange(0, 24), func(k int) int { return 1 << k / 2 }), 2, 60).Draw(t, "counts")
		limit := rapid.IntRange(7, maxWord).Draw(t, "limit")
		free := 1 << limit // Kraft's sum, in words of the greatest length
		for symbol, length := range limitedLengths(counts, limit) {
			if length > limit || length == 0 && counts[symbol] > 0 {
				t.Fatalf("symbol %d has %d bits", symbol, length)
			}
			if length > 0 {
				free -= 1 << (limit - length)
			}
		}
		if free != 0 {
			t.Fatalf("%d words are left over", free)
		}
	})
}
