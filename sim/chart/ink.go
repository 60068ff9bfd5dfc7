package chart

import "image/color"

// An Ink names a colour, which each theme shades to suit its background.
type Ink uint8

// The inks. The hues follow Okabe and Ito's palette for colour-blind readers.
const (
	Blue Ink = iota
	Orange
	Green
	Pink
	Red
	Yellow
	Grey   // reference lines, such as the paper's slope
	Strong // the colour of text: fitted lines
)

// OnLight returns the ink's colour for a white background.
func (i Ink) OnLight() color.RGBA {
	return rgb([...]uint32{0x0072b2, 0xb86e00, 0x00835f, 0xb04f87, 0xc8400a, 0x857800, 0x6b7484, 0x1b2230}[i])
}

// OnDark returns the ink's colour for a near-black background.
func (i Ink) OnDark() color.RGBA {
	return rgb([...]uint32{0x56b4e9, 0xffb340, 0x2fd0a0, 0xe58fbf, 0xff7a50, 0xf0e442, 0x8d99ae, 0xe9eef7}[i])
}

func rgb(hex uint32) color.RGBA {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}
