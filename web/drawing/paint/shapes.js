/**
 * @import { Segment } from "../frame.js"
 * @import { Path } from "./pen.js"
 */

/** @type {(path: Path, x: number, y: number, r: number) => void} */
export function circle(path, x, y, r) {
  path.moveTo(x + r, y);
  path.arc(x, y, r, 0, 2 * Math.PI);
}

/** @type {(path: Path, x1: number, y1: number, x2: number, y2: number) => void} */
export function line(path, x1, y1, x2, y2) {
  path.moveTo(x1, y1);
  path.lineTo(x2, y2);
}

/**
 * A polygon with one corner at the top, and its corners at the given distances from the centre.
 * @type {(path: Path, x: number, y: number, distances: number[]) => void}
 */
export function polygon(path, x, y, distances) {
  path.moveTo(x, y - distances[0]);
  distances.forEach((distance, corner) => {
    const angle = (2 * Math.PI * corner) / distances.length;
    path.lineTo(x + distance * Math.sin(angle), y - distance * Math.cos(angle));
  });
  path.closePath();
}

/** @type {(path: Path, x: number, y: number, r: number) => void} */
export function shield(path, x, y, r) {
  path.moveTo(x, y - 1.15 * r);
  path.lineTo(x + r, y - 0.8 * r);
  path.quadraticCurveTo(x + 1.1 * r, y + 0.8 * r, x, y + 1.3 * r);
  path.quadraticCurveTo(x - 1.1 * r, y + 0.8 * r, x - r, y - 0.8 * r);
  path.closePath();
}

/** @type {(path: Path, segment: Segment, size: number) => void} */
export function arrowhead(path, { x2, y2, dx, dy }, size) {
  const half = size * 0.42;
  path.moveTo(x2, y2);
  path.lineTo(x2 - dx * size - dy * half, y2 - dy * size + dx * half);
  path.lineTo(x2 - dx * size + dy * half, y2 - dy * size - dx * half);
  path.closePath();
}
