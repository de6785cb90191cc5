/**
 * @import { Frame } from "../frame.js"
 * @import { Pen } from "./pen.js"
 */
import { paintBackdrop } from "./backdrop.js";
import { paintLabels } from "./labels.js";
import { paintMarks, paintSpotlight } from "./marks.js";

/**
 * All that lies over the plain nodes and edges. It is quick on any graph.
 * @type {(pen: Pen, frame: Frame) => void}
 */
export function paintForeground(pen, frame) {
  paintMarks(pen, frame);
  if (frame.scene.spotlight) paintSpotlight(pen, frame, frame.scene.spotlight, true);
  paintLabels(pen, frame);
}

/**
 * The whole picture in one go, on a clear background.
 * @type {(pen: Pen, frame: Frame) => void}
 */
export function paintPicture(pen, frame) {
  Array.from(paintBackdrop(pen, frame));
  paintForeground(pen, frame);
}
