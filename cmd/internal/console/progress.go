package console

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// quietTime is the least time between two lines of progress in a log.
const quietTime = 5 * time.Second

// A Progress shows how far a job has come. On a terminal it is a bar that
// vanishes when closed. Elsewhere it is at most one plain line for each tenth
// of the job, and nothing at all for a short job. Its methods may be called
// from several goroutines.
type Progress struct {
	mutex       sync.Mutex
	w           io.Writer
	label       string
	done, total int
	bar         *progressbar.ProgressBar // nil unless w is a terminal
	loggedAt    time.Time
	loggedTenth int
}

// NewProgress starts to show a job of total steps on w, which is usually
// standard error. Close it before writing anything else to the terminal.
func NewProgress(w io.Writer, label string, total int) *Progress {
	p := &Progress{w: w, label: label, total: max(total, 1), loggedAt: time.Now()}
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		p.bar = progressbar.NewOptions(p.total,
			progressbar.OptionSetWriter(w),
			progressbar.OptionSetDescription(label),
			progressbar.OptionSetWidth(24),
			progressbar.OptionShowCount(),
			progressbar.OptionShowTotalBytes(true), // the total of any count, despite the name
			progressbar.OptionThrottle(100*time.Millisecond),
			progressbar.OptionSetRenderBlankState(true),
			progressbar.OptionClearOnFinish())
	}
	return p
}

// Add records that more steps are done.
func (p *Progress) Add(steps int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.show(p.done + steps)
}

// Set records how many steps are done in all.
func (p *Progress) Set(done int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.show(done)
}

func (p *Progress) show(done int) {
	p.done = min(done, p.total)
	if p.bar != nil {
		_ = p.bar.Set(p.done) // a bar that cannot be drawn is no reason to stop the job
		return
	}
	if tenth := 10 * p.done / p.total; tenth > p.loggedTenth && time.Since(p.loggedAt) >= quietTime {
		p.loggedTenth, p.loggedAt = tenth, time.Now()
		fmt.Fprintf(p.w, "%s: %d%%\n", p.label, 100*p.done/p.total)
	}
}

// Close removes the bar. It may be called more than once.
func (p *Progress) Close() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.bar != nil && !p.bar.IsFinished() {
		_ = p.bar.Finish()
	}
}
