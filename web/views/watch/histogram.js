/**
 * @import { Simulation } from "../../engine/calls.js"
 * @import { Side } from "./scene.js"
 */
import { max, ticks } from "d3-array";
import { html } from "lit-html";
import { people, whole } from "../../ui/format.js";

const MOST_BARS = 60;

/**
 * How often each size of cascade came up. Both sides get the same bins, each `width` sizes wide, from 0.
 * @param {Simulation} simulation
 */
export function binsOf({ sizesBefore, sizesAfter }) {
  const sizes = 1 + (max(sizesBefore) ?? 0);
  const width = Math.ceil(sizes / MOST_BARS);
  /** @param {Int32Array} runs */
  function tally(runs) {
    const counts = new Int32Array(Math.ceil(sizes / width));
    for (const size of runs) counts[Math.floor(size / width)]++;
    return [...counts];
  }
  return { width, before: tally(sizesBefore), after: tally(sizesAfter) };
}

/**
 * @param {Simulation} simulation
 * @param {ReturnType<typeof binsOf>} bins
 * @param {Side} side
 * @param {{size: number, isOver: boolean}} now The cascade on show.
 */
export function histogram(simulation, bins, side, { size, isOver }) {
  const counts = bins[side];
  const mean = side === "before" ? simulation.spreadBefore : simulation.spreadAfter;
  const span = counts.length * bins.width;
  const tallest = Math.max(...counts);
  /** @param {number} amount */
  const shareAt = (amount) => (100 * (amount + 0.5)) / span;
  /** @param {number} amount */
  const at = (amount) => `left:${shareAt(amount)}%`;
  // Sliding by its own share of the width keeps a label inside the chart at either end.
  /** @param {number} amount */
  const labelAt = (amount) => `${at(amount)};translate:${-shareAt(amount)}%`;
  const current = Math.floor(size / bins.width);

  return html`<figure class="histogram ${side}">
    <figcaption>
      <span>${whole(simulation.runs)} cascades ${side === "before" ? "without" : "with"} the picks</span>
      <span class="mean-key">Average <strong data-figure="mean-${side}">${people(mean, simulation.spreadBefore)}</strong></span>
    </figcaption>
    <p class="now-label"><span .style=${labelAt(size)}>${isOver ? "This one" : "So far"}: ${whole(size)} reached</span></p>
    <div class="bars" aria-hidden="true">
      ${counts.map(
        (count, bin) =>
          html`<span class=${bin === current ? "current" : ""} .style=${`height:${count > 0 ? 2 + (92 * count) / tallest : 0}%`}></span>`,
      )}
      <i class="mean" .style=${at(mean)}></i> <i class="now" .style=${at(size)}></i>
    </div>
    <p class="axis" aria-hidden="true">
      ${ticks(0, span - 1, Math.min(7, span - 1)).map((tick) => html`<span .style=${at(tick)}>${whole(tick)}</span>`)}
    </p>
  </figure>`;
}
