import { element } from "./dom.js";

/** A slider for each axis of a stack beyond its rows and columns. */
export class PlaneSliders {
  node = element("div", { id: "planes", class: "toolbar planes", role: "group", "aria-label": "Plane", hidden: true });
  /** The chosen index along each axis, by its letter. */
  position = {};
  #moved;

  constructor(moved) {
    this.#moved = moved;
  }

  /** Starts in the middle of each `{letter, title, length}`. */
  show(axes = []) {
    this.position = {};
    this.node.hidden = axes.length === 0;
    this.node.replaceChildren(...axes.map((axis) => this.#slider(axis)));
  }

  #slider({ letter, title, length }) {
    const place = element("span", { class: "hint" });
    const input = element("input", { type: "range", min: 1, max: length, "data-axis": letter, "aria-label": title });
    const read = () => {
      this.position[letter] = input.valueAsNumber - 1;
      place.textContent = `${input.value} of ${length}`;
    };
    input.value = (length >> 1) + 1;
    input.addEventListener("input", () => {
      read();
      this.#moved();
    });
    read();
    return element("div", {}, element("span", {}, title), input, place);
  }
}
