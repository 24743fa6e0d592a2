import { fromLevels, screenContext } from "../media/canvas.js";
import { spectra } from "../media/spectra.js";
import { MARGIN, redrawWhenNeeded, ticks } from "./axes.js";
import { element } from "./dom.js";
import { rounded } from "./text.js";

const RANGE_DB = 90;
const SURVEY_COLUMNS = 200;

/** From quiet to loud. Lightness rises all the way, so the order survives in gray. */
const STOPS = [
  [4, 4, 16],
  [44, 18, 96],
  [128, 36, 128],
  [214, 72, 92],
  [250, 156, 70],
  [252, 250, 190],
];
const PALETTE = Array.from({ length: 256 }, (_, level) => {
  const place = (level / 256) * (STOPS.length - 1);
  const [low, high] = STOPS.slice(Math.floor(place));
  return low.map((value, channel) => value + (high[channel] - value) * (place % 1));
});

/** The top of a scale that suits the sound, in whole tens of decibels from full scale. */
export function loudestLevel(sound) {
  const { power } = spectra(sound, 0, sound.channels[0].length, SURVEY_COLUMNS);
  const peak = power.reduce((a, b) => Math.max(a, b));
  return peak > 0 ? 10 * Math.ceil(Math.log10(peak)) : 0;
}

/** The power of a sound `{channels, rate}` by time and frequency, from `top` decibels down. */
export class Spectrogram {
  #sound;
  #top;
  #window = null;
  #pending = false;
  #canvas;

  constructor(title, sound, top) {
    [this.#sound, this.#top] = [sound, top];
    this.#canvas = element("canvas", { role: "img", "aria-label": `Spectrogram: ${title}` });
    const ramp = element("span", { class: "ramp", role: "img", "aria-label": "to" });
    ramp.style.background = `linear-gradient(to right, ${STOPS.map((stop) => `rgb(${stop})`)})`;
    const caption = element(
      "figcaption",
      {},
      element("strong", {}, title),
      element("span", { class: "hint" }, "kHz by seconds"),
      element("span", { class: "hint scale" }, `${top - RANGE_DB}`, ramp, `${top} dB`),
    );
    this.node = element("figure", { class: "spectrogram" }, caption, this.#canvas);
    redrawWhenNeeded(this.#canvas, () => this.#redraw());
  }

  /** In seconds. */
  setWindow(window) {
    this.#window = window;
    this.#redraw();
  }

  #redraw() {
    if (this.#pending) return;
    this.#pending = true;
    requestAnimationFrame(() => {
      this.#pending = false;
      if (this.#window && this.#canvas.clientWidth > MARGIN.left + MARGIN.right) this.#draw();
    });
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const { left, top } = MARGIN;
    const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
    const context = screenContext(this.#canvas);
    context.drawImage(this.#picture(right - left, bottom - top), left, top);

    const style = getComputedStyle(this.#canvas);
    context.font = `11px ${style.fontFamily}`;
    context.fillStyle = style.getPropertyValue("--muted");
    context.textAlign = "right";
    const highest = this.#sound.rate / 2000;
    for (const frequency of ticks(0, highest, height / 45)) {
      const y = Math.round(bottom - (frequency / highest) * (bottom - top));
      context.fillRect(left - 4, y, 4, 1);
      context.fillText(rounded(frequency, 10), left - 6, y + 4);
    }
    context.textAlign = "center";
    const [from, to] = this.#window;
    for (const time of ticks(from, to, width / 80)) {
      const x = Math.round(left + ((time - from) / (to - from)) * (right - left));
      context.fillRect(x, bottom, 1, 5);
      context.fillText(rounded(time, 10), x, height - 4);
    }
  }

  /** Where several bins share a row the strongest is shown, so that a pure tone keeps its level. */
  #picture(columns, rows) {
    const [from, to] = this.#window.map((time) => time * this.#sound.rate);
    const { bins, power } = spectra(this.#sound, from, to, columns);
    const levels = new Uint8ClampedArray(columns * rows);
    for (let row = 0; row < rows; row++) {
      const [first, last] = [row, row + 1].map((edge) => Math.round((edge * (bins - 1)) / rows));
      for (let column = 0; column < columns; column++) {
        let peak = power[column * bins + first];
        for (let k = first + 1; k < last; k++) peak = Math.max(peak, power[column * bins + k]);
        levels[(rows - 1 - row) * columns + column] = 255 * (1 + (10 * Math.log10(peak) - this.#top) / RANGE_DB);
      }
    }
    return fromLevels(columns, rows, (i, channel) => PALETTE[levels[i]][channel]);
  }
}
