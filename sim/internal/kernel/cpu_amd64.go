package kernel

// hasVectorInstructions reports whether the processor has AVX-512 F, BW and
// VBMI, and the operating system saves their registers (Intel's Software
// Developer's Manual, volume 1, section 15.2).
func hasVectorInstructions() bool {
	const osxsave, registers, foundationAndBytes, vbmi = 1 << 27, 0xe6, 1<<16 | 1<<30, 1 << 1
	leaves, _, _ := cpuid(0)
	if _, _, features := cpuid(1); leaves < 7 || features&osxsave == 0 || savedRegisters()&registers != registers {
		return false
	}
	_, b, c := cpuid(7)
	return b&foundationAndBytes == foundationAndBytes && c&vbmi != 0
}

func cpuid(leaf uint32) (a, b, c uint32)

func savedRegisters() uint32
