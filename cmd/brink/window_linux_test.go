//go:build !nowindow

package main

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"brink/internal/faketool"
)

// A desk is an X server whose screen is a file.
type desk struct {
	*testing.T
	display, screen string
	tools           map[string]string // their paths, since a test may change the PATH
}

func newDesk(t *testing.T) desk {
	tools := map[string]string{}
	for _, tool := range []string{"Xvfb", "xdotool", "xclip"} {
		path, err := exec.LookPath(tool)
		if err != nil {
			lacking(t, tool)
		}
		tools[tool] = path
	}
	folder := t.TempDir()
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x760x24", "-fbdir", folder, "-nolisten", "tcp")
	out, err := server.StdoutPipe()
	if err != nil || server.Start() != nil {
		t.Fatal("Xvfb did not start", err)
	}
	t.Cleanup(func() { server.Process.Signal(os.Interrupt); server.Wait() })
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	return desk{t, "DISPLAY=:" + strings.TrimSpace(number), filepath.Join(folder, "Xvfb_screen0"), tools}
}

func (d desk) xdotool(args string) {
	d.Helper()
	tool := exec.Command(d.tools["xdotool"], strings.Fields(args)...)
	tool.Env = append(os.Environ(), d.display)
	if out, err := tool.CombinedOutput(); err != nil {
		d.Fatalf("xdotool %s: %v\n%s", args, err, out)
	}
}

// copy puts text on the clipboard. xclip stays to serve it, and ends with the X server.
func (d desk) copy(text string) {
	tool := exec.Command(d.tools["xclip"], "-selection", "clipboard")
	tool.Env, tool.Stdin = append(os.Environ(), d.display), strings.NewReader(text)
	if err := tool.Run(); err != nil {
		d.Fatal(err)
	}
}

// count returns how many pixels left of x = 580, where the network is, pass a test.
func (d desk) count(test func(red, blue byte) bool) (count int) {
	dump, err := os.ReadFile(d.screen)
	if err != nil {
		d.Fatal(err)
	}
	header, colours := binary.BigEndian.Uint32(dump), binary.BigEndian.Uint32(dump[76:]) // of an XWD file
	for row := range slices.Chunk(dump[header+12*colours:][4*1280*80:4*1280*680], 4*1280) {
		for pixel := range slices.Chunk(row[:4*580], 4) {
			if test(pixel[2], pixel[0]) {
				count++
			}
		}
	}
	return count
}

// until repeats an action, since one made while the window is busy may be
// missed, until a condition holds.
func (d desk) until(what, action string, done func() bool) {
	d.Helper()
	for limit := time.Now().Add(2 * time.Minute); !done(); time.Sleep(300 * time.Millisecond) {
		if time.Now().After(limit) {
			d.Fatalf("%s never came", what)
		}
		if action != "" {
			d.xdotool(action)
		}
	}
}

func TestTheWindowRunsAndAnswers(t *testing.T) {
	d, home := newDesk(t), t.TempDir()
	faketool.Install(t, map[string]string{"zenity": `echo "$HOME/chosen.png"`, "xclip": "exec " + d.tools["xclip"] + ` "$@"`})
	app := brinkProcess(t)
	var complaints bytes.Buffer
	app.Env, app.Dir, app.Stderr = append(app.Env, d.display, "HOME="+home, "XDG_CONFIG_HOME=", "WAYLAND_DISPLAY="), home, &complaints
	if err := app.Start(); err != nil {
		t.Fatal(err)
	}
	defer func() {
		defer time.AfterFunc(time.Minute, func() { app.Process.Kill() }).Stop()
		app.Process.Signal(os.Interrupt)
		if app.Wait() != nil {
			t.Errorf("Ctrl-C did not close the window cleanly: %v\n%s", app.ProcessState, &complaints)
		}
	}()
	blue := func(red, blue byte) bool { return blue > 180 && red < 140 }
	amber := func(red, blue byte) bool { return red > 220 && blue < 90 }
	d.until("the network", "", func() bool { return d.count(blue) > 3000 })
	d.until("an avalanche", "", func() bool { return d.count(amber) > 100 })

	// From the network, Shift-Tab leads to the last section, and Save picture is its fifth control.
	d.xdotool("mousemove 300 300 search --name Brink windowfocus --sync")
	picture := filepath.Join(home, "chosen.png")
	d.xdotool("keydown shift sleep 1 key Tab sleep 1 keyup shift sleep 1 key Return" + strings.Repeat(" sleep 1 key Tab", 5))
	d.until("the picture", "sleep 1 key Return sleep 1", func() bool {
		data, _ := os.ReadFile(picture)
		image, err := png.Decode(bytes.NewReader(data))
		return err == nil && image.Bounds().Dx() == 1920
	})

	d.xdotool("search --name Brink windowsize 760 460")
	panel := func(red, blue byte) bool { return red == 0x11 && blue == 0x28 }
	d.until("the sidebar, moving left with the window's edge", "", func() bool { return d.count(panel) > 20000 })

	d.copy("brink.html#theme=light")
	white := func(red, blue byte) bool { return red == 0xff && blue == 0xff }
	d.until("the pasted link's colours", "keydown ctrl sleep 1 key v sleep 1 keyup ctrl", func() bool { return d.count(white) > 20000 })
}

func TestWithoutADisplayTheCommandsAreSuggested(t *testing.T) {
	for _, display := range []string{"", "malformed"} {
		app := brinkProcess(t)
		app.Env = append(app.Env, "DISPLAY="+display)
		if out, _ := app.CombinedOutput(); app.ProcessState.ExitCode() != 1 || !bytes.Contains(out, []byte("brink evolve")) {
			t.Errorf("DISPLAY=%s: status %d, %s", display, app.ProcessState.ExitCode(), out)
		}
	}
}

func TestBadWindowFlagsAreBadUsage(t *testing.T) {
	mustRefuse(t, 2, []string{"--speed", "warp"}, `"warp"`, "slow, gentle")
	mustRefuse(t, 2, []string{"--lesson", "9"}, `"9"`, "0 to 7")
	mustRefuse(t, 1, []string{"--open", "missing.json"}, "missing.json")
	mustRefuse(t, 2, []string{"*.go"}, "*.go matches", "must name one")
}
