import { element } from "./dom.js";
import { ObjectUrls } from "./files.js";
import { Plot, seriesColour } from "./plot.js";

const MOST_PLOTS = 8;
const FEWEST_SAMPLES = 32;

/** A plot for each channel of a signal before and after, with players if it is a sound. */
export class SignalView {
  #plots = [];
  #length = 0;
  #step = 1;
  #urls = new ObjectUrls();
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

  show(before, after = null) {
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
    this.#urls.clear();
    const players = [this.#player("Before", before), this.#player("After", after)].filter(Boolean);
    this.#body.replaceChildren(...this.#plots.map((plot) => plot.node));
    if (players.length > 0) this.#body.append(element("div", { class: "players" }, ...players));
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

  hide() {
    this.node.hidden = true;
    this.#body.replaceChildren();
    this.#urls.clear();
  }

  #slider() {
    return element("input", { type: "range", min: 0, max: 1, step: 0.005, input: () => this.#move() });
  }

  #player(label, signal) {
    if (!signal?.sound) return null;
    const pauseOthers = (event) =>
      this.node.querySelectorAll("audio").forEach((audio) => audio !== event.target && audio.pause());
    return element(
      "figure",
      {},
      element("figcaption", { class: "hint" }, label),
      element("audio", {
        controls: true,
        src: this.#urls.add(signal.sound, "audio/wav"),
        "aria-label": label,
        play: pauseOthers,
      }),
    );
  }

  #move() {
    const whole = Math.max(1, this.#length - 1);
    const span = whole * Math.min(1, FEWEST_SAMPLES / whole) ** this.#zoom.valueAsNumber;
    const from = (whole - span) * this.#position.valueAsNumber;
    this.#position.disabled = span === whole;
    this.#plots.forEach((plot) => plot.setWindow([from * this.#step, (from + span) * this.#step]));
  }
}
