import { catalogue } from "../api/client.js";
import { BlurField } from "../ui/blur-field.js";
import { byId } from "../ui/dom.js";
import { readOptions } from "../ui/form.js";
import { RepairField } from "../ui/repair-field.js";
import { errorBox } from "../ui/task.js";
import { METHODS } from "../ui/text.js";

/** The options of a restoration, as the form spells them. */
export class RestoreForm {
  node = byId("restore-form");
  blur = new BlurField(byId("restore-blur"), "Blur to undo", { canFind: true });
  #repair = new RepairField(byId("restore-repair"));

  constructor() {
    const { method, frame, strength } = this.node.elements;
    const slider = byId("strength-slider");
    method.append(...Object.entries(METHODS).map(([name, title]) => new Option(title, name)));
    byId("advanced").addEventListener("toggle", () => listPresets(frame));
    slider.addEventListener("input", () => (strength.value = slider.value));
    strength.addEventListener("input", () => (slider.value = strength.value || 1));
  }

  /** Those that say how to read the file. */
  get reading() {
    const { columns, ...options } = readOptions(byId("reading"));
    return columns ? { ...options, columns: columns.split(",").map((name) => name.trim()) } : options;
  }

  /** Without those that are at their defaults. */
  get options() {
    const { strength = 1, scale, ...named } = readOptions(this.node);
    const { blur } = this.blur.value;
    return {
      ...named,
      ...this.reading,
      ...this.#repair.value,
      ...(strength !== 1 && { strength }),
      ...(blur && { blur }),
      ...(scale && !byId("restore-scale").hidden && { scale: Number(scale) }),
    };
  }

  suit(preview) {
    this.blur.suit(preview.kind);
    this.#repair.suit(preview);
    byId("restore-scale").hidden = preview.kind !== "image";
  }

  reset() {
    this.node.reset();
    this.blur.set();
  }

  /** Enters the options of a finding, and unfolds the fields that change. */
  adopt({ kind, options: { repair, blur, ...others } }) {
    if (repair) this.#repair.add(repair);
    if (blur) this.blur.set({ type: blur });
    for (const [name, value] of Object.entries(others)) {
      const control = this.node.elements[name];
      control.value = value;
      control.closest("details")?.setAttribute("open", "");
    }
    // At strength 0 neither of these is repaired, whatever the other options are.
    if (["noise", "compression"].includes(kind) && this.options.strength === 0)
      this.node.elements.strength.value = byId("strength-slider").value = 1;
  }
}

async function listPresets(select) {
  if (!byId("advanced").open || select.length > 1) return;
  byId("advanced").querySelector(".error")?.remove();
  try {
    const { presets } = await catalogue();
    select.replaceChildren(select.options[0], ...presets.map(({ name }) => new Option(name, name)));
  } catch (error) {
    byId("advanced").append(errorBox(error));
  }
}
