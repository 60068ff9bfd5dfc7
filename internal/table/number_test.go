package table

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestScaledIsExact(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`[0-9]{1,9}(\.[0-9]{0,9})?(e[+-]?1?[0-9])?`).Draw(t, "number")
		times := rapid.Uint64Range(1, 1e15).Draw(t, "times")
		over := rapid.SampledFrom([]uint64{1, 3, 30_000}).Draw(t, "over")
		exact, _ := new(big.Rat).SetString(text)
		exact.Mul(exact, big.NewRat(int64(times), int64(over))).Add(exact, big.NewRat(1, 2))
		want := new(big.Int).Quo(exact.Num(), exact.Denom())

		n, ok := Parse(text, '.')
		got, fits := n.Scaled(times, over)
		if !ok || fits != (want.BitLen() <= 62) || fits && got != want.Int64() {
			t.Fatalf("got %d (%v, %v), want %v", got, ok, fits, want)
		}
	})
}

// Each column is read as a whole, since one cell's meaning depends on the others.
func TestDecimalMarks(t *testing.T) {
	for cells, want := range map[string]string{
		"3.0e+00|1E2|+4|−5|.5":     "3 100 4 -5 0.5",
		"0,5|1,500|2":              "0.5 1.5 2",
		"0.5|1,500|1,234,567.5":    "0.5 1500 1.2345675e+06",
		"0,5|1.500|1 234,5":        "0.5 1500 1234.5",
		"3.000|4.000":              "3 4",
		"3,000|4":                  `line 1: "3,000" in column 1 may have a decimal mark or a thousands separator; give --decimal point or comma`,
		"0.5|0.25|1,5":             `line 3: "1,5" in column 1 does not have the column's decimal mark, '.'`,
		"1|2|0x10":                 `line 3: "0x10" in column 1 is not a number`,
		"1|2|1e":                   `line 3: "1e" in column 1 is not a number`,
		"1|2|1.2.3":                `line 3: "1.2.3" in column 1 is not a number`,
		"1|2|Inf":                  `line 3: "Inf" in column 1 is not a number`,
		"1.640000000000000069e-01": "0.164",
	} {
		column := &Column{Sample: strings.Split(cells, "|")}
		column.survey()
		var got []string
		for i, cell := range column.Sample {
			n, err := column.Number(Row{Line: i + 1, Cells: []string{cell}})
			if err != nil {
				got = []string{err.Error()}
				break
			}
			billionths, _ := n.Scaled(1e9, 1)
			got = append(got, fmt.Sprint(float64(billionths)/1e9))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %q", cells, strings.Join(got, " "), want)
		}
	}
}
