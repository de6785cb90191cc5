package engine_test

import (
	"context"
	"fmt"
	"log"

	"firebreak/engine"
)

func Example() {
	ctx := context.Background()
	file := []byte("s a 0.5\ns b 0.4\na c 0.5\nb c 0.5\nc d 0.8\n")
	network, err := engine.Load(ctx, file, engine.LoadOptions{}, engine.CallOptions{})
	if err != nil {
		log.Fatal(err)
	}
	request := engine.AttackRequest{Terms: engine.Terms{Seeds: []string{"s"}}, EdgeBudget: 1}
	plan, err := network.Attack(ctx, request, engine.CallOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("cut %s: %.1f people in place of %.1f\n", plan.Picks[0].Label, plan.SpreadAfter, plan.SpreadBefore)
	// Output: cut s → a: 1.8 people in place of 2.7
}
