/**
 * Every call that the engine's worker answers. Those that firebreak.js does not wrap are private to the page.
 * A "node number" is a node's place in the whole graph; `Drawing.numbers` maps drawn nodes to it.
 * @import { AttackRequest, AttackResult, Edge, EvaluateRequest, GraphInfo, LoadOptions, SimulateRequest,
 *   SimulateSummary } from "./types.js"
 */

/** @typedef {{id: string, label: string, degree: number}} NodeSummary */

/**
 * The part of the graph to draw: all of it up to `limit` nodes, else the seeds, the nodes in `keep`
 * and those most likely reached. `from` and `to` are places in `ids`; an undirected tie appears twice.
 * @typedef {object} Drawing
 * @property {boolean} whole
 * @property {string[]} ids
 * @property {string[]} labels
 * @property {Int32Array} numbers
 * @property {Int32Array} from
 * @property {Int32Array} to
 * @property {Float32Array} weights
 * @property {Float32Array} [x] The file's positions, where it has them.
 * @property {Float32Array} [y]
 */

/**
 * Chances are by node number; sizes are the people reached in each run.
 * @typedef {SimulateSummary & {chanceBefore: Float32Array, chanceAfter: Float32Array,
 *   sizesBefore: Int32Array, sizesAfter: Int32Array}} Simulation
 */

/**
 * One round of a cascade, in node numbers. Round 0 activates the seeds. `received[i]` is all the weight that
 * `touched[i]` has had up to this round. A last round may touch nodes and activate none.
 * @typedef {{activated: number[], touched: number[], received: number[]}} Round
 */

/**
 * Run number `run` (from 0) of the simulation with the same random seed. Thresholds are by node number.
 * @typedef {{before: Round[], after: Round[], thresholds: Float32Array}} Cascade
 */

/**
 * A reverse walk in node numbers, from its root backwards. One that loops ends on the node that it met again.
 * @typedef {{nodes: number[], outcome: "seed" | "died" | "loop"}} Walk
 */

/**
 * What a sampler spent to find `valid` paths, with its first walks (at most 200).
 * @typedef {{walks: Walk[], tried: number, valid: number, steps: number}} Effort
 */

/**
 * The method on a sample small enough to watch.
 * @typedef {object} Explanation
 * @property {Walk[]} examples A naive walk for each outcome that occurred.
 * @property {number[][]} paths Valid paths in node numbers, each from its seed onwards.
 * @property {{nodes: number[], covers: number[]}[]} picks Greedy's picks on those paths: one node, or an
 *   edge's two ends, and the places in `paths` that the pick is the first to cover.
 * @property {Effort} naive
 * @property {Effort} guided
 */

/** @typedef {"random" | "preferential" | "small-world" | "communities"} GeneratorKind */

/**
 * @typedef {object} Calls
 * @property {(request: LoadOptions & {bytes: Uint8Array}) => GraphInfo} load
 * @property {(request: AttackRequest) => AttackResult} attack
 * @property {(request: EvaluateRequest) => AttackResult} evaluate
 * @property {(request: SimulateRequest) => Simulation} simulate
 * @property {(request: {}) => {ids: string[]}} ids
 * @property {(request: {limit: number, seeds?: string[], keep?: string[]}) => Drawing} drawing
 * @property {(request: {text: string, limit: number}) => {nodes: NodeSummary[]}} search
 *   Matches ids and labels in any case, best first; empty text gives the best connected.
 * @property {(request: {rule: "top" | "random", count: number, randomSeed?: number}) => {nodes: NodeSummary[]}} chooseSeeds
 * @property {(request: {text: string} | {names: string[]}) => {nodes: NodeSummary[]}} resolve
 *   Looks up a pasted list, or names, by id or unambiguous label.
 * @property {(request: SimulateRequest & {run: number}) => Cascade} cascade
 * @property {(request: AttackRequest) => Explanation} explain `samples` is the number of paths, 200 by default.
 * @property {(request: {kind: GeneratorKind, size: number, randomSeed?: number}) => {bytes: Uint8Array}} generate
 *   Returns a graph file for `load`.
 * @property {(request: SimulateRequest) => {bytes: Uint8Array}} graphml
 */

export {};
