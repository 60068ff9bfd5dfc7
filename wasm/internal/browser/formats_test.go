package browser

import (
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"brink/internal/python"
)

func TestFormats(t *testing.T) {
	folder := python.Write(t, "h5py scipy openpyxl", filepath.Join(root, "internal/format/testdata/write.py"), "900", "huge.nwb", "kilosort", "book.xlsx", "cells.mat")
	p := open(t, 1366, 768, still)
	reads := func(text string) {
		p.wait(`card.textContent.includes(%s) && !card.querySelector("progress")`, text)
		p.click("#control-close-recording")
		p.wait(`card.hidden`)
	}
	p.step("a file of gigabytes opens by its units", func(p *tab) {
		p.drop(filepath.Join(folder, "huge.nwb"))
		reads("900 spikes on 64 channels")
	})
	p.step("MATLAB", func(p *tab) {
		p.drop(filepath.Join(folder, "cells.mat"))
		reads("900 spikes on 64 channels")
	})
	p.step("a sorter's files, and its folder", func(p *tab) {
		files, err := filepath.Glob(filepath.Join(folder, "kilosort", "*"))
		check(p, err)
		p.do(chromedp.SetUploadFiles(chromedp.CSS("#picker"), files))
		reads("samples at 30000Hz")
		p.drop(filepath.Join(folder, "kilosort"))
		p.wait(`card.innerText.includes("900 spikes")`)
		p.choose("#control-option", "good")
		reads("on 2 channels")
	})
	p.step("a choice of sheet", func(p *tab) {
		p.drop(filepath.Join(folder, "book.xlsx"))
		p.wait(`card.innerText.includes("Links of day 2")`)
		p.keep("sheets")
		p.click("#control-reading-0")
		reads("900 spikes on 64 channels")
	})
	p.step("roles, under names in Shift JIS that stay text", func(p *tab) {
		p.drop(p.file("odd.csv", []byte("\x8e\x9e\x8a\xd4,<b>x</b>,amplitude\n0.5,1,-70\n0.6,2,-71\n1.5,3,-68\n")))
		p.wait(`card.querySelector("th")?.innerText === "1: 時間" && card.querySelectorAll("tr").length === 4 && !document.querySelector("b")`)
		p.choose("#control-role-1", "time")
		p.choose("#control-role-2", "channel")
		p.keep("question")
		p.click("#control-use-roles")
		reads("3 spikes on 3 channels")
	})
}
