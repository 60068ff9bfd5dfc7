#include "go_asm.h"
#include "textflag.h"

// A table lookup reaches four registers, and gives 0 for an index beyond them.
// V16 to V23 hold the window, so two lookups find any byte of it.

// QUARTER adds 16 lanes of a row to their sums.
#define QUARTER(bytes, bits, sums) \
	VAND   V27.B16, bytes.B16, V12.B16                         \
	VEOR   V26.B16, V12.B16, V13.B16                           \
	VTBL   V12.B16, [V16.B16, V17.B16, V18.B16, V19.B16], V12.B16 \
	VTBL   V13.B16, [V20.B16, V21.B16, V22.B16, V23.B16], V13.B16 \
	VCMTST V28.B16, bytes.B16, V14.B16                         \ // all ones if the input inhibits
	VEOR   V13.B16, V12.B16, V12.B16                           \
	VEOR   V14.B16, V12.B16, V12.B16                           \
	VCMTST bits.B16, V12.B16, V12.B16                          \
	VSUB   V12.B16, sums.B16, sums.B16

// MARK leaves a lane's bit of V30 if its sum has any bit of a mask, and else 0.
#define MARK(mask, sums, marks) \
	VCMTST mask.B16, sums.B16, marks.B16 \
	VAND   V30.B16, marks.B16, marks.B16

// GATHER marks all 64 lanes, and adds up the marks of each four.
#define GATHER(mask, fours) \
	MARK(mask, V0, V4)           \
	MARK(mask, V1, V5)           \
	MARK(mask, V2, V6)           \
	MARK(mask, V3, V7)           \
	VADDP V5.B16, V4.B16, V4.B16 \
	VADDP V7.B16, V6.B16, V6.B16 \
	VADDP V6.B16, V4.B16, fours.B16

// func shuffleGroups(groups []group, states *byte, next, kicks *uint64) (rows int)
TEXT ·shuffleGroups(SB), NOSPLIT, $0-56
	MOVD   groups_base+0(FP), R0
	MOVD   groups_len+8(FP), R1
	MOVD   states+24(FP), R2
	MOVD   next+32(FP), R3
	MOVD   kicks+40(FP), R4
	MOVD   ZR, R5
	VLD1.P 64(R2), [V16.B16, V17.B16, V18.B16, V19.B16]
	VLD1   (R2), [V20.B16, V21.B16, V22.B16, V23.B16]
	VMOVI  $1, V25.B16
	VMOVI  $0x40, V26.B16
	VMOVI  $0x7f, V27.B16
	VMOVI  $const_inverted, V28.B16
	VMOVI  $0xfe, V29.B16
	MOVD   $0x8040201008040201, R2
	VDUP   R2, V30.D2

nextGroup:
	ADD  $group_initial, R0, R2
	VLD1 (R2), [V0.B16, V1.B16, V2.B16, V3.B16] // f-1
	LDP  group_rows(R0), (R6, R7)
	ADD  R7, R5
	CBZ  R7, decide

nextRow:
	VLD1.P 64(R6), [V4.B16, V5.B16, V6.B16, V7.B16]   // its bytes
	VLD1.P 64(R6), [V8.B16, V9.B16, V10.B16, V11.B16] // its bits
	QUARTER(V4, V8, V0)
	QUARTER(V5, V9, V1)
	QUARTER(V6, V10, V2)
	QUARTER(V7, V11, V3)
	SUB    $1, R7
	CBNZ   R7, nextRow

decide:
	GATHER(V28, V8) // silent: f-1 is negative
	VADD   V25.B16, V0.B16, V0.B16
	VADD   V25.B16, V1.B16, V1.B16
	VADD   V25.B16, V2.B16, V2.B16
	VADD   V25.B16, V3.B16, V3.B16
	GATHER(V29, V9) // not marginal: f, unsigned, is above 1
	VADDP  V9.B16, V8.B16, V8.B16
	VMOV   V8.D[0], R6
	VMOV   V8.D[1], R7
	MOVD.P 8(R4), R2
	BIC    R7, R2
	EON    R6, R2
	MOVD.P R2, 8(R3)
	ADD    $group__size, R0
	SUB    $1, R1
	CBNZ   R1, nextGroup

	MOVD R5, rows+48(FP)
	RET
