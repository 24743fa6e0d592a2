// Shows the view that the address names, and hands it the files that are dropped or pasted.
import { askForToken } from "./api/token.js";
import { byId } from "./ui/dom.js";
import { onFileArrival } from "./ui/files.js";
import { createExperiment } from "./views/experiment.js";
import { createFrames } from "./views/frames.js";
import { createReference } from "./views/reference.js";
import { createRestore } from "./views/restore.js";

/** Each is called once, and gives `show()` for every visit and `open(file)`, as far as it needs them. */
const FACTORIES = {
  restore: createRestore,
  experiment: createExperiment,
  frames: createFrames,
  reference: createReference,
};
const views = {};

function currentName() {
  const name = location.hash.slice(1);
  return Object.hasOwn(FACTORIES, name) ? name : "restore";
}

function route() {
  const name = currentName();
  for (const section of document.querySelectorAll("[data-view]")) {
    section.hidden = section.dataset.view !== name;
  }
  for (const link of document.querySelectorAll(".masthead nav a")) {
    if (link.hash === `#${name}`) {
      link.setAttribute("aria-current", "page");
      document.title = `${link.textContent} · Framelet`;
    } else {
      link.removeAttribute("aria-current");
    }
  }
  views[name] ??= FACTORIES[name]();
  views[name].show?.();
}

addEventListener("hashchange", () => {
  route();
  byId(`${currentName()}-title`).focus({ preventScroll: true });
});
byId("token-open").addEventListener("click", () => askForToken("Needed only if the service was started with one."));
onFileArrival(() => views[currentName()].open);
route();
