package desktop

// Address returns the page that the links in a student's answers lead to.
func (w *window) Address() string {
	page, _ := choosePage(w.sharer.address, languageOf(w.app))
	return page
}
