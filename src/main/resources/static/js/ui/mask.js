import { blank, fromLevels, pixelsOf, toPng } from "../media/canvas.js";

const PAINT = "#ff2d87";

/** A stroke is `{points, size, erases}`, in the picture's pixels. */
export function drawStroke(context, { points, size, erases }, colour) {
  context.globalCompositeOperation = erases ? "destination-out" : "source-over";
  Object.assign(context, { strokeStyle: colour, lineWidth: size, lineCap: "round", lineJoin: "round" });
  context.beginPath();
  // A line of no length would leave no dot.
  context.moveTo(points[0][0] - 0.01, points[0][1]);
  points.forEach((point) => context.lineTo(...point));
  context.stroke();
}

/** The pixels that are marked as missing, kept as strokes so that these can be undone. */
export class Mask {
  #size;
  #strokes;
  #context = null;

  constructor({ width, height }, strokes = []) {
    this.#size = [width, height];
    this.#strokes = [...strokes];
    this.#repaint();
  }

  /** The paint on a transparent canvas, or null before there is any. */
  get layer() {
    return this.#context?.canvas ?? null;
  }

  begin(point, size, erases) {
    this.#strokes.push({ points: [], size, erases });
    this.extend(point);
  }

  extend(point) {
    const stroke = this.#strokes.at(-1);
    stroke.points.push(point);
    this.#paint({ ...stroke, points: stroke.points.slice(-2) });
  }

  undo() {
    this.#strokes.pop();
    this.#repaint();
  }

  clear() {
    this.#strokes = [];
    this.#repaint();
  }

  /** White on black, or null if nothing is marked. */
  async toFile() {
    if (!this.#context) return null;
    const { data } = pixelsOf(this.#context);
    const marked = (i) => data[4 * i + 3] >= 64;
    let first = 0;
    while (4 * first < data.length && !marked(first)) first++;
    return marked(first)
      ? toPng(
          fromLevels(...this.#size, (i) => (marked(i) ? 255 : 0)),
          "mask.png",
        )
      : null;
  }

  #paint(stroke) {
    this.#context ??= blank(...this.#size);
    drawStroke(this.#context, stroke, PAINT);
  }

  #repaint() {
    this.#context = null;
    this.#strokes.forEach((stroke) => this.#paint(stroke));
  }
}
