import { screenContext } from "../media/canvas.js";
import { Camera, clamp } from "./camera.js";
import { Divider } from "./divider.js";
import { button, element } from "./dom.js";
import { attachGestures, ZOOM_STEP } from "./gestures.js";

const LOOKING = "Drag or use the arrow keys to move. Zoom with + and −, a pinch, or Ctrl and the wheel.";
const PAINTING =
  "Paint over the damage. On the keyboard, arrows move the brush (finely with Shift), and Space lowers or lifts it.";

/** A picture that can be zoomed, or two with a divider between them. An enlarged second one covers the first. */
export class Viewer {
  #before = null;
  #after = null;
  #brush = null;
  #pending = false;
  #crispFrom;
  #canvas = element("canvas", { tabindex: 0, role: "application" });
  #divider = new Divider(() => this.redraw());
  #tags = [element("span", { class: "tag" }), element("span", { class: "tag after" })];
  #viewport = element("div", { class: "viewport" }, this.#canvas, ...this.#tags, this.#divider.node);
  #zoom = element("span", { class: "zoom hint" });
  #help = element("p", { class: "hint" }, LOOKING);
  #toolbar = element("div", { class: "toolbar" });
  camera = new Camera(this.#viewport);
  node = element("div", { class: "viewer", hidden: true }, this.#toolbar, this.#viewport, this.#help);

  /** From the scale `crispFrom` on, pixels are drawn as squares. */
  constructor(label, crispFrom = 2) {
    this.#crispFrom = crispFrom;
    const control = (text, name, act) =>
      button(
        text,
        () => {
          act();
          this.redraw();
        },
        { "aria-label": name },
      );
    this.#toolbar.append(
      element(
        "div",
        {},
        control("−", "Zoom out", () => this.camera.zoomTo(this.camera.scale / ZOOM_STEP)),
        this.#zoom,
        control("+", "Zoom in", () => this.camera.zoomTo(this.camera.scale * ZOOM_STEP)),
        control("Fit", null, () => this.camera.fit()),
        control("1:1", null, () => this.camera.zoomTo(this.camera.density)),
      ),
    );
    this.#canvas.setAttribute("aria-label", label);
    this.#canvas.ariaDescribedByElements = [this.#help];
    attachGestures(
      this.#canvas,
      this.camera,
      () => (this.#brush?.isActive ? this.#brush : null),
      () => this.redraw(),
    );
    new ResizeObserver(() => this.redraw()).observe(this.#viewport);
  }

  /** While the brush is active, the viewer shows the first picture alone, under the mask. */
  attach(brush) {
    this.#brush = brush;
    this.addControls(...brush.controls);
  }

  addControls(...controls) {
    this.#toolbar.append(...controls);
  }

  focus() {
    this.#canvas.focus({ preventScroll: true });
  }

  show(before, after = null, labels = ["Before", "After"]) {
    if (!this.#after) this.#divider.set(50);
    [this.#before, this.#after] = [before, after];
    this.#tags.forEach((tag, i) => (tag.textContent = labels[i]));
    this.#viewport.style.aspectRatio = clamp(before.width / before.height, 0.8, 3);
    this.node.hidden = false;
    this.camera.frame(before);
    this.redraw();
  }

  redraw() {
    const painting = this.#brush?.isActive ?? false;
    const comparing = this.#after !== null && !painting;
    [this.#divider.node, ...this.#tags].forEach((node) => (node.hidden = !comparing));
    this.#help.textContent = painting ? PAINTING : LOOKING;
    this.#canvas.classList.toggle("painting", painting);
    this.#canvas.classList.toggle("captive", painting || this.camera.isZoomedIn);
    this.camera.density = comparing ? this.#after.width / this.#before.width : 1;
    this.#zoom.textContent = `${Math.round((100 * this.camera.scale) / this.camera.density)}%`;
    if (this.#pending) return;
    this.#pending = true;
    requestAnimationFrame(() => {
      this.#pending = false;
      if (this.#before && this.#viewport.clientWidth > 0) this.#draw();
    });
  }

  #draw() {
    const context = screenContext(this.#canvas);
    const { scale, origin } = this.camera;
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const size = [this.#before.width * scale, this.#before.height * scale];
    const place = (image) => {
      context.imageSmoothingEnabled = size[0] / image.width < this.#crispFrom;
      context.drawImage(image, ...origin, ...size);
    };
    context.imageSmoothingQuality = "high";
    place(this.#before);
    if (this.#divider.node.hidden) {
      this.#brush?.overlay(context, place);
      return;
    }
    const split = Math.round((width * this.#divider.percent) / 100);
    context.rect(split, 0, width, height);
    context.clip();
    context.clearRect(split, 0, width, height);
    place(this.#after);
  }
}
