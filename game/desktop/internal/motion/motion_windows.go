package motion

import (
	"syscall"
	"unsafe"
)

func windowsAnimationsOff() bool {
	const getClientAreaAnimation = 0x1042
	var on int32
	ok, _, _ := syscall.NewLazyDLL("user32.dll").NewProc("SystemParametersInfoW").Call(getClientAreaAnimation, 0, uintptr(unsafe.Pointer(&on)), 0)
	return ok != 0 && on == 0
}
