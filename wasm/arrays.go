//go:build js && wasm

package main

import (
	"syscall/js"
	"unsafe"
)

// toGo copies a Uint8Array, and gives nil for undefined.
func toGo(array js.Value) []byte {
	if array.IsUndefined() {
		return nil
	}
	bytes := make([]byte, array.Length())
	js.CopyBytesToGo(bytes, array)
	return bytes
}

func toJS(bytes []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(bytes))
	js.CopyBytesToJS(array, bytes)
	return array
}

func toTypedArrays(slices map[string]any) map[string]any {
	arrays := map[string]any{}
	for name, slice := range slices {
		switch slice := slice.(type) {
		case []byte:
			arrays[name] = toJS(slice)
		case []int32:
			arrays[name] = toTypedArray("Int32Array", slice)
		case []float32:
			arrays[name] = toTypedArray("Float32Array", slice)
		}
	}
	return arrays
}

func toTypedArray[T int32 | float32](constructor string, values []T) js.Value {
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), 4*len(values))
	return js.Global().Get(constructor).New(toJS(bytes).Get("buffer"))
}
