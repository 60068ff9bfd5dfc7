package analysis

import (
	"bufio"
	"io"
	"strconv"
)

// WriteAvalanches writes a recording's avalanches as CSV, under the header
// start_s,duration,spikes,channels. The start is that of the first bin, and the
// duration is in bins. For data without spike times there is only the header.
func (b *Binned) WriteAvalanches(w io.Writer) error {
	out := bufio.NewWriter(w)
	out.WriteString("start_s,duration,spikes,channels\n")
	if r := b.Data.Recording; r != nil {
		var row []byte
		for a := range r.Excursions(b.Width, b.cutting.threshold) {
			row = strconv.AppendFloat(row[:0], r.BinStart(b.Width, a.Bin), 'f', 6, 64)
			for _, value := range [...]int{len(a.Profile), a.Spikes, a.Channels} {
				row = strconv.AppendInt(append(row, ','), int64(value), 10)
			}
			row = append(row, '\n')
			out.Write(row)
		}
	}
	return out.Flush()
}
