/**
 * Counts of paths on nodes and edges. An element is a node, or an edge's two ends, in node numbers.
 * @typedef {{nodes: number[], count: number}} Load
 */

/** @type {(nodes: number[], bothDirections: boolean) => string} */
export const keyOf = (nodes, bothDirections) => (bothDirections ? [...nodes].sort((a, b) => a - b) : nodes).join();

/** @type {(nodes: number[]) => number[][]} */
export const stepsOf = (nodes) => nodes.slice(1).map((head, step) => [nodes[step], head]);

/**
 * How many of the paths run through each element, the busiest first. Seeds cannot be removed, and are left out.
 * @type {(paths: number[][], bothDirections: boolean) => Map<string, Load>}
 */
export function tally(paths, bothDirections) {
  /** @type {Map<string, Load>} */
  const loads = new Map();
  for (const step of paths.flatMap(stepsOf)) {
    for (const nodes of [[step[1]], step]) {
      const key = keyOf(nodes, bothDirections);
      const load = loads.get(key) ?? { nodes, count: 0 };
      load.count++;
      loads.set(key, load);
    }
  }
  return new Map([...loads].sort(([, a], [, b]) => b.count - a.count));
}

/** @type {(loads: Map<string, Load>, kind: "node" | "edge") => Load[]} */
export const loadsOn = (loads, kind) =>
  [...loads.values()].filter(({ nodes }) => nodes.length === (kind === "node" ? 1 : 2));
