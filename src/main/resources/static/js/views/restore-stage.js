import { damageMarks } from "../media/marks.js";
import { removedPicture, removedSound, withoutGain } from "../media/removed.js";
import { writeWav } from "../media/wav.js";
import { Brush } from "../ui/brush.js";
import { button, byId, element } from "../ui/dom.js";
import { PlaneSliders } from "../ui/plane-sliders.js";
import { SignalView } from "../ui/signal-view.js";
import { rounded } from "../ui/text.js";
import { Viewer } from "../ui/viewer.js";

/** Shows the data, and beside it the result or what was removed. */
export class RestoreStage {
  viewer = new Viewer("Your picture");
  #signals = new SignalView();
  #planes = new PlaneSliders(() => this.#drawPicture());
  #task;
  #before = null;
  /** `{after, request}`, and `removed` once it has been asked for. */
  #outcome = null;
  #wantsRemoved = false;
  #switch = button("What was removed", () => this.#toggle(), { id: "show-removed", hidden: true });
  #legend = element("p", { id: "removed-legend", class: "hint", hidden: true });

  constructor(task) {
    this.#task = task;
    this.viewer.addControls(this.#switch);
    this.brush = new Brush(this.viewer);
    this.viewer.node.append(this.#planes.node, this.#legend);
    byId("restore-stage").append(this.viewer.node, this.#signals.node);
  }

  /** `before` is a preview, or null. */
  showData(before) {
    [this.#before, this.#outcome, this.#wantsRemoved] = [before, null, false];
    this.brush.activate(false);
    this.#planes.show(before?.axes);
    byId("restore-empty").hidden = before !== null;
    this.viewer.node.hidden = before?.kind !== "image";
    if (before?.kind === "signal") this.#signals.show(before);
    else this.#signals.hide();
    if (before?.kind === "image") this.#drawPicture();
  }

  /** The result shows at once. What needs another answer of the service follows, and then this resolves. */
  async showResult(after, request, report, signal) {
    const before = this.#before;
    this.brush.activate(false);
    if (before.kind === "image") {
      this.#outcome = { after, request };
      this.#drawPicture();
      if (this.#wantsRemoved) await this.#findRemoved(signal);
      return;
    }
    const level = withoutGain(after, report.gain);
    if (before.sound) {
      // A sound that is saved as a table or an array has no file to play.
      const sound = after.sound ?? writeWav(after.channels, before.rate, "after.wav");
      this.#signals.show(before, { ...level, sound }, removedSound(before, level));
    } else {
      this.#signals.show(before, level);
    }
    this.#task.progress("Marking the damage", 1);
    const marks = await damageMarks(request, report, signal);
    signal.throwIfAborted();
    if (marks) this.#signals.mark(marks);
  }

  /** During other work the wish is only noted, since a restoration that is under way will see to it. */
  #toggle() {
    this.#wantsRemoved = this.#switch.getAttribute("aria-pressed") !== "true";
    this.brush.activate(false);
    this.#drawPicture();
    if (this.#wantsRemoved && !this.#outcome.removed && !this.#task.isRunning)
      this.#task.run("Finding what was removed", (signal) => this.#findRemoved(signal));
  }

  async #findRemoved(signal) {
    const outcome = this.#outcome;
    outcome.removed = await removedPicture(this.#before, outcome.after, outcome.request, signal);
    signal.throwIfAborted();
    this.#drawPicture();
  }

  #drawPicture() {
    const removed = this.#wantsRemoved && this.#outcome.removed;
    this.#switch.hidden = !this.#outcome;
    this.#switch.setAttribute("aria-pressed", Boolean(removed));
    this.#legend.hidden = !removed;
    const shown = (picture) => (this.#planes.node.hidden ? picture?.image : picture?.at(this.#planes.position));
    const scale = this.#outcome?.request.options.scale;
    if (!removed)
      return this.viewer.show(shown(this.#before), shown(this.#outcome?.after), [
        "Before",
        scale ? `After, ${scale}×` : "After",
      ]);
    this.viewer.show(shown(this.#before), shown(removed), ["Before", "Removed"]);
    this.#legend.textContent =
      removed.limit > 0
        ? `Gray is no change, and black and white are changes of ${rounded(removed.limit, 2)} or more. ` +
          "If the scene shows in the grain, lower the strength."
        : "Nothing was removed.";
    if (scale) this.#legend.append(" This is the same restoration without the enlargement.");
  }
}
