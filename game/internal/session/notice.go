package session

// A Notice is news for the user, which fades, and a problem, which stays until
// it is dismissed or a change succeeds.
type Notice struct {
	News    string
	Problem error
	left    float64 // seconds
}

// Tell shows news for long enough to read it.
func (n *Notice) Tell(news string) { n.News, n.left = news, 5+float64(len(news))/15 }

// Refuse shows err, if it is not nil, and returns it.
func (n *Notice) Refuse(err error) error {
	if err != nil {
		n.Problem = err
	}
	return err
}

func (n *Notice) age(elapsed float64) {
	n.left -= elapsed
	if n.left < 0 {
		n.News = ""
	}
}
