//go:build js && wasm

package main

import (
	"context"
	"syscall/js"
	"time"
)

// eventLoop hands the worker's one thread back to JavaScript. Go does that only when every goroutine
// is blocked, so without pauses a running call would never hear Cancel or a helper's answer.
type eventLoop struct {
	port     js.Value
	resumed  chan struct{}
	pausedAt time.Time
}

func newEventLoop() *eventLoop {
	// A message to ourselves comes back at once, where a timer would take 4 ms.
	channel := js.Global().Get("MessageChannel").New()
	loop := &eventLoop{port: channel.Get("port1"), resumed: make(chan struct{}, 1)}
	channel.Get("port2").Set("onmessage", handler(func([]js.Value) { loop.resumed <- struct{}{} }))
	return loop
}

func (l *eventLoop) pause() {
	l.port.Call("postMessage", nil)
	<-l.resumed
	l.pausedAt = time.Now()
}

// pausingContext pauses when the engine asks whether it is cancelled, which all its long loops do.
type pausingContext struct {
	context.Context
	loop *eventLoop
}

func (c pausingContext) Err() error {
	if time.Since(c.loop.pausedAt) > 8*time.Millisecond {
		c.loop.pause()
	}
	return c.Context.Err()
}
