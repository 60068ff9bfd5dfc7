package kernel

import "golang.org/x/sys/cpu"

// hasShuffles reports whether the processor and the operating system support AVX2.
func hasShuffles() bool { return cpu.X86.HasAVX2 }

// hasVectorInstructions reports whether the processor and the operating system
// support AVX-512 F, BW and VBMI.
func hasVectorInstructions() bool {
	return cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW && cpu.X86.HasAVX512VBMI
}
