import { element } from "./dom.js";
import { ObjectUrls } from "./files.js";

/** Players for versions of one sound. One plays at a time, and takes over at the place that the other had reached. */
export class Players {
  #urls = new ObjectUrls();
  node = element("div", { class: "players", hidden: true });

  /** A list of `[label, WAV file]` pairs, without those that have no file. */
  show(sounds) {
    this.node.replaceChildren();
    this.#urls.clear();
    for (const [label, file] of sounds.filter(([, file]) => file)) {
      const audio = element("audio", {
        controls: true,
        src: this.#urls.add(file, "audio/wav"),
        "aria-label": label,
        play: () => this.#takeOver(audio),
      });
      this.node.append(element("figure", {}, element("figcaption", { class: "hint" }, label), audio));
    }
    this.node.hidden = this.node.children.length === 0;
  }

  #takeOver(audio) {
    for (const other of this.node.querySelectorAll("audio")) {
      if (other === audio || other.paused) continue;
      other.pause();
      audio.currentTime = other.currentTime;
    }
  }
}
