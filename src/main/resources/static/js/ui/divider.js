import { clamp } from "./camera.js";
import { element } from "./dom.js";

const STEPS = {
  ArrowLeft: -2,
  ArrowDown: -2,
  ArrowRight: 2,
  ArrowUp: 2,
  PageDown: -10,
  PageUp: 10,
  Home: -100,
  End: 100,
};

/** The slider between before and after. */
export class Divider {
  node = element("div", {
    class: "divider",
    role: "slider",
    tabindex: 0,
    "aria-label": "Divider between before and after",
    "aria-valuemin": 0,
    "aria-valuemax": 100,
  });
  percent = 50;

  constructor(changed) {
    const move = (percent) => {
      this.set(percent);
      changed();
    };
    this.node.addEventListener("pointerdown", (event) => this.node.setPointerCapture(event.pointerId));
    this.node.addEventListener("pointermove", (event) => {
      if (!this.node.hasPointerCapture(event.pointerId)) return;
      const { left, width } = this.node.parentElement.getBoundingClientRect();
      move((100 * (event.clientX - left)) / width);
    });
    this.node.addEventListener("keydown", (event) => {
      if (!STEPS[event.key]) return;
      event.preventDefault();
      move(this.percent + STEPS[event.key]);
    });
    this.set(this.percent);
  }

  set(percent) {
    this.percent = clamp(percent, 0, 100);
    this.node.style.left = `${this.percent}%`;
    this.node.setAttribute("aria-valuenow", Math.round(this.percent));
  }
}
