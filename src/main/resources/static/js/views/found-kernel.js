import { postForFile } from "../api/client.js";
import { fromLevels } from "../media/canvas.js";
import { readNpy } from "../media/npy.js";
import { element } from "../ui/dom.js";
import { ObjectUrls } from "../ui/files.js";
import { capitalised, rounded } from "../ui/text.js";

const TITLES = {
  free: "Free-form",
  gaussian: "Gaussian (soft)",
  disk: "Disk (out of focus)",
  motion: "Straight motion",
};
const ROUND_TYPES = ["gaussian", "disk"];

/** The kernel that `blur=auto` found: in words, as a picture, and as a file to save. */
export class FoundKernel {
  #figure;
  #urls = new ObjectUrls();

  constructor(figure) {
    this.#figure = figure;
  }

  get isShown() {
    return !this.#figure.hidden;
  }

  /** Takes a report's `kernel`, if it has one. */
  describe({ type = "none", rows, columns, length, angle } = {}) {
    this.#urls.clear();
    this.#figure.hidden = type === "none";
    if (!this.isShown) return;
    this.#figure.replaceChildren(
      element(
        "figcaption",
        {},
        element("strong", {}, "The blur that was found"),
        element("span", {}, `${TITLES[type] ?? capitalised(type)}, ${columns} × ${rows}`),
        !ROUND_TYPES.includes(type) &&
          element("span", { class: "hint" }, `About ${rounded(length, 2)} pixels long, at ${Math.round(angle)}°`),
      ),
    );
  }

  /** A report has no weights, so the service repeats the search of the `request`. */
  async draw(request, signal) {
    const options = { ...request.options, output: "kernel", format: "npy", depth: "float32" };
    const file = await postForFile({ ...request, options }, signal);
    const { shape, values } = await readNpy(file);
    signal.throwIfAborted();
    const peak = values.reduce((a, b) => Math.max(a, b));
    const canvas = fromLevels(shape[1], shape[0], (i) => (255 * values[i]) / peak);
    this.#figure.prepend(Object.assign(canvas, { role: "img", ariaLabel: "The kernel that was found" }));
    this.#figure.lastChild.append(
      element("a", { href: this.#urls.add(file), download: "kernel.npy" }, "Save the kernel"),
    );
  }
}
