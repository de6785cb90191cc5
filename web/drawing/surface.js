/**
 * @import { Target } from "../state/scenario.js"
 * @import { Frame } from "./frame.js"
 */
import { isHeavy, paintBackdrop } from "./paint/backdrop.js";
import { paintSpotlight } from "./paint/marks.js";
import { canvasPen } from "./paint/pen.js";
import { paintForeground, paintPicture } from "./paint/picture.js";

/** How much of a frame may go to a big graph's backdrop. */
const SLICE_MS = 14;
/** How long the camera must rest before that backdrop is painted afresh. */
const REST_MS = 120;

/** @typedef {{frame: Frame, context: CanvasRenderingContext2D}} Backdrop */

/** @type {(a: Frame, b: Frame) => boolean} */
const isSameView = (a, b) =>
  a.scale === b.scale &&
  a.offsetX === b.offsetX &&
  a.offsetY === b.offsetY &&
  a.width === b.width &&
  a.height === b.height;

/** @type {(a: Frame, b: Frame) => boolean} */
const isSameBackdrop = (a, b) =>
  isSameView(a, b) && a.scene.layout === b.scene.layout && a.scene.shade === b.scene.shade && a.palette === b.palette;

/**
 * Sizes and clears a canvas, and sets it to take CSS pixels.
 * @type {(canvas: HTMLCanvasElement, frame: Frame, settings?: CanvasRenderingContext2DSettings) => CanvasRenderingContext2D}
 */
function prepare(canvas, { width, height }, settings) {
  const ratio = Math.min(2, devicePixelRatio);
  const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", settings));
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width + 1, height + 1);
  return context;
}

/**
 * Puts frames on a canvas. A big graph's nodes and edges are painted off screen a slice at a time, and the last
 * finished bitmap is moved and stretched meanwhile, so that panning stays smooth without a GPU.
 * @param {HTMLCanvasElement} canvas
 */
export function createSurface(canvas) {
  /** @type {Backdrop | null} */
  let finished = null;
  /** @type {(Backdrop & {batches: Iterator<unknown>}) | null} */
  let underWay = null;
  /** @type {Frame | null} */
  let previous = null;
  let movedAt = 0;

  /** @param {Frame} frame */
  function advance(frame) {
    if (previous?.scene.network !== frame.scene.network) {
      finished = underWay = null;
    } else if (previous.scene.layout === frame.scene.layout && !isSameView(previous, frame)) {
      movedAt = performance.now();
      underWay = null;
    }
    if (finished && (isSameBackdrop(finished.frame, frame) || performance.now() - movedAt < REST_MS)) return;
    if (!underWay) {
      const context = prepare(document.createElement("canvas"), frame, { willReadFrequently: true });
      underWay = { frame, context, batches: paintBackdrop(canvasPen(context), frame) };
    }
    const deadline = performance.now() + SLICE_MS;
    while (underWay && performance.now() < deadline) {
      const { done } = underWay.batches.next();
      // A canvas puts off its work until it is read. Reading a pixel makes the clock tell the true cost.
      underWay.context.getImageData(0, 0, 1, 1);
      if (done) [finished, underWay] = [underWay, null];
    }
  }

  /** @type {(context: CanvasRenderingContext2D, backdrop: Backdrop, frame: Frame) => void} */
  function copy(context, { frame: old, context: { canvas: bitmap } }, frame) {
    const k = frame.scale / old.scale;
    const [left, top] = [frame.offsetX - k * old.offsetX, frame.offsetY - k * old.offsetY];
    context.imageSmoothingEnabled = k !== 1;
    context.drawImage(bitmap, left, top, k * old.width, k * old.height);
  }

  return {
    clear: () => canvas.getContext("2d")?.clearRect(0, 0, canvas.width, canvas.height),

    /**
     * @param {Frame} frame
     * @param {Target | null} cursor What the pointer or the keyboard is on.
     * @returns {boolean} Whether the picture is complete. If not, paint again on the next animation frame.
     */
    paint(frame, cursor) {
      const context = prepare(canvas, frame);
      const pen = canvasPen(context);
      const inSlices = isHeavy(frame.scene.network);
      if (inSlices) {
        advance(frame);
        const backdrop = finished ?? underWay;
        if (backdrop) copy(context, backdrop, frame);
        paintForeground(pen, frame);
      } else {
        paintPicture(pen, frame);
      }
      if (cursor) paintSpotlight(pen, frame, cursor, false);
      previous = frame;
      return !inSlices || (finished !== null && isSameBackdrop(finished.frame, frame));
    },
  };
}
