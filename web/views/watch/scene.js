/**
 * @import { Key, Ring, Scene, Trail } from "../../drawing/scene.js"
 * @import { Network } from "../../network/network.js"
 * @import { Film } from "./player.js"
 * @import { Story } from "./story.js"
 */
import { isVast } from "../../drawing/palette.js";
import { markUnranked } from "../../drawing/scene.js";
import { SMALL, TINY } from "../teaching/sizes.js";
import { decimal, drawnPlaces } from "../teaching/words.js";
import { comparison, isReached, receivedBy } from "./story.js";

/** @typedef {"before" | "after"} Side */

const MOST_WRITTEN = 7;
const MOST_TRAILS = 300;
/** The step of the heat ramp that matches the legend's dot. */
const REACHED = 0.85;

/** @type {Key[]} */
const KEYS = [
  { glyph: "dot", tone: "fire", text: "Reached" },
  { glyph: "gauge", tone: "fire", text: "Weight received (ring) and threshold (tick)" },
];

/**
 * One side of a cascade after a round.
 * @type {(network: Network, film: Film, side: Side, round: number) => Partial<Scene>}
 */
export function cascadeMarks(network, { stories, thresholds, picks, bothDirections }, side, round) {
  const story = stories[side];
  const marks = markUnranked(network, side === "after" ? picks : [], bothDirections);
  const removed = new Set(marks.removed.map(({ node }) => node));
  const received = receivedBy(story, round);
  const news = story.chapters[round]?.received ?? new Map();
  const coming = story.chapters[round + 1]?.received ?? new Map();
  const size = network.ids.length;
  const shade = new Float32Array(size);
  /** @type {Ring[]} */
  const rings = [];
  /** @type {Record<"gave" | "held" | "others", Scene["notes"]>} */
  const notes = { gave: [], held: [], others: [] };

  network.numbers.forEach((node, place) => {
    const hasGivenWay = isReached(story, node, round);
    const [fraction, tick] = [received.get(node) ?? 0, thresholds[node]];
    if (hasGivenWay) shade[place] = REACHED;
    if (removed.has(place) || story.reachedIn.get(node) === 0) return;
    const isInPlay = news.has(node) || coming.has(node) || (fraction > 0 && !hasGivenWay);
    if (isInPlay || size <= TINY) rings.push({ node: place, tone: "fire", fraction, tick });
    const text = fraction > 0 ? comparison(fraction, tick, hasGivenWay) : `needs ${decimal(tick)}`;
    if (news.has(node))
      notes[hasGivenWay ? "gave" : "held"].push({ node: place, text, tone: hasGivenWay ? "fire" : "ink" });
    else if (size <= TINY || (round === 0 && coming.has(node))) notes.others.push({ node: place, text });
  });
  return {
    ...marks,
    trails: trailsOf(network, story, round, marks.cuts),
    shade,
    rings,
    notes: fewOf(network, notes),
    isTerse: true,
    subject: drawnPlaces(network, [...stories.before.reachedIn.keys()]),
    keys: KEYS,
  };
}

/**
 * The larger the network, the less there is room to write.
 * @type {(network: Network, notes: Record<"gave" | "held" | "others", Scene["notes"]>) => Scene["notes"]}
 */
function fewOf(network, { gave, held, others }) {
  const size = network.ids.length;
  if (size > SMALL) return isVast(network) || gave.length > MOST_WRITTEN ? [] : gave;
  return [...gave, ...held, ...others].slice(0, size <= TINY ? size : MOST_WRITTEN);
}

/**
 * The links that carried weight in a round, bold where it was enough.
 * @type {(network: Network, story: Story, round: number, cuts: Scene["cuts"]) => Trail[]}
 */
function trailsOf(network, { chapters }, round, cuts) {
  if (round === 0 || round >= chapters.length) return [];
  const [senders, gave, held] = [chapters[round - 1].gave, chapters[round].gave, chapters[round].held].map(
    (nodes) => new Set(drawnPlaces(network, nodes)),
  );
  const cut = new Set(cuts.flatMap(({ from, to, both }) => [`${from} ${to}`, both && `${to} ${from}`]));
  const isSmall = network.ids.length <= SMALL;
  /** @type {{bold: Trail[], faint: Trail[]}} */
  const { bold, faint } = { bold: [], faint: [] };
  network.from.forEach((tail, edge) => {
    const head = network.to[edge];
    if (!senders.has(tail) || cut.has(`${tail} ${head}`)) return;
    const nodes = [tail, head];
    if (gave.has(head)) bold.push({ nodes, tone: "fire", width: isSmall ? 2.5 : 1.2 });
    if (held.has(head)) faint.push({ nodes, tone: "fire", width: isSmall ? 1.5 : 0.8, opacity: 0.45 });
  });
  return [...(faint.length + bold.length > MOST_TRAILS ? [] : faint), ...bold.slice(0, MOST_TRAILS)];
}
