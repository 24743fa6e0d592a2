import { screenContext } from "../media/canvas.js";
import { MARGIN, redrawWhenNeeded, ticks } from "./axes.js";
import { element } from "./dom.js";
import { rounded } from "./text.js";

const MARK_COLOUR = "--series-1";
const THINNEST_MARK = 3;
const SERIES_COLOURS = 4;

export function seriesColour(index) {
  return `--series-${index % SERIES_COLOURS}`;
}

/** A line plot. A series is `{values, start, step, colour, name?}`: `colour` names a CSS property, and NaN is a gap. */
export class Plot {
  #series;
  #window;
  #canvas;
  #marks = [];

  /** `window` is the range of positions to show, and by default all of them. */
  constructor({ title, note, series, window }) {
    this.#series = series;
    this.#window = window ?? [
      Math.min(...series.map(({ start }) => start)),
      Math.max(...series.map(({ start, step, values }) => start + step * Math.max(1, values.length - 1))),
    ];
    this.#canvas = element("canvas", { role: "img", "aria-label": `Plot: ${title}` });
    const keys = series.filter(({ name }) => name).map(({ name, colour }) => key(name, colour));
    const caption = element(
      "figcaption",
      {},
      element("strong", {}, title),
      ...keys,
      note && element("span", { class: "hint" }, note),
    );
    this.node = element("figure", { class: "plot" }, caption, this.#canvas);
    redrawWhenNeeded(this.#canvas, () => this.#draw());
  }

  setWindow(window) {
    this.#window = window;
    this.#draw();
  }

  /** Shades stretches, each `[from, to]` and in order, and names them in the caption. */
  mark(name, stretches) {
    this.#marks = stretches;
    this.node.firstChild.append(key(name, MARK_COLOUR, "key marks"));
    this.#draw();
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    if (width === 0) return;
    const context = screenContext(this.#canvas);
    const style = getComputedStyle(this.#canvas);
    const colour = (name) => style.getPropertyValue(name);
    const [from, to] = this.#window;
    const traces = this.#series.map((series) => trace(series, from, to, width));
    const [low, high] = extent(traces);
    const levels = ticks(low, high, height / 45);
    context.font = `11px ${style.fontFamily}`;
    const left = Math.max(MARGIN.left, ...levels.map((level) => 8 + context.measureText(rounded(level, 10)).width));
    const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
    const x = (position) => left + ((position - from) / (to - from)) * (right - left);
    const y = (value) => bottom - ((value - low) / (high - low)) * (bottom - MARGIN.top);
    const mark = (value, rule, textAlign, ...at) => {
      Object.assign(context, { fillStyle: colour("--line") }).fillRect(...rule);
      Object.assign(context, { fillStyle: colour("--muted"), textAlign }).fillText(rounded(value, 10), ...at);
    };
    for (const level of levels)
      mark(level, [left, Math.round(y(level)), right - left, 1], "right", left - 6, y(level) + 4);
    for (const place of ticks(from, to, width / 80))
      mark(place, [Math.round(x(place)), bottom, 1, 5], "center", x(place), height - 4);
    context.rect(left, 0, right - left, bottom);
    context.clip();
    context.fillStyle = colour(MARK_COLOUR);
    const bands = joined(
      this.#marks.filter(([first, last]) => last >= from && first <= to),
      x,
    );
    context.globalAlpha = 0.25;
    bands.forEach(([first, last]) => context.fillRect(first, 0, last - first, bottom));
    context.globalAlpha = 1;
    bands.forEach(([first, last]) => context.fillRect(first, 0, last - first, MARGIN.top - 2));
    traces.forEach((points, i) => {
      Object.assign(context, {
        strokeStyle: colour(this.#series[i].colour),
        lineWidth: 1.6,
        lineJoin: "round",
        lineCap: "round",
      });
      context.beginPath();
      points.forEach(([position, value], k) =>
        context[Number.isNaN(points[k - 1]?.[1]) ? "moveTo" : "lineTo"](x(position), y(value)),
      );
      context.stroke();
    });
  }
}

function key(name, colour, classes = "key") {
  const node = element("span", { class: classes }, name);
  node.style.setProperty("--key", `var(${colour})`);
  return node;
}

/** Stretches in pixels, wide enough to see. Those that then overlap are one. */
function joined(stretches, x) {
  const bands = [];
  for (const [from, to] of stretches) {
    const pad = Math.max(0, THINNEST_MARK - (x(to) - x(from))) / 2;
    if (bands.at(-1)?.[1] >= x(from) - pad) bands.at(-1)[1] = x(to) + pad;
    else bands.push([x(from) - pad, x(to) + pad]);
  }
  return bands;
}

/** The points within the window. Where many share a pixel, their least and greatest stand for them. */
function trace({ values, start, step }, from, to, pixels) {
  const first = Math.max(0, Math.floor((from - start) / step));
  const end = Math.min(values.length, Math.ceil((to - start) / step) + 1);
  const stride = Math.max(1, Math.floor((end - first) / pixels / 2));
  const points = [];
  for (let i = first; i < end; i += stride) {
    let [least, greatest] = [NaN, NaN];
    for (let k = i; k < Math.min(end, i + stride); k++) {
      if (values[k] < least || Number.isNaN(least)) least = values[k];
      if (values[k] > greatest || Number.isNaN(greatest)) greatest = values[k];
    }
    points.push([start + i * step, least], [start + i * step, greatest]);
  }
  return points;
}

function extent(traces) {
  const values = traces
    .flat()
    .map(([, value]) => value)
    .filter(Number.isFinite);
  if (values.length === 0) return [-1, 1];
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const pad = high - low > 1e-8 * Math.abs(high) ? 0.05 * (high - low) : 0.1 * Math.abs(high) || 1;
  return [low - pad, high + pad];
}
