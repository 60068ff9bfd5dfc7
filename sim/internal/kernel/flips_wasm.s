#include "go_asm.h"
#include "textflag.h"

#define countsAt R0
#define layersAt R1 // the slice for this word
#define wordsLeft R2
#define countedAt R3
#define nowAt R4
#define states R5
#define changed R6
#define layerAt R7
#define layersLeft R8
#define width R9
#define flipped R10
#define listAt R11
#define change R12
#define countAt R13
#define total R14

// LOW pushes the low half of a register, as addresses and bytes need.
#define LOW(register) Get register; I32WrapI64
#define ADVANCE(register, amount) Get register; I64Const $(amount); I64Add; Set register

// ADD changes the count in one slot of the list.
#define ADD(number) \
	LOW(listAt); I32Load $(layer_slots+4*number); LOW(countsAt); I32Add; I64ExtendI32U; Set countAt \
	LOW(countAt); LOW(countAt); I32Load8U $0; LOW(change); I32Add; I32Store8 $0

// MORE goes on to the next flip if the list ends before a slot, and else adds it.
#define MORE(number) LOW(width); I32Const $number; I32Eq; BrIf $0; ADD(number)

// func addFlips(counts []uint8, layers [][]layer, counted, now []uint64) (links int)
TEXT ·addFlips(SB), NOSPLIT, $0-104
	MOVD counts_base+0(FP), countsAt
	MOVD layers_base+24(FP), layersAt
	MOVD counted_base+48(FP), countedAt
	MOVD now_base+72(FP), nowAt
	MOVD now_len+80(FP), wordsLeft
	MOVD $0, total
	Loop // over words
		MOVD (nowAt), states
		I64Load (countedAt); Get states; I64Xor; Set changed
		MOVD states, (countedAt)
		MOVD (layersAt), layerAt
		MOVD 8(layersAt), layersLeft
		Block; Loop // over layers
			Get layersLeft; I64Eqz; Get changed; I64Eqz; I32Or; BrIf $1
			MOVD layer_width(layerAt), width
			I64Load layer_nodes(layerAt); Get changed; I64And; Tee flipped
			I64Popcnt; Get width; I64Mul; Get total; I64Add; Set total
			Block; Loop // over flips
				Get flipped; I64Eqz; BrIf $1
				Get states; Get flipped; I64Ctz; I64ShrU; I64Const $1; I64And; I64Const $1; I64Shl; I64Const $1; I64Sub; Set change
				Get flipped; I64Ctz; I64Const $(4*const_maxWidth); I64Mul; Get layerAt; I64Add; Set listAt
				Get flipped; Get flipped; I64Const $1; I64Sub; I64And; Set flipped
				ADD(0); MORE(1); MORE(2); MORE(3); MORE(4); MORE(5); MORE(6); MORE(7) // maxWidth in all
				Br $0
			End; End
			ADVANCE(layerAt, layer__size)
			ADVANCE(layersLeft, -1)
			Br $0
		End; End
		ADVANCE(layersAt, 24)
		ADVANCE(countedAt, 8)
		ADVANCE(nowAt, 8)
		ADVANCE(wordsLeft, -1)
		LOW(wordsLeft); BrIf $0
	End
	MOVD total, links+96(FP)
	RET
