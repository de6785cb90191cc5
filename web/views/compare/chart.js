import { render } from "lit-html";

/** @typedef {{width: number, height: number}} Size */

/**
 * A box whose content is drawn at its real size in pixels, so that text is as large on a phone as on a projector.
 * @returns {(draw: (size: Size) => unknown) => HTMLElement}
 */
export function createChart() {
  const element = Object.assign(document.createElement("div"), { className: "chart" });
  let size = { width: 0, height: 0 };
  /** @type {(size: Size) => unknown} */
  let content = () => "";
  const paint = () => size.width > 0 && render(content(size), element);
  new ResizeObserver(([{ contentRect }]) => {
    size = { width: contentRect.width, height: contentRect.height };
    paint();
  }).observe(element);

  return (draw) => {
    content = draw;
    paint();
    return element;
  };
}

/**
 * Moves labels apart until they are `gap` from each other, and keeps them from `least` to `most`.
 * @param {number[]} wanted Positions in rising order.
 * @param {{gap: number, least: number, most: number}} room
 */
export function spaceOut(wanted, { gap, least, most }) {
  // A stack of touching labels is centred on what its members want, and swallows any stack that it then overlaps.
  /** @type {{count: number, sum: number, first: number}[]} */
  const stacks = [];
  for (const position of wanted) {
    let [count, sum] = [1, position];
    for (;;) {
      const extent = (count - 1) * gap;
      const first = Math.max(least, Math.min(most - extent, sum / count - extent / 2));
      const above = stacks.at(-1);
      if (!above || above.first + above.count * gap <= first) {
        stacks.push({ count, sum, first });
        break;
      }
      stacks.pop();
      [count, sum] = [count + above.count, sum + above.sum];
    }
  }
  return stacks.flatMap(({ count, first }) => Array.from({ length: count }, (_, i) => first + i * gap));
}
