/**
 * @import { Target } from "../../state/scenario.js"
 * @import { Frame } from "../frame.js"
 * @import { Ring, Scene, Trail } from "../scene.js"
 * @import { Pen } from "./pen.js"
 */
import { placesOf } from "../../network/network.js";
import { endsOf } from "../../state/scenario.js";
import { along, isInView, markRadius, SPECK, segmentOf } from "../frame.js";
import { glyphs } from "./glyphs.js";
import { arrowhead, circle, line } from "./shapes.js";

const TOP = -Math.PI / 2;

/**
 * Where a cut's mark sits: off centre towards the head, so that cuts in both directions of one tie both show.
 * @type {(frame: Frame, cut: Scene["cuts"][number]) => [x: number, y: number, r: number]}
 */
export function cutSpot(frame, { from, to, both }) {
  const r = Math.min(9, Math.max(frame.leastMark * 0.95, frame.radius * 0.85));
  const segment = segmentOf(frame, from, to);
  // Most cuts are beside a seed. Where the whole edge is shorter than a mark, the mark steps out from the star.
  const clear = frame.radius < SPECK ? (2 * r) / segment.length : 0;
  return [...along(segment, Math.max(clear, both ? 0.5 : 0.42)), r];
}

/** @type {(pen: Pen, frame: Frame) => void} */
export function paintMarks(pen, frame) {
  const { scene, palette, x, y } = frame;
  /** @type {(glyph: keyof typeof glyphs, places: number[], size?: number) => void} */
  const stamp = (glyph, places, size = 1) => {
    for (const place of places) {
      if (isInView(frame, place)) glyphs[glyph](pen, palette, x[place], y[place], size * markRadius(frame, place));
    }
  };
  for (const trail of scene.trails) paintTrail(pen, frame, trail);
  for (const { from, to, both } of scene.cuts) {
    paintTrail(pen, frame, { nodes: [from, to], tone: "block", dashed: true, plain: both });
  }
  for (const ring of scene.rings) if (isInView(frame, ring.node)) paintRing(pen, frame, ring);
  stamp("protected", scene.protected);
  // Hundreds of full-size stars would hide the network that they sit on.
  stamp("seed", scene.seeds, scene.seeds.length > 40 && frame.radius < SPECK ? 0.72 : 1);

  for (const cut of scene.cuts) glyphs.cut(pen, palette, ...cutSpot(frame, cut));
  stamp(
    "removed",
    scene.removed.map(({ node }) => node),
  );
}

/** @type {(pen: Pen, frame: Frame, trail: Trail) => void} */
function paintTrail(pen, frame, { nodes, tone, width = 2.5, opacity, dashed, plain }) {
  const colour = frame.palette[tone];
  const segments = nodes.slice(1).map((head, step) => segmentOf(frame, nodes[step], head));
  const headSize = plain ? 0 : 6 + 2 * width;
  pen.shape({ stroke: colour, width, opacity, dash: dashed ? [6, 3] : [] }, (path) => {
    for (const segment of segments) {
      line(path, segment.x1, segment.y1, ...along(segment, Math.max(0, 1 - (0.8 * headSize) / segment.length)));
    }
  });
  if (plain) return;
  pen.shape({ fill: colour, opacity }, (path) => {
    for (const segment of segments) arrowhead(path, segment, Math.min(headSize, segment.length));
  });
}

/** @type {(pen: Pen, frame: Frame, ring: Ring) => void} */
function paintRing(pen, frame, { node, tone, fraction, tick }) {
  const { palette } = frame;
  const [x, y, r] = [frame.x[node], frame.y[node], frame.radii[node] + 3.5];
  if (fraction === undefined) {
    glyphs.ring(pen, palette, x, y, r, tone);
  } else {
    pen.shape({ stroke: palette.edge, width: 3, opacity: 0.3 }, (path) => circle(path, x, y, r));
    pen.shape({ stroke: palette[tone], width: 3 }, (path) => path.arc(x, y, r, TOP, TOP + 2 * Math.PI * fraction));
  }
  if (tick === undefined) return;
  const [cos, sin] = [Math.cos(TOP + 2 * Math.PI * tick), Math.sin(TOP + 2 * Math.PI * tick)];
  pen.shape({ stroke: palette.ink, width: 2 }, (path) =>
    line(path, x + cos * (r - 3), y + sin * (r - 3), x + cos * (r + 4), y + sin * (r + 4)),
  );
}

/**
 * Singles out a node or an edge. With `beacon` it adds a wide halo, to be found from across a room.
 * @type {(pen: Pen, frame: Frame, target: Target, beacon: boolean) => void}
 */
export function paintSpotlight(pen, frame, target, beacon) {
  const { palette } = frame;
  const places = placesOf(frame.scene.network, endsOf(target));
  if (places.length < endsOf(target).length) return;
  const [from, to] = places;
  if (target.kind === "edge" && !beacon) return paintTrail(pen, frame, { nodes: places, tone: "ink" });
  const both = frame.scene.cuts.some((cut) => cut.both);
  const [x, y, r] =
    target.kind === "edge"
      ? cutSpot(frame, { from, to, both })
      : [frame.x[from], frame.y[from], markRadius(frame, from)];
  if (beacon)
    pen.shape({ stroke: palette.block, width: 16, opacity: 0.25 }, (path) => circle(path, x, y, r * 1.6 + 12));
  glyphs.ring(pen, palette, x, y, r * 1.6 + 3);
}
