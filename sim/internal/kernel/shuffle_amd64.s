#include "go_asm.h"
#include "textflag.h"

// A shuffle looks up 16 bytes, and gives 0 for a negative index. Y8 to Y15 hold
// the eight parts of the window, each but the first as its exclusive or with the
// one before. The index falls by 16 from part to part, so a lane collects the
// parts up to its own, and all but that one cancel.

#define EVERY(value, X, Y) MOVL $value, BX; VMOVD BX, X; VPBROADCASTB X, Y

// PART merges one more part into Y3.
#define PART(Y) \
	VPSUBB  Y5, Y2, Y2 \
	VPSHUFB Y2, Y, Y4  \
	VPXOR   Y4, Y3, Y3

// HALF adds 32 lanes of a row to their sums. It skips the parts that R10 groups
// do not reach.
#define HALF(lane, sums, found) \
	VMOVDQU  (row_bytes+lane)(BX), Y3    \
	VPAND    Y6, Y3, Y2                  \
	VPCMPGTB Y3, Y2, Y3                  \ // all ones if the input inhibits
	VPSHUFB  Y2, Y8, Y4                  \
	VPXOR    Y4, Y3, Y3                  \
	PART(Y9)                             \
	CMPL     R10, $4                     \
	JLE      found                       \
	PART(Y10); PART(Y11)                 \
	CMPL     R10, $8                     \
	JLE      found                       \
	PART(Y12); PART(Y13)                 \
	PART(Y14); PART(Y15)                 \
found:                                   \
	VPAND    (row_bits+lane)(BX), Y3, Y3 \
	VPMINUB  Y7, Y3, Y3                  \
	VPADDB   Y3, sums, sums

// DECIDE finds which of 32 lanes will be off, with their kicks at an offset.
#define DECIDE(offset, sums, off) \
	VPMOVMSKB sums, off      \ // silent: f-1 is negative
	VPADDB    Y7, sums, sums \
	VPMINUB   Y7, sums, Y3   \
	VPCMPEQB  sums, Y3, Y3   \ // marginal: f, unsigned, is at most 1
	VPMOVMSKB Y3, BX         \
	ANDL      offset(R8), BX \
	XORL      BX, off

// func shuffleGroups(groups []group, states *byte, next, kicks *uint64) (rows int)
TEXT ·shuffleGroups(SB), NOSPLIT, $0-56
	MOVQ groups_base+0(FP), SI
	MOVQ groups_len+8(FP), CX
	MOVQ states+24(FP), AX
	MOVQ next+32(FP), DI
	MOVQ kicks+40(FP), R8
	XORQ R9, R9
	MOVQ CX, R10
	EVERY(16, X5, Y5)
	EVERY(0x7f, X6, Y6)
	EVERY(1, X7, Y7)

	VBROADCASTI128 (AX), Y8
	VBROADCASTI128 16(AX), Y9
	VBROADCASTI128 32(AX), Y10
	VBROADCASTI128 48(AX), Y11
	VBROADCASTI128 64(AX), Y12
	VBROADCASTI128 80(AX), Y13
	VBROADCASTI128 96(AX), Y14
	VBROADCASTI128 112(AX), Y15
	VPXOR          Y14, Y15, Y15
	VPXOR          Y13, Y14, Y14
	VPXOR          Y12, Y13, Y13
	VPXOR          Y11, Y12, Y12
	VPXOR          Y10, Y11, Y11
	VPXOR          Y9, Y10, Y10
	VPXOR          Y8, Y9, Y9

nextGroup:
	VMOVDQU group_initial(SI), Y0 // f-1
	VMOVDQU group_initial+32(SI), Y1
	MOVQ    group_rows(SI), BX
	MOVQ    group_rows+8(SI), DX
	ADDQ    DX, R9
	TESTQ   DX, DX
	JZ      decide

nextRow:
	HALF(0, Y0, foundLow)
	HALF(32, Y1, foundHigh)
	ADDQ $row__size, BX
	DECQ DX
	JNZ  nextRow

decide:
	DECIDE(0, Y0, AX)
	DECIDE(4, Y1, DX)
	SHLQ $32, DX
	ORQ  DX, AX
	NOTQ AX
	MOVQ AX, (DI)
	ADDQ $group__size, SI
	ADDQ $8, DI
	ADDQ $8, R8
	DECQ CX
	JNZ  nextGroup

	MOVQ R9, rows+48(FP)
	VZEROUPPER
	RET
