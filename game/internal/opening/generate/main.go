// Generate writes the opening network of a seed to a file.
package main

import (
	"encoding/json"
	"log"
	"os"
	"strconv"

	"brink/game/internal/opening"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: generate SEED FILE")
	}
	seed, err := strconv.ParseUint(os.Args[1], 10, 64)
	if err != nil {
		log.Fatal(err)
	}
	o, err := opening.Make(seed)
	if err != nil {
		log.Fatal(err)
	}
	data, err := json.Marshal(o)
	if err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(os.Args[2], append(data, '\n'), 0o666); err != nil {
		log.Fatal(err)
	}
}
