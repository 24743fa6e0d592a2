import { element } from "./dom.js";
import { kernelPicture } from "./kernel-picture.js";
import { errorBox } from "./task.js";

/** For each type its title, and the attributes of an input for each member. */
const TYPES = {
  "": ["None", {}],
  auto: ["Find the blur", {}],
  gaussian: ["Gaussian (soft)", { sigma: { title: "Sigma", value: 1.5, min: 0.1, max: 100 } }],
  motion: [
    "Motion (shake)",
    { length: { title: "Length", value: 15, min: 1, max: 600 }, angle: { title: "Angle, °", value: 0 } },
  ],
  disk: ["Disk (out of focus)", { radius: { title: "Radius", value: 3, min: 0.5, max: 300 } }],
  box: ["Box", { size: { title: "Size", value: 5, min: 1, max: 600, step: 1 } }],
  file: ["Kernel from a file", {}],
};
const TYPING_PAUSE_MS = 150;

/** Chooses a blur and shows its kernel. */
export class BlurField {
  #isSignal = false;
  #inputs = {};
  #drawing = null;
  #type = element(
    "select",
    { class: "blur-type", change: () => this.set({ type: this.#type.value }) },
    ...Object.entries(TYPES).map(([type, [title]]) => new Option(title, type)),
  );
  #file = element("input", { type: "file", required: true });
  #fields = element("div", { class: "fields", input: () => this.#draw() });
  #figure = element("figure");
  #alert = element("div", { class: "wide", role: "alert" });
  #detail = element("div", { class: "blur-detail", hidden: true }, this.#fields, this.#figure, this.#alert);
  #automatic = this.#type.querySelector("[value=auto]");

  /** With `canFind`, the blur may be left for the service to find. */
  constructor(root, label, { canFind = false } = {}) {
    if (!canFind) this.#automatic.remove();
    root.append(element("label", {}, label, this.#type), this.#detail);
  }

  /** The option `blur` or the part `kernel`, or neither. */
  get value() {
    const type = this.#type.value;
    if (type === "file") return { kernel: this.#file.files[0] };
    if (type === "auto") return { blur: type };
    const members = Object.entries(this.#inputs).map(([name, input]) => [name, input.valueAsNumber]);
    return type ? { blur: { type, ...Object.fromEntries(members) } } : {};
  }

  set({ type = "", ...values } = {}) {
    this.#type.value = type;
    this.#inputs = {};
    const labels = Object.entries(TYPES[type][1]).map(([name, { title, ...attributes }]) => {
      this.#inputs[name] = element("input", {
        type: "number",
        step: "any",
        required: true,
        ...attributes,
        value: values[name] ?? attributes.value,
      });
      return element("label", {}, title, this.#inputs[name]);
    });
    this.#fields.replaceChildren(
      ...(type === "file" ? [element("label", { class: "wide" }, "Picture, table or NPY", this.#file)] : labels),
    );
    this.#detail.hidden = type === "" || type === "auto";
    this.#figure.replaceChildren();
    this.#draw();
  }

  /** A signal's kernel has one axis, and cannot be found. */
  suit(kind) {
    if (this.#isSignal === (kind === "signal")) return;
    this.#isSignal = this.#automatic.disabled = kind === "signal";
    if (this.#isSignal && this.#automatic.selected) this.set();
    this.#draw();
  }

  async #draw() {
    this.#drawing?.abort();
    const { signal } = (this.#drawing = new AbortController());
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    if (signal.aborted || this.#detail.hidden || this.#fields.querySelector(":invalid")) return;
    this.#alert.replaceChildren();
    try {
      const { canvas, size } = await kernelPicture(this.value, this.#isSignal, signal);
      Object.assign(canvas, { role: "img", ariaLabel: "The blur's kernel" });
      this.#figure.replaceChildren(canvas, element("figcaption", { class: "hint" }, size));
    } catch (error) {
      if (signal.aborted) return;
      this.#figure.replaceChildren();
      this.#alert.replaceChildren(errorBox(error));
    }
  }
}
