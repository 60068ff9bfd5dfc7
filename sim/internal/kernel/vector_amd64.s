#include "go_asm.h"
#include "textflag.h"

// func updateGroups(groups []group, next, now, kicks *uint64) (rows int)
TEXT ·updateGroups(SB), NOSPLIT, $0-56
	MOVQ groups_base+0(FP), SI
	MOVQ groups_len+8(FP), CX
	MOVQ next+24(FP), DI
	MOVQ now+32(FP), AX
	MOVQ kicks+40(FP), R8
	XORQ R9, R9

	// Z0 and Z1 hold the states. The masks keep the loads within now.
	MOVQ        $1, BX
	SHLQ        CX, BX
	DECQ        BX
	KMOVW       BX, K1
	KSHIFTRW    $8, K1, K2
	VMOVDQU64.Z (AX), K1, Z0
	VMOVDQU64.Z 64(AX), K2, Z1

	// Z2 holds 1 in every lane.
	MOVL         $1, BX
	VPBROADCASTB BX, Z2

nextGroup:
	VMOVDQU8 group_initial(SI), Z3 // f-1
	MOVQ     group_rows(SI), BX
	MOVQ     group_rows+8(SI), DX
	ADDQ     DX, R9
	TESTQ    DX, DX
	JZ       decide

nextRow:
	VMOVDQU8 row_bytes(BX), Z4
	VPERMI2B Z1, Z0, Z4
	VPTESTMB row_bits(BX), Z4, K1        // the inputs that are on
	VPADDB   row_weights(BX), Z3, K1, Z3
	ADDQ     $row__size, BX
	DECQ     DX
	JNZ      nextRow

decide:
	VPMOVB2M Z3, K1         // silent: f-1 is negative
	VPADDB   Z2, Z3, Z3
	VPCMPUB  $2, Z2, Z3, K2 // marginal: f, unsigned, is at most 1
	KMOVQ    (R8), K3
	KANDQ    K2, K3, K2
	KXNORQ   K1, K2, K1
	KMOVQ    K1, (DI)
	ADDQ     $group__size, SI
	ADDQ     $8, DI
	ADDQ     $8, R8
	DECQ     CX
	JNZ      nextGroup

	MOVQ R9, rows+48(FP)
	VZEROUPPER
	RET

// func cpuid(leaf uint32) (a, b, c uint32)
TEXT ·cpuid(SB), NOSPLIT, $0-20
	MOVL leaf+0(FP), AX
	XORL CX, CX
	CPUID
	MOVL AX, a+8(FP)
	MOVL BX, b+12(FP)
	MOVL CX, c+16(FP)
	RET

// func savedRegisters() uint32
TEXT ·savedRegisters(SB), NOSPLIT, $0-4
	XORL CX, CX
	XGETBV
	MOVL AX, ret+0(FP)
	RET
