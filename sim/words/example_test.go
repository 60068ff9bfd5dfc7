package words_test

import (
	"fmt"

	"brink/sim/words"
)

func ExampleThousands() {
	fmt.Println(words.Thousands(1048576), words.Thousands(-300))
	// Output: 1,048,576 -300
}

func ExampleCounted() {
	fmt.Println(words.Counted(1, "node"), "and", words.Counted(30000, "link"))
	// Output: 1 node and 30,000 links
}
