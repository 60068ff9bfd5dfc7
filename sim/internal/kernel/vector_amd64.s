#include "go_asm.h"
#include "textflag.h"

// func updateGroups(groups []group, states *byte, next, kicks *uint64) (rows int)
TEXT ·updateGroups(SB), NOSPLIT, $0-56
	MOVQ groups_base+0(FP), SI
	MOVQ groups_len+8(FP), CX
	MOVQ states+24(FP), AX
	MOVQ next+32(FP), DI
	MOVQ kicks+40(FP), R8
	XORQ R9, R9

	// Z2 holds 1 in every lane.
	MOVL         $1, BX
	VPBROADCASTB BX, Z2

nextGroup:
	VMOVDQU8 group_initial(SI), Z3 // f-1
	MOVQ     group_rows(SI), BX
	MOVQ     group_rows+8(SI), DX
	MOVQ     group_windows(SI), R10
	ADDQ     DX, R9
	TESTQ    DX, DX
	JZ       decide

nextRow:
	MOVL     (R10), R11
	VMOVDQU8 (AX)(R11*1), Z0
	VMOVDQU8 row_bytes(BX), Z4
	VPERMT2B 64(AX)(R11*1), Z4, Z0
	VPTESTMB row_bits(BX), Z0, K1 // the inputs that are on
	VPMOVB2M Z4, K2               // those that inhibit
	KXORQ    K1, K2, K1
	VPADDB   Z2, Z3, K1, Z3
	ADDQ     $row__size, BX
	ADDQ     $4, R10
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
