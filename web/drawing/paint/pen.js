/**
 * The painters know only this small pen, so a canvas and an SVG file get the same picture.
 * @typedef {object} Pen
 * @property {(style: ShapeStyle, trace: (path: Path) => void) => void} shape Strokes first, then fills.
 * @property {(text: string, x: number, y: number, style: TextStyle) => void} text Centred on the point.
 */

/**
 * What a canvas context and d3-path have in common.
 * @typedef {Pick<CanvasPath, "moveTo" | "lineTo" | "quadraticCurveTo" | "arc" | "rect" | "closePath">} Path
 */

/** @typedef {{fill?: string, stroke?: string, width?: number, opacity?: number, dash?: number[]}} ShapeStyle */

/** @typedef {{fill: string, halo?: string, size: number, bold?: boolean}} TextStyle */

export const FONT_FAMILY = 'system-ui, "Segoe UI", Roboto, sans-serif';

/** @param {{size: number, bold?: boolean}} style */
export const fontOf = ({ size, bold }) => `${bold ? 700 : 400} ${size}px ${FONT_FAMILY}`;

/** @type {(context: CanvasRenderingContext2D) => Pen} */
export const canvasPen = (context) => ({
  shape({ fill, stroke, width = 1, opacity = 1, dash = [] }, trace) {
    context.beginPath();
    trace(context);
    context.globalAlpha = opacity;
    if (stroke) {
      context.strokeStyle = stroke;
      context.lineWidth = width;
      context.lineJoin = "round";
      context.setLineDash(dash);
      context.stroke();
    }
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    context.globalAlpha = 1;
  },
  text(text, x, y, style) {
    context.font = fontOf(style);
    context.textAlign = "center";
    context.textBaseline = "middle";
    if (style.halo) {
      context.lineJoin = "round";
      context.lineWidth = 3.5;
      context.setLineDash([]);
      context.strokeStyle = style.halo;
      context.strokeText(text, x, y);
    }
    context.fillStyle = style.fill;
    context.fillText(text, x, y);
  },
});
