// Package browser holds the tests of the page, which run in real browsers
// against servers on loopback.
//
// They use the Chromium that BRINK_CHROMIUM names, or else one on the PATH. They
// build the page once, unless BRINK_DIST names a folder that make web has
// filled. BRINK_SHOTS names a folder in which to keep screenshots. A test that
// lacks a tool is skipped, or fails if CI is true.
package browser
