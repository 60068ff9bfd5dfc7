// Generate writes the opening network to the file that it is given.
package main

import (
	"encoding/json"
	"log"
	"os"

	"brink/game/internal/opening"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: generate FILE")
	}
	o, err := opening.Make()
	if err != nil {
		log.Fatal(err)
	}
	data, err := json.Marshal(o)
	if err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(os.Args[1], append(data, '\n'), 0o666); err != nil {
		log.Fatal(err)
	}
}
