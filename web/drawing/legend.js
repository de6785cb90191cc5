/**
 * @import { TemplateResult } from "lit-html"
 * @import { Theme } from "../state/state.js"
 * @import { Tone } from "./palette.js"
 * @import { Glyph, Scene } from "./scene.js"
 */
import { pathRound } from "d3-path";
import { html, nothing, svg } from "lit-html";
import { glyphs } from "./paint/glyphs.js";
import { paletteOf, palettes } from "./palette.js";
import { keysOf } from "./scene.js";

/**
 * A mark as a small picture, made by the code that paints it on the drawing.
 * @type {(glyph: Glyph, theme: Theme, tone?: Tone) => TemplateResult}
 */
export function glyphIcon(glyph, theme, tone) {
  /** @type {TemplateResult[]} */
  const shapes = [];
  /** @type {import("./paint/pen.js").Pen} */
  const pen = {
    shape({ fill = "none", stroke = "none", width = 1 }, trace) {
      const path = pathRound(2);
      trace(path);
      shapes.push(svg`<path d=${path.toString()} fill=${fill} stroke=${stroke} stroke-width=${width}
        stroke-linejoin="round" paint-order="stroke"></path>`);
    },
    text() {},
  };
  glyphs[glyph](pen, palettes[theme], 0, 0, 6, tone);
  return html`<svg class="glyph" viewBox="-11 -11 22 22" aria-hidden="true">${shapes}</svg>`;
}

/** @param {Scene} scene */
export function legend(scene) {
  const { heat } = paletteOf(scene);
  const ramp = html`<li>
    ${scene.shadeTitle} <span class="quiet">0</span>
    <svg class="ramp" viewBox="0 0 ${heat.length} 1" preserveAspectRatio="none" aria-hidden="true">
      ${heat.map((colour, step) => svg`<rect x=${step} width="2" height="1" fill=${colour}></rect>`)}
    </svg>
    <span class="quiet">100%</span>
  </li>`;
  return html`<ul class="legend" aria-label="Legend">
    ${keysOf(scene).map(({ glyph, tone, text }) => html`<li>${glyphIcon(glyph, scene.theme, tone)}${text}</li>`)}
    ${scene.shadeTitle ? ramp : nothing}
  </ul>`;
}
