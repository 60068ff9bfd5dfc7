package opening

import (
	"reflect"
	"runtime"
	"testing"
)

func TestEachAssetIsWhatItsSeedGives(t *testing.T) {
	for name, live := range map[string]bool{"released": false, "median": true} {
		t.Run(name, func(t *testing.T) { checkAsset(t, Seed(live)) })
	}
}

func checkAsset(t *testing.T, seed uint64) {
	shipped, err := Load(seed)
	if err != nil {
		t.Fatal(err)
	}
	made, err := Make(seed)
	if err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(shipped.Snapshot, made.Snapshot) {
		t.Error("the network differs; run go generate ./...")
	}
	// The layout is chaotic, and other processors round it differently.
	if runtime.GOARCH == "amd64" && !reflect.DeepEqual(shipped.Places, made.Places) {
		t.Error("the layout differs; run go generate ./...")
	}
}
