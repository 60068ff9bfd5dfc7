package opening

import (
	"reflect"
	"runtime"
	"testing"
)

func TestTheAssetIsWhatItsSeedGives(t *testing.T) {
	shipped, err := Load()
	if err != nil {
		t.Fatal(err)
	}
	made, err := Make()
	if err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(shipped.Snapshot, made.Snapshot) {
		t.Error("the network differs; run go generate ./assets")
	}
	// The layout is chaotic, and other processors round it differently.
	if runtime.GOARCH == "amd64" && !reflect.DeepEqual(shipped.Places, made.Places) {
		t.Error("the layout differs; run go generate ./assets")
	}
}
