/**
 * @import { Client } from "../engine/client.js"
 * @import { GraphInfo } from "../engine/types.js"
 * @import { Target } from "../state/scenario.js"
 * @import { Store } from "../state/store.js"
 */
import { Job } from "../state/job.js";
import { endsOf } from "../state/scenario.js";
import { showNetwork } from "../state/state.js";
import { createNetwork } from "./network.js";

const MOST_NODES = 20_000;
const MOST_EDGES = 400_000;
/** Few enough to lay out again in moments when the seeds change. */
const NODES_IN_PART = 2000;

/**
 * How many of a graph's nodes to draw.
 * @param {GraphInfo} info
 */
export const drawingLimit = ({ nodeCount, edgeCount }) =>
  nodeCount <= MOST_NODES && edgeCount <= MOST_EDGES ? MOST_NODES : NODES_IN_PART;

/**
 * Where only part of the graph is drawn, keeps that part around the seeds and everything that is marked.
 * @param {Store} store
 * @param {Client} engine
 * @param {() => Target[]} picks
 */
export function followPart(store, engine, picks) {
  return new Job(store, {
    inputs({ network, scenario }) {
      if (network.whole) return null;
      const { seeds } = scenario;
      const keep = [...scenario.protected, ...[...picks(), ...scenario.challenge].flatMap(endsOf)];
      if (network.around === seeds && keep.every((id) => network.placeOfId.has(id))) return null;
      return { limit: drawingLimit(network.info), seeds, keep };
    },
    run: async (request, options) => ({
      drawing: await engine.call("drawing", request, options),
      around: request.seeds,
    }),
    onAnswer: ({ drawing, around }) =>
      store.update(showNetwork, createNetwork(drawing, { ...store.get().network, around })),
  });
}
