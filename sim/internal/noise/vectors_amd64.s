#include "go_asm.h"
#include "textflag.h"

// FOUR defines a constant for each lane of an AVX2 vector.
#define FOUR(name, value) \
	DATA  name+0(SB)/8, $(value)  \
	DATA  name+8(SB)/8, $(value)  \
	DATA  name+16(SB)/8, $(value) \
	DATA  name+24(SB)/8, $(value) \
	GLOBL name(SB), RODATA|NOPTR, $32

// The constants of random.Key.At, and their high halves.
FOUR(golden<>, 0x9e3779b97f4a7c15)
FOUR(goldenHigh<>, 0x9e3779b9)
FOUR(first<>, 0xbf58476d1ce4e5b9)
FOUR(firstHigh<>, 0xbf58476d)
FOUR(second<>, 0x94d049bb133111eb)
FOUR(secondHigh<>, 0x94d049bb)

FOUR(onward<>, 0x7f4a7c1500000000) // golden × 2³², from one number of a node to its next
FOUR(field<>, 63)

// Both functions go from the last vector to the first, and keep
//
//	SI nodes    DI kicks    BX moreThan    CX nodes left    AX marked
//	R8 the next round       R9 the fields left in the number that places kicks

// HASH8 turns a counter into its random number.
#define HASH8(counter, z) \
	VPSRLQ  $30, counter, Z7 \
	VPXORQ  Z7, counter, z   \
	VPMULLQ Z9, z, z         \
	VPSRLQ  $27, z, Z7       \
	VPXORQ  Z7, z, z         \
	VPMULLQ Z10, z, z        \
	VPSRLQ  $31, z, Z7       \
	VPXORQ  Z7, z, z

// KICK8 gives the lanes in K1 a kick, at the lowest field of Z3, and drops that field.
#define KICK8 \
	VPROLVQ Z3, Z12, Z7    \
	VPORQ   Z7, Z4, K1, Z4 \
	VPSRLQ  $6, Z3, Z3

// func drawAVX512(nodes []int32, kicks, moreThan *uint64, someStrong uint64, weakKey, strongKey random.Key) (marked uint64)
TEXT ·drawAVX512(SB), NOSPLIT, $0-72
	MOVQ         nodes_base+0(FP), SI
	MOVQ         nodes_len+8(FP), CX
	MOVQ         kicks+24(FP), DI
	MOVQ         moreThan+32(FP), BX
	VPBROADCASTQ golden<>(SB), Z8
	VPBROADCASTQ first<>(SB), Z9
	VPBROADCASTQ second<>(SB), Z10
	VPBROADCASTQ onward<>(SB), Z11
	MOVL         $1, AX
	VPBROADCASTQ AX, Z12
	VPBROADCASTQ someStrong+40(FP), Z6
	VPADDQ.BCST  weakKey+48(FP), Z8, Z13
	VPADDQ.BCST  strongKey+56(FP), Z8, Z14
	XORL         AX, AX

vector:
	VPMOVZXDQ -32(SI)(CX*4), Z0
	VPMULLQ   Z8, Z0, Z0
	VPADDQ    Z14, Z0, Z1
	VPADDQ    Z13, Z0, Z0
	HASH8(Z1, Z1)
	HASH8(Z0, Z2)
	VPADDQ    Z11, Z0, Z0
	HASH8(Z0, Z3)
	VPSRLQ    $1, Z1, Z1 // the chance of strong kicks
	VPSRLQ    $1, Z2, Z2 // of weak ones
	VPCMPUQ   $1, Z6, Z1, K1
	KMOVB     K1, DX
	SHLQ      $8, AX
	ORQ       DX, AX

	VPXORQ      Z4, Z4, Z4
	VPCMPUQ.BCST $1, (BX), Z2, K1
	KICK8
	VPCMPUQ.BCST $1, 8(BX), Z2, K1
	KICK8
	VPCMPUQ.BCST $1, 16(BX), Z2, K1
	KICK8
	MOVL        $3, R8
	MOVL        $(const_stepsPerNumber-3), R9

round:
	VPCMPUQ.BCST $1, (BX)(R8*8), Z2, K1
	KORTESTB    K1, K1
	JZ          store
	KICK8
	INCL        R8
	DECL        R9
	JNZ         round
	VPADDQ      Z11, Z0, Z0
	HASH8(Z0, Z3)
	MOVL        $const_stepsPerNumber, R9
	JMP         round

