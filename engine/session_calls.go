package engine

import (
	"context"
	"slices"

	"firebreak/engine/internal/fault"
)

// The calls that firebreak.js makes.

func (m message) load(ctx context.Context) (reply, arrays, error) {
	options, err := decode[loadRequest](m.json)
	if err != nil {
		return nil, nil, err
	}
	network, table, err := load(ctx, m.file, LoadOptions(options), m.call)
	if err != nil {
		return errorReplyFor(err, table), nil, nil
	}
	m.network = network
	return infoReply(network.Info()), nil, nil
}

func (m message) attack(ctx context.Context) (reply, arrays, error) {
	request, err := decode[attackRequest](m.json)
	if err != nil {
		return nil, nil, err
	}
	if !m.hasBudget() {
		return nil, nil, fault.New(fault.BadRequest, "There is no budget. Give nodeBudget, edgeBudget or both.")
	}
	result, err := m.network.Attack(ctx, AttackRequest(request), m.call)
	return (*resultReply)(result), nil, err
}

func (m message) hasBudget() bool {
	for name, value := range options(m.json) {
		if slices.Contains(budgetNames[:], name) && string(value) != "null" {
			return true
		}
	}
	return false
}

func (m message) evaluate(ctx context.Context) (reply, arrays, error) {
	request, err := decode[evaluateRequest](m.json)
	if err != nil {
		return nil, nil, err
	}
	result, err := m.network.Evaluate(ctx, EvaluateRequest(request), m.call)
	return (*resultReply)(result), nil, err
}

func (m message) simulate(ctx context.Context) (reply, arrays, error) {
	request, err := decode[simulateRequest](m.json)
	if err != nil {
		return nil, nil, err
	}
	s, err := m.network.Simulate(ctx, SimulateRequest(request), m.call)
	if err != nil {
		return nil, nil, err
	}
	return (*simulationReply)(s), arrays{
		"chanceBefore": s.tally.ChanceBefore, "chanceAfter": s.tally.ChanceAfter,
		"sizesBefore": s.tally.SizesBefore, "sizesAfter": s.tally.SizesAfter,
	}, nil
}

func (m message) ids(context.Context) (reply, arrays, error) {
	ids := make([]string, m.network.graph.NodeCount())
	for v := range ids {
		ids[v] = m.network.graph.ID(int32(v))
	}
	return idsReply{ids}, nil, nil
}
