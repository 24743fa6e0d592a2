import { clamp } from "./camera.js";
import { button, element } from "./dom.js";

const KEY_STEP = 8;

/** Paints a mask in a viewer. Its position and size are on screen, so zooming in makes it finer. */
export class Brush {
  mask = null;
  isActive = false;
  isDown = false;
  position = [0, 0];
  #viewer;
  #size = element("input", { type: "range", min: 2, max: 80, value: 14, input: () => this.#viewer.redraw() });
  #eraser = element("input", { type: "checkbox" });
  #switch = button("Paint a mask", () => this.activate(!this.isActive), { id: "paint", "aria-pressed": "false" });
  #tools = element(
    "div",
    { class: "tools" },
    element("label", { class: "inline" }, "Size", this.#size),
    element("label", { class: "inline" }, this.#eraser, "Erase"),
    button("Undo", () => this.#edit(() => this.mask.undo())),
    button("Clear", () => this.#edit(() => this.mask.clear())),
  );
  controls = [this.#tools, this.#switch];

  constructor(viewer) {
    this.#viewer = viewer;
    viewer.attach(this);
    this.activate(false);
  }

  activate(active) {
    this.isActive = active;
    this.lift();
    this.#switch.setAttribute("aria-pressed", active);
    this.#tools.hidden = !active;
    if (active) {
      this.position = this.#viewer.camera.middle;
      this.#viewer.focus();
    }
    this.#viewer.redraw();
  }

  press(position) {
    const { camera } = this.#viewer;
    this.position = position;
    this.isDown = true;
    this.mask.begin(
      camera.toPicture(position),
      Math.max(1, this.#size.valueAsNumber / camera.scale),
      this.#eraser.checked,
    );
  }

  move(position) {
    this.position = position;
    if (this.isDown) this.mask.extend(this.#viewer.camera.toPicture(position));
  }

  lift() {
    this.isDown = false;
  }

  toggle() {
    if (this.isDown) this.lift();
    else this.press(this.position);
  }

  /** Takes back the stroke that the first finger of a pinch began. */
  abandon() {
    if (this.isDown) this.mask.undo();
    this.lift();
  }

  /** At the viewport's edge the picture moves instead. */
  step(direction, fine) {
    const { camera } = this.#viewer;
    const wanted = this.position.map((value, axis) => value + direction[axis] * (fine ? 1 : KEY_STEP));
    const reached = wanted.map((value, axis) => clamp(value, 0, 2 * camera.middle[axis]));
    camera.pan(reached.map((value, axis) => value - wanted[axis]));
    this.move(reached);
  }

  /** Draws the mask through `place(image)`, and the brush's outline. */
  overlay(context, place) {
    context.globalAlpha = 0.6;
    if (this.mask?.layer) place(this.mask.layer);
    context.globalAlpha = 1;
    if (!this.isActive) return;
    context.arc(...this.position, this.#size.valueAsNumber / 2, 0, 2 * Math.PI);
    for (const [strokeStyle, lineWidth] of [
      ["#000", 3],
      ["#fff", 1.5],
    ]) {
      Object.assign(context, { strokeStyle, lineWidth }).stroke();
    }
  }

  #edit(change) {
    this.lift();
    change();
    this.#viewer.redraw();
  }
}
