// Command write prints a generated network, for the benchmark: write KIND NODES TIES_PER_NODE.
package main

import (
	"bufio"
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"firebreak/engine/internal/generate"
)

func main() {
	var kind string
	var size, tiesPerNode int
	if _, err := fmt.Sscan(strings.Join(os.Args[1:], " "), &kind, &size, &tiesPerNode); err != nil {
		log.Fatal("usage: write KIND NODES TIES_PER_NODE")
	}
	ties, err := generate.Ties(context.Background(), kind, size, tiesPerNode, 1)
	if err != nil {
		log.Fatal(err)
	}
	// One directed edge a line is the form that other programs read too.
	out := bufio.NewWriter(os.Stdout)
	for _, tie := range ties {
		fmt.Fprintf(out, "%d %d\n%[2]d %[1]d\n", tie.Low, tie.High)
	}
	if err := out.Flush(); err != nil {
		log.Fatal(err)
	}
}
