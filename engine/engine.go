// Package engine finds the few nodes and edges whose removal cuts a linear threshold spread most,
// and certifies how close to the best possible the answer is.
//
// [Load] reads a graph file into a [Network], whose Attack, Evaluate and Simulate do the rest.
// Requests and results have the fields of the JavaScript API, and marshal to the same JSON.
// Write them with field names: later versions may add fields.
package engine

import (
	"context"
	"runtime"
	"sync"

	"firebreak/engine/internal/attack"
	"firebreak/engine/internal/batch"
	"firebreak/engine/internal/fault"
	"firebreak/engine/internal/graph"
	"firebreak/engine/internal/graphfile"
)

// Error is a refusal of a file or a request. It has a Code, a Message that says what to do,
// and a Line where there is one. A cancelled call returns its context's error instead.
type Error = fault.Error

// Progress says how much of a phase is done, from 0 to 1. A phase may come round more than once.
type Progress struct {
	Phase    string  `json:"phase"`
	Fraction float64 `json:"fraction"`
}

// CallOptions change how a call runs, and never its result.
type CallOptions struct {
	// Workers is the number of goroutines. 0 means one for each core.
	Workers int
	// OnProgress, if set, is called often, on the caller's goroutine.
	OnProgress func(Progress)

	// pool replaces the goroutines with web workers.
	pool *batch.Pool
}

func (o CallOptions) workers() batch.Pool {
	if o.pool != nil {
		return *o.pool
	}
	if o.Workers > 0 {
		return batch.Goroutines(o.Workers)
	}
	return batch.Goroutines(runtime.GOMAXPROCS(0))
}

func (o CallOptions) progress(phase string, fraction float64) {
	if o.OnProgress != nil {
		o.OnProgress(Progress{phase, fraction})
	}
}

func (o CallOptions) reporter(phase string) func(float64) {
	return func(fraction float64) { o.progress(phase, fraction) }
}

// LoadOptions overrule what the reader would guess. An empty field leaves the guess. See docs/formats.md.
type LoadOptions struct {
	// Name is the file's name. It has no say in how the file is read.
	Name string `json:"name"`
	// Direction is "auto", "directed" or "undirected".
	Direction string `json:"direction"`
	// Weights is "auto", "given", "normalize" or "in-degree".
	Weights string `json:"weights"`
	// Header is "auto", "yes" or "no".
	Header string `json:"header"`
	// A column is given by name, or by position counted from 1.
	SourceColumn string `json:"sourceColumn"`
	TargetColumn string `json:"targetColumn"`
	WeightColumn string `json:"weightColumn"`
}

// Info is what the reader understood.
type Info struct {
	Format    string `json:"format"`
	Directed  bool   `json:"directed"`
	NodeCount int    `json:"nodeCount"`
	// EdgeCount counts an undirected tie once.
	EdgeCount int `json:"edgeCount"`
	// Weights is the rule that was applied.
	Weights string   `json:"weights"`
	Notices []string `json:"notices"`
	// Table is nil for formats without columns or edge attributes.
	Table *Table `json:"table,omitempty"`
}

// Table is the first rows of a file as the reader saw them, and the columns that it used.
type Table struct {
	Columns []string   `json:"columns"`
	Rows    [][]string `json:"rows"`
	// FixedEnds says that the format fixes source, target and header, so only the weight can be chosen.
	FixedEnds    bool   `json:"fixedEnds"`
	Header       bool   `json:"header"`
	SourceColumn string `json:"sourceColumn"`
	TargetColumn string `json:"targetColumn"`
	WeightColumn string `json:"weightColumn"`
}

// Network is a loaded graph. It is safe for concurrent use; Attack and Evaluate take turns.
type Network struct {
	graph *graph.Graph
	info  Info

	mutex  sync.Mutex
	memory attack.Memory
}

// Load reads a graph file in any of the formats in docs/formats.md.
func Load(ctx context.Context, file []byte, options LoadOptions, call CallOptions) (*Network, error) {
	network, _, err := load(ctx, file, options, call)
	return network, err
}

// load also returns the table of a file that it refuses.
func load(ctx context.Context, file []byte, options LoadOptions, call CallOptions) (*Network, *Table, error) {
	g, report, err := graphfile.Read(ctx, file, graphfile.Options(options), call.reporter("reading"))
	table := (*Table)(report.Table)
	if err != nil {
		return nil, table, err
	}
	info := Info{
		Format: report.Format, Directed: g.Directed, NodeCount: g.NodeCount(), EdgeCount: g.EdgeCount(),
		Weights: report.Weights, Notices: append([]string{}, report.Notices...), Table: table,
	}
	if !g.Directed {
		info.EdgeCount /= 2
	}
	return &Network{graph: g, info: info}, table, nil
}

// Info returns what the reader understood.
func (n *Network) Info() Info { return n.info }
