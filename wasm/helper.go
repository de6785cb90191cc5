//go:build js && wasm

package main

import "syscall/js"

// connect returns the two functions by which a session uses the helper at the far end of a port.
func connect(port js.Value) (load func([][]byte), run func([]byte) []byte) {
	// The helper answers in the order in which it was asked.
	var waiting []chan []byte
	port.Set("onmessage", handler(func(args []js.Value) {
		waiting[0] <- toGo(args[0].Get("data"))
		waiting = waiting[1:]
	}))

	load = func(tables [][]byte) {
		var arrays, buffers []any
		for _, table := range tables {
			array := toJS(table)
			arrays, buffers = append(arrays, array), append(buffers, array.Get("buffer"))
		}
		port.Call("postMessage", map[string]any{"job": arrays}, buffers)
	}
	run = func(batch []byte) []byte {
		answer := make(chan []byte, 1)
		waiting = append(waiting, answer)
		port.Call("postMessage", map[string]any{"batch": toJS(batch)})
		return <-answer
	}
	return load, run
}
