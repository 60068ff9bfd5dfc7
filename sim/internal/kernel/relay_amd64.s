#include "go_asm.h"
#include "textflag.h"

// PICK leaves the 64 bits of the next row in K1.
#define PICK \
	VMOVDQU8 row_bytes(BX), Z4    \
	VPERMI2B Z1, Z0, Z4           \
	VPTESTMB row_bits(BX), Z4, K1 \
	ADDQ     $row__size, BX

// PUT stores the low end of AX where one of the row's routes says, and brings
// down the next chunk.
#define PUT(move, bits, route) \
	MOVL (4*route)(DX), R8 \
	move AX, (DI)(R8*1)    \
	SHRQ $bits, AX

// Each of these sends one row, in chunks of so many bytes.
#define EIGHTS PICK; MOVL (DX), R8; KMOVQ K1, (DI)(R8*1); ADDQ $4, DX
#define FOURS PICK; KMOVQ K1, AX; PUT(MOVL, 32, 0); PUT(MOVL, 32, 1); ADDQ $8, DX
#define TWOS PICK; KMOVQ K1, AX; PUT(MOVW, 16, 0); PUT(MOVW, 16, 1); PUT(MOVW, 16, 2); PUT(MOVW, 16, 3); ADDQ $16, DX
#define ONES PICK; KMOVQ K1, AX; \
	PUT(MOVB, 8, 0); PUT(MOVB, 8, 1); PUT(MOVB, 8, 2); PUT(MOVB, 8, 3); \
	PUT(MOVB, 8, 4); PUT(MOVB, 8, 5); PUT(MOVB, 8, 6); PUT(MOVB, 8, 7); ADDQ $32, DX

// BATCHES sends every batch, from its window in Z0 and Z1, and returns.
#define BATCHES(label, ROW) \
label:                       \
	MOVL     (R10), R11        \
	VMOVDQU8 (SI)(R11*1), Z0   \
	VMOVDQU8 64(SI)(R11*1), Z1 \
	ROW; ROW; ROW; ROW         \
	ADDQ     $4, R10           \
	DECQ     CX                \
	JNZ      label             \
	VZEROUPPER                 \
	RET

// func sendBatches(batches []batch, windows, routes *uint32, states, stream *byte, chunkBytes int)
TEXT ·sendBatches(SB), NOSPLIT, $0-64
	MOVQ batches_base+0(FP), BX
	MOVQ batches_len+8(FP), CX
	MOVQ windows+24(FP), R10
	MOVQ routes+32(FP), DX
	MOVQ states+40(FP), SI
	MOVQ stream+48(FP), DI
	MOVQ chunkBytes+56(FP), AX
	CMPQ AX, $2
	JLT  ones
	JEQ  twos
	CMPQ AX, $4
	JEQ  fours
	BATCHES(eights, EIGHTS)
	BATCHES(fours, FOURS)
	BATCHES(twos, TWOS)
	BATCHES(ones, ONES)
