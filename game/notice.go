package game

// A notice is news for the user, which fades, and a problem, which stays until
// it is dismissed or a change succeeds.
type notice struct {
	text, problem string
	left          float64 // seconds
}

func (n *notice) tell(text string) { n.text, n.left = text, 5+float64(len(text))/15 }

func (n *notice) warn(problem string) { n.problem = problem }

func (n *notice) forgive() { n.problem = "" }

// refuse shows err, if it is not nil, and returns it.
func (n *notice) refuse(err error) error {
	if err != nil {
		n.warn(err.Error())
	}
	return err
}

func (n *notice) age(elapsed float64) {
	if n.left -= elapsed; n.left < 0 {
		n.text = ""
	}
}

// Notice returns the news and the problem to show. Either may be empty.
func (a *App) Notice() (news, problem string) { return a.notice.text, a.notice.problem }

// Warn shows a problem that the host met. An empty one dismisses the notice.
func (a *App) Warn(problem string) { a.notice = notice{problem: problem} }

// Tell shows news from the host.
func (a *App) Tell(news string) { a.notice.tell(news) }
