//go:build !js

package assets

import "embed"

//go:embed text/*.txt
var text embed.FS
