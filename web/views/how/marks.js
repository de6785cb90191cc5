/**
 * Walks and piles of paths as marks on the drawing. What lies outside the drawn part is left out.
 * @import { Scene, Trail } from "../../drawing/scene.js"
 * @import { Network } from "../../network/network.js"
 * @import { Lesson } from "./lesson.js"
 * @import { Load } from "./tally.js"
 */
import { counted } from "../../ui/format.js";
import { drawnPlaces, spoken } from "../teaching/words.js";
import { loadsOn, stepsOf } from "./tally.js";

/** Up to this many nodes, every count is written. Above it, only the largest are. */
const ALL_WRITTEN = 16;
const MOST_WRITTEN = 6;

/** @type {(network: Network, nodes: number[], style: Omit<Trail, "nodes">) => Trail[]} */
export const trailsAlong = (network, nodes, style) =>
  stepsOf(nodes)
    .map((step) => ({ ...style, nodes: drawnPlaces(network, step) }))
    .filter((trail) => trail.nodes.length === 2);

/**
 * Edges as thick as their share of `most` paths.
 * @type {(network: Network, loads: Map<string, Load>, most: number, style: Pick<Trail, "tone" | "lane">) => Trail[]}
 */
export function bands(network, loads, most, style) {
  const [thinnest, thickest] = network.ids.length <= 80 ? [1.5, 11] : [1.2, 5];
  return loadsOn(loads, "edge").flatMap(({ nodes, count }) =>
    trailsAlong(network, nodes, { ...style, plain: true, opacity: 0.7, width: thinnest + (thickest * count) / most }),
  );
}

/**
 * Nodes as hot as their share of `most` paths, the busiest with their counts.
 * @type {(network: Network, loads: Map<string, Load>, most: number) => Pick<Scene, "shade" | "notes">}
 */
export function pileMarks(network, loads, most) {
  const shade = new Float32Array(network.ids.length);
  const notes = loadsOn(loads, "node").flatMap(({ nodes, count }) =>
    drawnPlaces(network, nodes).map((node) => {
      shade[node] = (0.85 * count) / most;
      return { node, text: counted(count, "path"), tone: /** @type {const} */ ("ink") };
    }),
  );
  return {
    shade,
    notes: shade.length <= ALL_WRITTEN ? notes : notes.slice(0, MOST_WRITTEN),
  };
}

/** @type {(lesson: Lesson, nodes: number[]) => string} */
export const elementName = ({ state, name }, nodes) =>
  nodes.length === 1 ? spoken(name(nodes[0])) : nodes.map(name).join(state.scenario.bothDirections ? " ↔ " : " → ");

/**
 * Names joined by arrows, with the middle of a long chain left out.
 * @type {(lesson: Lesson, nodes: number[], arrow: string) => string}
 */
export function chainOf({ name }, nodes, arrow) {
  const names = nodes.map(name);
  if (names.length > 9) names.splice(3, names.length - 7, `(${names.length - 7} more)`);
  return names.join(` ${arrow} `);
}
