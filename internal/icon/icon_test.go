package icon

import "testing"

func TestEverySizeShowsAnAvalancheOnATile(t *testing.T) {
	for _, size := range []int{16, 32, 48, 256} {
		picture := Draw(size)
		var amber, blue int
		for i := range size * size {
			if c := picture.RGBAAt(i%size, i/size); c.R > 220 && c.B < 90 {
				amber++
			} else if c.B > 150 && c.R < 140 {
				blue++
			}
		}
		corner, edge := picture.RGBAAt(0, 0), picture.RGBAAt(size/2, size/8)
		if least := size * size / 100; amber < least || blue < least || corner.A != 0 || edge.A != 255 {
			t.Errorf("size %d: %d amber and %d blue pixels, corner %v, edge %v", size, amber, blue, corner, edge)
		}
	}
}
