import { Problem } from "../api/client.js";
import { byId, element } from "../ui/dom.js";
import { titled } from "../ui/text.js";

const EXAMPLE_BANK = [
  [0.3536, 0.7071, 0.3536],
  [0.5, 0, -0.5],
  [-0.3536, 0.7071, -0.3536],
];

/** The choice of a frame, built from the service's catalogue. */
export class FrameForm {
  #families;
  #fields = [];

  constructor({ families, presets }) {
    const [family, preset] = [byId("frame-family"), byId("frame-preset")];
    this.#families = families;
    family.append(...families.map(({ name, title }) => new Option(title, name)));
    preset.append(...presets.map(({ name }) => new Option(name, name)));
    family.addEventListener("change", () => {
      preset.value = "";
      this.set({ family: family.value });
    });
    preset.addEventListener(
      "change",
      () => preset.value && this.set(presets.find(({ name }) => name === preset.value).frame),
    );
    byId("frame-parameters").addEventListener("change", () => {
      preset.value = "";
      this.#hideUnused();
    });
  }

  set(frame) {
    const { summary, parameters } = this.#families.find(({ name }) => name === frame.family);
    byId("frame-family").value = frame.family;
    byId("frame-summary").textContent = summary;
    this.#fields = parameters.map((parameter) => {
      const control = controlFor(parameter, frame[parameter.name] ?? parameter.default);
      control.name = parameter.name;
      const wide = parameter.type === "filters";
      const label = element(
        "label",
        { class: wide && "wide", title: parameter.description },
        titled(parameter.name),
        control,
        wide && element("span", { class: "hint" }, parameter.description),
      );
      return { parameter, control, label };
    });
    byId("frame-parameters").replaceChildren(...this.#fields.map(({ label }) => label));
    this.#hideUnused();
  }

  /** The option `frame`. */
  get value() {
    const given = this.#fields.filter(({ control, label }) => !label.hidden && control.value.trim() !== "");
    return {
      family: byId("frame-family").value,
      ...Object.fromEntries(given.map((field) => [field.parameter.name, valueOf(field)])),
    };
  }

  #hideUnused() {
    const current = (name) => this.#fields.find(({ parameter }) => parameter.name === name).control.value;
    for (const { parameter, label } of this.#fields) {
      label.hidden = !Object.entries(parameter.onlyWhen ?? {}).every(([other, values]) =>
        values.includes(current(other)),
      );
    }
  }
}

function controlFor({ type, choices, minimum, maximum, step, required }, value) {
  if (type === "filters") {
    const example = `[${EXAMPLE_BANK.map((taps) => JSON.stringify(taps)).join(",\n ")}]`;
    return element("textarea", { rows: 4, spellcheck: "false" }, required ? example : "");
  }
  const listed = type === "boolean" ? [false, true] : choices;
  if (listed)
    return element("select", {}, ...listed.map((choice) => new Option(choice, choice, false, choice === value)));
  return element("input", {
    type: "number",
    min: minimum,
    max: maximum,
    step: type === "number" ? "any" : step,
    value,
    placeholder: "Automatic",
  });
}

function valueOf({ parameter: { name, type }, control: { value } }) {
  if (type === "choice") return value;
  if (type === "integer" || type === "number") return Number(value);
  try {
    return JSON.parse(value);
  } catch (error) {
    throw new Problem({ title: `${titled(name)} must be JSON`, detail: error.message });
  }
}
