package assets

import "embed"

//go:embed text/en*.txt
var text embed.FS