store:
	VMOVDQU64 Z4, -64(DI)(CX*8)
	SUBQ      $8, CX
	JNZ       vector
	MOVQ      AX, marked+64(FP)
	VZEROUPPER
	RET

// TIMES multiplies z by a constant, from the products of their halves.
#define TIMES(low, high, z) \
	VPSHUFD  $0xf5, z, Y7 \
	VPMULUDQ low, Y7, Y7  \
	VPMULUDQ high, z, Y5  \
	VPMULUDQ low, z, z    \
	VPADDQ   Y5, Y7, Y7   \
	VPSLLQ   $32, Y7, Y7  \
	VPADDQ   Y7, z, z

// HASH4 is HASH8 for four lanes.
#define HASH4(counter, z) \
	VPSRLQ $30, counter, Y7 \
	VPXOR  Y7, counter, z   \
	TIMES(Y8, Y9, z)        \
	VPSRLQ $27, z, Y7       \
	VPXOR  Y7, z, z         \
	TIMES(Y10, Y11, z)      \
	VPSRLQ $31, z, Y7       \
	VPXOR  Y7, z, z

// BELOW sets the top bit of Y5 in the lanes whose chance is below a limit.
#define BELOW(limit) \
	VPBROADCASTQ limit, Y5 \
	VPSUBQ       Y5, Y2, Y5

// KICK4 is KICK8 for the lanes that BELOW chose.
#define KICK4 \
	VPSRLQ  $63, Y5, Y5 \
	VPAND   Y12, Y3, Y7 \
	VPSLLVQ Y7, Y5, Y5  \
	VPOR    Y5, Y4, Y4  \
	VPSRLQ  $6, Y3, Y3

// func drawAVX2(nodes []int32, kicks, moreThan *uint64, someStrong uint64, weakKey, strongKey random.Key) (marked uint64)
TEXT ·drawAVX2(SB), NOSPLIT, $0-72
	MOVQ         nodes_base+0(FP), SI
	MOVQ         nodes_len+8(FP), CX
	MOVQ         kicks+24(FP), DI
	MOVQ         moreThan+32(FP), BX
	VMOVDQU      first<>(SB), Y8
	VMOVDQU      firstHigh<>(SB), Y9
	VMOVDQU      second<>(SB), Y10
	VMOVDQU      secondHigh<>(SB), Y11
	VMOVDQU      field<>(SB), Y12
	VPBROADCASTQ someStrong+40(FP), Y6
	VPBROADCASTQ weakKey+48(FP), Y13
	VPBROADCASTQ strongKey+56(FP), Y14
	VPADDQ       golden<>(SB), Y13, Y13
	VPADDQ       golden<>(SB), Y14, Y14
	XORL         AX, AX

vector:
	VPMOVZXDQ -16(SI)(CX*4), Y0
	VPMULUDQ  goldenHigh<>(SB), Y0, Y1
	VPMULUDQ  golden<>(SB), Y0, Y0
	VPSLLQ    $32, Y1, Y1
	VPADDQ    Y1, Y0, Y0
	VPADDQ    Y14, Y0, Y1
	VPADDQ    Y13, Y0, Y0
	HASH4(Y1, Y1)
	HASH4(Y0, Y2)
	VPADDQ    onward<>(SB), Y0, Y0
	HASH4(Y0, Y3)
	VPSRLQ    $1, Y1, Y1 // the chance of strong kicks
	VPSRLQ    $1, Y2, Y2 // of weak ones
	VPSUBQ    Y6, Y1, Y1
	VMOVMSKPD Y1, DX
	SHLQ      $4, AX
	ORQ       DX, AX

	VPXOR Y4, Y4, Y4
	BELOW((BX))
	KICK4
	BELOW(8(BX))
	KICK4
	BELOW(16(BX))
	KICK4
	MOVL  $3, R8
	MOVL  $(const_stepsPerNumber-3), R9

round:
	BELOW((BX)(R8*8))
	VTESTPD Y5, Y5
	JZ      store
	KICK4
	INCL    R8
	DECL    R9
	JNZ     round
	VPADDQ  onward<>(SB), Y0, Y0
	HASH4(Y0, Y3)
	MOVL    $const_stepsPerNumber, R9
	JMP     round

store:
	VMOVDQU Y4, -32(DI)(CX*8)
	SUBQ    $4, CX
	JNZ     vector
	MOVQ    AX, marked+64(FP)
	VZEROUPPER
	RET
