package main

import (
	"context"
	"fmt"
	"strings"
)

func inspect(in *invocation) func(context.Context) error {
	in.declareJSON()
	return func(ctx context.Context) error {
		network, err := in.load(ctx)
		if err != nil {
			return err
		}
		info := network.Info()
		if in.json {
			return in.printJSON(info)
		}
		edges := "undirected ties"
		if info.Directed {
			edges = "directed edges"
		}
		fmt.Fprintf(in.stdout, "Format:   %s\nSize:     %d nodes, %d %s\nWeights:  %s\n", info.Format, info.NodeCount, info.EdgeCount, edges, info.Weights)
		if t := info.Table; t != nil && t.SourceColumn != "" {
			used := fmt.Sprintf("source %q, target %q", t.SourceColumn, t.TargetColumn)
			if t.WeightColumn != "" {
				used += fmt.Sprintf(", weight %q", t.WeightColumn)
			}
			fmt.Fprintf(in.stdout, "Columns:  %s\nUsed:     %s\n", printable(strings.Join(t.Columns, ", ")), used)
		}
		return nil
	}
}
