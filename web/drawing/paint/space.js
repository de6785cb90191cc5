/**
 * @import { Frame } from "../frame.js"
 * @import { TextStyle } from "./pen.js"
 */
import { range } from "d3-array";
import { isHeavy } from "./backdrop.js";
import { fontOf } from "./pen.js";

/** @typedef {[x: number, y: number, r: number]} Disc */
/** @typedef {{halfWidth: number, halfHeight: number}} Box */
/** @typedef {Box & {x: number, y: number, isApart: boolean}} Spot A text that is apart needs a line to its disc. */

/** In pixels. */
const CELL = 2;
/** Below, above, right and left of a node, then the corners. */
const SIDES = [90, 270, 0, 180, 45, 135, 315, 225].map((degrees) => {
  const angle = (degrees * Math.PI) / 180;
  return [Math.cos(angle), Math.sin(angle)].map((part) => Math.max(-1, Math.min(1, part * 1.2)));
});
const ALL_AROUND = range(0, 2 * Math.PI, Math.PI / 12).map((angle) => [Math.cos(angle), Math.sin(angle)]);
/** In pixels. */
const FURTHER_STEP = 10;
/** How far a text moves from its disc, in pixels, before it would sooner cover a plain node. */
const NEARBY = 30;
const TAKEN_BY = { node: 1, mark: 2 };

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** @type {(text: string, style: {size: number, bold?: boolean}) => number} */
export function textWidth(text, style) {
  ruler.font = fontOf(style);
  return ruler.measureText(text).width;
}

/** @type {(text: string, style: TextStyle) => Box} */
const boxOf = (text, style) => ({ halfWidth: textWidth(text, style) / 2 + 2, halfHeight: style.size / 2 + 1 });

/**
 * The sides of a node, those with the fewest edges first.
 * @type {(frame: Frame, place: number) => number[][]}
 */
export function sidesOf({ scene: { network }, x, y }, place) {
  if (isHeavy(network)) return SIDES;
  const sides = SIDES.map((side) => ({ side, edges: 0 }));
  network.from.forEach((tail, edge) => {
    const head = network.to[edge];
    if (tail !== place && head !== place) return;
    const other = tail === place ? head : tail;
    const [dx, dy] = [x[other] - x[place], y[other] - y[place]];
    const length = Math.hypot(dx, dy);
    for (const entry of sides) if (entry.side[0] * dx + entry.side[1] * dy > 0.65 * length) entry.edges++;
  });
  return sides.sort((a, b) => a.edges - b.edges).map(({ side }) => side);
}

/**
 * Keeps track, on a grid, of which parts of the picture are taken.
 * @param {{width: number, height: number}} size
 */
export function createSpace({ width, height }) {
  const columns = Math.ceil(width / CELL);
  const rows = Math.ceil(height / CELL);
  const taken = new Uint8Array(columns * rows);

  /**
   * Whether `test` holds for every cell of a box, by its index.
   * @type {(x: number, y: number, halfWidth: number, halfHeight: number, test: (cell: number) => unknown) => boolean}
   */
  function everyCell(x, y, halfWidth, halfHeight, test) {
    const left = Math.max(0, Math.round((x - halfWidth) / CELL));
    const right = Math.min(columns, Math.round((x + halfWidth) / CELL));
    const bottom = Math.min(rows, Math.round((y + halfHeight) / CELL));
    for (let row = Math.max(0, Math.round((y - halfHeight) / CELL)); row < bottom; row++) {
      for (let column = left; column < right; column++) if (!test(row * columns + column)) return false;
    }
    return true;
  }

  /** @type {(x: number, y: number, halfWidth: number, halfHeight: number, by: keyof typeof TAKEN_BY) => void} */
  function fill(x, y, halfWidth, halfHeight, by) {
    everyCell(x, y, halfWidth, halfHeight, (cell) => {
      taken[cell] |= TAKEN_BY[by];
      return true;
    });
  }

  /** @type {(box: Box, disc: Disc, sides: number[][], tolerated: number) => Spot | null} */
  function claim({ halfWidth, halfHeight }, [x, y, r], sides, tolerated) {
    for (const [sideX, sideY] of sides) {
      // Above or below its disc, a text may slide along to stay in the picture.
      const slid = Math.min(width - halfWidth, Math.max(halfWidth, x));
      const atX = Math.abs(sideX) < 0.01 && Math.abs(slid - x) < halfWidth ? slid : x + sideX * (r + halfWidth + 1);
      const atY = y + sideY * (r + halfHeight + 1);
      if (atX < halfWidth || atX > width - halfWidth || atY < halfHeight || atY > height - halfHeight) continue;
      if (!everyCell(atX, atY, halfWidth, halfHeight, (cell) => taken[cell] <= tolerated)) continue;
      fill(atX, atY, halfWidth, halfHeight, "mark");
      return { x: atX, y: atY, halfWidth, halfHeight, isApart: false };
    }
    return null;
  }

  return {
    /** @type {(x: number, y: number, r: number, by: keyof typeof TAKEN_BY) => void} */
    take: (x, y, r, by) => fill(x, y, r * 0.9, r * 0.9, by),

    /**
     * Takes a free spot for a text beside a disc. Bold text names a mark: where no spot is free, it may cover
     * plain nodes.
     * @param {string} text
     * @param {TextStyle} style
     * @param {Disc} disc
     * @param {number[][]} [sides]
     */
    find(text, style, disc, sides = SIDES) {
      const box = boxOf(text, style);
      const spot = claim(box, disc, sides, 0);
      return spot ?? (style.bold ? claim(box, disc, sides, TAKEN_BY.node) : null);
    },

    /**
     * Takes a spot for a text that must be written: a free one beside its disc or nearby, or else the nearest that
     * covers only plain nodes, however far. Spots that lie away from the middle of the picture come first, so that the
     * lines which lead to them seldom cross.
     * @type {(text: string, style: TextStyle, disc: Disc, sides?: number[][]) => Spot | null}
     */
    findAnywhere(text, style, disc, sides = SIDES) {
      const box = boxOf(text, style);
      const [x, y, r] = disc;
      /** @param {number[]} side */
      const outwardness = ([dx, dy]) => dx * (x - width / 2) + dy * (y - height / 2);
      const around = ALL_AROUND.toSorted((a, b) => outwardness(b) - outwardness(a));

      /** @type {(limit: number, tolerated: number) => Spot | null} */
      function nearest(limit, tolerated) {
        for (let distance = 0; distance <= limit; distance += FURTHER_STEP) {
          const spot = claim(box, [x, y, r + distance], distance === 0 ? sides : around, tolerated);
          if (spot) return { ...spot, isApart: distance > 0 };
        }
        return null;
      }
      return nearest(NEARBY, 0) ?? nearest(Math.max(width, height), TAKEN_BY.node);
    },
  };
}
