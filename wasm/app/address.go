//go:build js && wasm

package main

import (
	"strings"
	"syscall/js"
)

// Address returns the page that the links in a student's answers lead to.
func (p *page) Address() string {
	address, _, _ := strings.Cut(js.Global().Get("location").Get("href").String(), "#")
	return address
}
