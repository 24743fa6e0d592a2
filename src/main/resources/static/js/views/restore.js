// The Restore view: a file or a sample goes in, and the service's answer comes out beside it.
import { catalogue, postWithProgress } from "../api/client.js";
import { preview, previewLike } from "../media/preview.js";
import { SAMPLES } from "../samples/samples.js";
import { BlurField } from "../ui/blur-field.js";
import { Brush } from "../ui/brush.js";
import { button, byId, element, reveal } from "../ui/dom.js";
import { onFileChoice } from "../ui/files.js";
import { onSubmit, readOptions } from "../ui/form.js";
import { Mask } from "../ui/mask.js";
import { SignalView } from "../ui/signal-view.js";
import { errorBox, Task } from "../ui/task.js";
import { counted, fileSize, METHODS, rounded } from "../ui/text.js";
import { Viewer } from "../ui/viewer.js";
import { createResult } from "./restore-result.js";

export function createRestore() {
  const form = byId("restore-form");
  const task = new Task(byId("restore-task"));
  const blurField = new BlurField(byId("restore-blur"), "Blur to undo");
  const viewer = new Viewer("Your picture");
  const brush = new Brush(viewer);
  const signals = new SignalView();
  const result = createResult();
  let file = null;
  let before = null;
  let isSample = false;

  function display(after) {
    byId("restore-empty").hidden = before !== null;
    viewer.node.hidden = before?.kind !== "image";
    if (before?.kind === "signal") signals.show(before, after);
    else signals.hide();
    if (before?.kind === "image") viewer.show(before.image, after?.image);
  }

  async function load(source, signal) {
    [file, before] = [source.file, null];
    byId("file-name").textContent = byId("file-name").title = file.name;
    byId("file-facts").textContent = fileSize(file.size);
    byId("restore-run").disabled = false;
    brush.activate(false);
    result.hide();
    display();
    const loaded = await preview(file, readingOptions(), signal);
    signal.throwIfAborted();
    before = loaded;
    brush.mask = before.image && new Mask(before.image, source.strokes);
    blurField.suit(before.kind);
    byId("file-facts").textContent = `${describe(before)} · ${fileSize(file.size)}`;
    viewer.camera.fit();
    display();
  }

  async function restore(signal) {
    if (!before) await load({ file }, signal);
    task.progress("Uploading", 0);
    const { blur, kernel } = blurField.value;
    const mask = byId("mask-file").files[0] ?? (await brush.mask?.toFile());
    const options = { ...readOptions(form), ...readingOptions(), ...(blur && { blur }) };
    const request = { route: "v1/restore", parts: { data: file, mask, kernel }, options };
    const answer = await postWithProgress(request, signal, task.following("Restoring"));
    // The result can be saved even if it then proves too large to display.
    result.show(request, answer);
    const after = await previewLike(before, answer.file, { ...readingOptions(), format: options.format }, signal);
    signal.throwIfAborted();
    brush.activate(false);
    display(after);
    reveal(byId("restore-stage"));
    return `Restored in ${rounded(answer.report.seconds, 2)} s.`;
  }

  /** A sample brings its own settings and takes them away again. A user's stay for the next file, but for the mask. */
  function startWith(sample) {
    if (sample || isSample) {
      form.reset();
      blurField.set();
    }
    isSample = sample !== null;
    byId("mask-file").value = "";
    for (const choice of byId("samples").children)
      choice.setAttribute("aria-pressed", choice.dataset.sample === sample?.id);
  }

  function open(chosen) {
    startWith(null);
    byId("reading")
      .querySelectorAll("[name]")
      .forEach((control) => (control.value = ""));
    read(chosen);
  }

  function read(chosen) {
    task.run("Opening", async (signal) => {
      await load({ file: chosen }, signal);
      return "Ready to restore.";
    });
  }

  function trySample(sample) {
    task.run("Making the sample", async (signal) => {
      const source = await sample.make(signal);
      signal.throwIfAborted();
      startWith(sample);
      blurField.set(source.blur);
      await load(source, signal);
      return restore(signal);
    });
  }

  byId("samples").append(...SAMPLES.map((sample) => sampleButton(sample, () => trySample(sample))));
  byId("restore-stage").append(viewer.node, signals.node);
  form.elements.method.append(...Object.entries(METHODS).map(([method, title]) => new Option(title, method)));
  byId("advanced").addEventListener("toggle", () => listPresets(form.elements.frame));
  byId("reading").addEventListener("change", () => file && read(file));
  onFileChoice(byId("restore-file"), [byId("restore-open"), byId("restore-browse")], open);
  onSubmit(form, () => task.run("Uploading", restore));
  return { open };
}

function readingOptions() {
  const { columns, ...options } = readOptions(byId("reading"));
  return columns ? { ...options, columns: columns.split(",").map((name) => name.trim()) } : options;
}

function sampleButton({ id, title, hint, thumbnail }, click) {
  const node = button(thumbnail(), click, { "data-sample": id, "aria-pressed": "false" });
  node.append(element("span", {}, title, element("span", { class: "hint" }, hint)));
  return node;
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

function describe({ image, bands, range, channels, rate }) {
  if (channels) {
    const length = rate ? `${rounded(channels[0].length / rate)} s` : counted(channels[0].length, "sample");
    return `${length} · ${counted(channels.length, "channel")}`;
  }
  const band = bands > 1 && bands !== 3 ? ` · band ${(bands >> 1) + 1} of ${bands}` : "";
  return `${image.width} × ${image.height}${band}${range ? ` · shown from ${rounded(range[0])} to ${rounded(range[1])}` : ""}`;
}
