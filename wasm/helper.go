//go:build js && wasm

package main

import "syscall/js"

// helper is the near end of another worker, which runs batches for this one.
type helper struct {
	sendJob, sendBatch js.Value
	// waiting holds a channel for each batch under way. The helper answers in the order in which it was asked.
	waiting []chan []byte
}

func (h *helper) load(tables [][]byte) {
	var arrays []any
	for _, table := range tables {
		arrays = append(arrays, toJS(table))
	}
	h.sendJob.Invoke(arrays)
}

func (h *helper) run(batch []byte) []byte {
	answer := make(chan []byte, 1)
	h.waiting = append(h.waiting, answer)
	h.sendBatch.Invoke(toJS(batch))
	return <-answer
}

// receive is the handler for the helper's outputs.
func (h *helper) receive(args []js.Value) {
	h.waiting[0] <- toGo(args[0])
	h.waiting = h.waiting[1:]
}
