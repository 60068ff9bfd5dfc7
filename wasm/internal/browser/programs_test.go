package browser

import (
	"bufio"
	"net"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// This file starts the programs that tests need besides Chromium.

// need ends the test unless the tools are on the PATH.
func need(t *testing.T, tools ...string) {
	t.Helper()
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil {
			lacking(t, tool)
		}
	}
}

// newHome returns a folder for a program whose processes may outlive the test's own folder.
func newHome(t *testing.T) string {
	t.Helper()
	home, err := os.MkdirTemp(shared.scratch, "home")
	check(t, err)
	return home
}

// launch starts a program, and ends it with the test.
func launch(t *testing.T, program *exec.Cmd) {
	t.Helper()
	check(t, program.Start())
	t.Cleanup(func() {
		program.Process.Signal(syscall.SIGTERM)
		defer time.AfterFunc(10*time.Second, func() { program.Process.Kill() }).Stop()
		program.Wait()
	})
}

// startDisplay returns the name of a new X display. Firefox and WebKit have no WebGL2 without one.
func startDisplay(t *testing.T) string {
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1000x700x24", "-nolisten", "tcp")
	output, err := server.StdoutPipe()
	check(t, err)
	launch(t, server)
	number, err := bufio.NewReader(output).ReadString('\n')
	check(t, err)
	return ":" + strings.TrimSpace(number)
}

// onDisplay returns the environment for a browser with a display and a home of
// its own. It forbids a session bus, which would be started and never ended.
func onDisplay(t *testing.T, home string) []string {
	return append(os.Environ(), "DISPLAY="+startDisplay(t), "HOME="+home, "GDK_BACKEND=x11", "MOZ_ENABLE_WAYLAND=0", "DBUS_SESSION_BUS_ADDRESS=disabled:")
}

// launchServer gives a program a free port on loopback, and returns its address once it listens.
func launchServer(t *testing.T, program *exec.Cmd) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	check(t, listener.Close())
	address := listener.Addr().(*net.TCPAddr)
	program.Args = append(program.Args, "--port="+strconv.Itoa(address.Port))
	launch(t, program)
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		if connection, err := net.DialTCP("tcp", nil, address); err == nil {
			connection.Close()
			return "http://" + address.String()
		}
	}
	t.Fatalf("%s does not listen", program)
	return ""
}
