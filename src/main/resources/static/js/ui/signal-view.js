import { element } from "./dom.js";
import { Players } from "./players.js";
import { Plot, seriesColour } from "./plot.js";
import { loudestLevel, Spectrogram } from "./spectrogram.js";
import { counted } from "./text.js";

const MOST_PLOTS = 8;
const FEWEST_SAMPLES = 32;

/** A plot for each channel of a signal before and after, with players and spectrograms if it is a sound. */
export class SignalView {
  #plots = [];
  #spectrograms = [];
  #length = 0;
  #step = 1;
  #players = new Players();
  #zoom = this.#slider();
  #position = this.#slider();
  #axis = element("span", { class: "hint" });
  #body = element("div", { class: "body" });
  node = element(
    "div",
    { class: "signals", hidden: true },
    element(
      "div",
      { class: "toolbar" },
      element(
        "div",
        {},
        element("label", { class: "inline" }, "Zoom", this.#zoom),
        element("label", { class: "inline" }, "Position", this.#position),
      ),
      this.#axis,
    ),
    this.#body,
  );

  /** `removed` is a sound file. */
  show(before, after = null, removed = null) {
    if (!after) [this.#zoom.value, this.#position.value] = [0, 0.5];
    this.#length = before.channels[0].length;
    this.#step = 1 / (before.rate ?? 1);
    this.#axis.textContent = before.rate ? "Time in seconds" : "By sample number";
    this.#plots = before.channels.slice(0, MOST_PLOTS).map((values, channel) => {
      const line = { start: 0, step: this.#step };
      const series = [{ ...line, values, name: "Before", colour: after ? "--faint" : seriesColour(0) }];
      if (after?.channels[channel])
        series.push({ ...line, values: after.channels[channel], name: "After", colour: seriesColour(0) });
      return new Plot({ title: before.names?.[channel] ?? `Channel ${channel + 1}`, series });
    });
    this.#spectrograms = before.sound ? spectrograms(before, after) : [];
    this.#players.show([
      ["Before", before.sound],
      ["After", after?.sound],
      ["What was removed", removed],
    ]);
    this.#body.replaceChildren(this.#players.node, ...this.#figures.map(({ node }) => node));
    if (before.channels.length > MOST_PLOTS) {
      this.#body.append(
        element(
          "p",
          { class: "hint" },
          `The first ${MOST_PLOTS} of ${before.channels.length} channels are plotted. All are restored.`,
        ),
      );
    }
    this.node.hidden = false;
    this.#move();
  }

  /** Takes a `{name, runs}` for each channel, where a run is `[first, last]` samples. */
  mark(marks) {
    this.#plots.forEach((plot, channel) => {
      const { name, runs } = marks[channel];
      const stretches = runs.map(([first, last]) => [(first - 0.5) * this.#step, (last + 0.5) * this.#step]);
      if (stretches.length > 0) plot.mark(`${name}: ${counted(stretches.length, "place")}`, stretches);
    });
  }

  hide() {
    this.node.hidden = true;
    this.#body.replaceChildren();
    this.#players.show([]);
    [this.#plots, this.#spectrograms] = [[], []];
  }

  get #figures() {
    return [...this.#plots, ...this.#spectrograms];
  }

  #slider() {
    return element("input", { type: "range", min: 0, max: 1, step: 0.005, input: () => this.#move() });
  }

  #move() {
    const whole = Math.max(1, this.#length - 1);
    const span = whole * Math.min(1, FEWEST_SAMPLES / whole) ** this.#zoom.valueAsNumber;
    const from = (whole - span) * this.#position.valueAsNumber;
    this.#position.disabled = span === whole;
    this.#figures.forEach((figure) => figure.setWindow([from * this.#step, (from + span) * this.#step]));
  }
}

/** Both have the scale of the first. */
function spectrograms(before, after) {
  const sound = ({ channels }) => ({ channels: channels.slice(0, MOST_PLOTS), rate: before.rate });
  const top = loudestLevel(sound(before));
  return Object.entries({ Before: before, After: after })
    .filter(([, signal]) => signal)
    .map(([title, signal]) => new Spectrogram(title, sound(signal), top));
}
