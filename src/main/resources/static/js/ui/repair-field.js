import { element } from "./dom.js";

const IN_TIME = { clipping: "Clipping", dropouts: "Dropouts", hum: "Hum", drift: "Drift" };

/** For each kind of data, the words of `repair` with their titles. */
const REPAIRS = {
  image: { impulses: "Specks", compression: "JPEG blocks", stripes: "Stripes" },
  sound: { impulses: "Clicks", ...IN_TIME },
  signal: { impulses: "Spikes", ...IN_TIME },
};

/** Chooses what to repair besides the noise. */
export class RepairField {
  #root;
  #automatic = chip("auto", "Automatic", true);
  #kind = null;

  constructor(root) {
    this.#root = root;
    root.append(this.#automatic);
  }

  /** The option `repair`, or nothing for its default. */
  get value() {
    const words = [...this.#root.querySelectorAll(":checked")].map((box) => box.value);
    if (words.length === 0) return { repair: "none" };
    return words.join() === "auto" ? {} : { repair: words };
  }

  /** Offers the repairs that fit a preview. The ticks stay for as long as the kind of data does. */
  suit({ kind, sound }) {
    const wanted = sound ? "sound" : kind;
    if (wanted === this.#kind) return;
    this.#kind = wanted;
    while (this.#automatic.nextSibling) this.#automatic.nextSibling.remove();
    this.#root.append(...Object.entries(REPAIRS[wanted]).map(([word, title]) => chip(word, title)));
  }

  /** Ticks a word beside those that are ticked. */
  add(word) {
    const find = () => [...this.#root.elements].find((box) => box.value === word);
    if (!find()) this.#root.append(chip(word, word));
    find().checked = true;
  }
}

function chip(value, title, checked = false) {
  return element("label", {}, element("input", { type: "checkbox", value, checked }), title);
}
