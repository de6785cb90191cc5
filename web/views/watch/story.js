/**
 * One side of a cascade, as the engine traced it, arranged for telling. Nodes are node numbers.
 * @import { Round } from "../../engine/calls.js"
 */
import { decimal } from "../teaching/words.js";

/**
 * Of those who received weight in a round, who gave way and who held out. `total` counts all reached so far.
 * @typedef {{gave: number[], held: number[], received: Map<number, number>, total: number}} Chapter
 */

/** @typedef {{chapters: Chapter[], reachedIn: Map<number, number>}} Story */

/**
 * Weight sent to someone who has given way already changes nothing, and is left out.
 * @type {(rounds: Round[]) => Story}
 */
export function storyOf(rounds) {
  /** @type {Story} */
  const { chapters, reachedIn } = { chapters: [], reachedIn: new Map() };
  for (const [round, { activated, touched, received: amounts }] of rounds.entries()) {
    const received = new Map(touched.flatMap((node, i) => (reachedIn.has(node) ? [] : [[node, amounts[i]]])));
    if (round > 0 && received.size === 0) break;
    for (const node of activated) reachedIn.set(node, round);
    const held = [...received.keys()].filter((node) => !reachedIn.has(node));
    chapters.push({ gave: activated, held, received, total: reachedIn.size });
  }
  return { chapters, reachedIn };
}

/** @type {(story: Story, round: number) => number} */
export const totalAt = ({ chapters }, round) => chapters[Math.min(round, chapters.length - 1)].total;

/** @type {(story: Story, node: number, round: number) => boolean} */
export const isReached = ({ reachedIn }, node, round) => (reachedIn.get(node) ?? Infinity) <= round;

/**
 * All the weight that each node has received by a round.
 * @type {(story: Story, round: number) => Map<number, number>}
 */
export const receivedBy = ({ chapters }, round) =>
  new Map(chapters.slice(0, round + 1).flatMap(({ received }) => [...received]));

/**
 * Weight received against threshold, as in "0.8 ≥ 0.31", with enough digits to tell a near miss from a hit.
 * @type {(received: number, threshold: number, hasGivenWay: boolean) => string}
 */
export function comparison(received, threshold, hasGivenWay) {
  const digits = [2, 3, 4].find((count) => decimal(received, count) !== decimal(threshold, count)) ?? 5;
  return `${decimal(received, digits)} ${hasGivenWay ? "≥" : "<"} ${decimal(threshold, digits)}`;
}
