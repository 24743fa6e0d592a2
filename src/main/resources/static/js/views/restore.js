// The Restore view: a file or a sample goes in, and the service's answer comes out beside it.
import { postWithProgress } from "../api/client.js";
import { preview, previewLike } from "../media/preview.js";
import { SAMPLES } from "../samples/samples.js";
import { button, byId, element, reveal } from "../ui/dom.js";
import { onFileChoice } from "../ui/files.js";
import { onSubmit } from "../ui/form.js";
import { Mask } from "../ui/mask.js";
import { Task } from "../ui/task.js";
import { counted, fileSize, rounded } from "../ui/text.js";
import { FoundKernel } from "./found-kernel.js";
import { RestoreForm } from "./restore-form.js";
import { createResult } from "./restore-result.js";
import { RestoreStage } from "./restore-stage.js";

export function createRestore() {
  const form = new RestoreForm();
  const task = new Task(byId("restore-task"));
  const stage = new RestoreStage(task);
  const result = createResult(repair);
  const foundKernel = new FoundKernel(byId("found-kernel"));
  let file = null;
  let before = null;
  let isSample = false;

  async function load(source, signal) {
    [file, before] = [source.file, null];
    byId("file-name").textContent = byId("file-name").title = file.name;
    byId("file-facts").textContent = fileSize(file.size);
    byId("restore-run").disabled = false;
    result.hide();
    stage.showData(null);
    const loaded = await preview(file, form.reading, signal);
    signal.throwIfAborted();
    before = loaded;
    stage.brush.mask = before.image && new Mask(before.image, source.strokes);
    form.suit(before);
    byId("file-facts").textContent = `${describe(before)} · ${fileSize(file.size)}`;
    stage.viewer.camera.fit();
    stage.showData(before);
  }

  async function restore(signal) {
    if (!before) await load({ file }, signal);
    task.progress("Uploading", 0);
    const { kernel } = form.blur.value;
    const mask = byId("mask-file").files[0] ?? (await stage.brush.mask?.toFile());
    const { options, reading } = form;
    const request = { route: "v1/restore", parts: { data: file, mask, kernel }, options };
    const answer = await postWithProgress(request, signal, task.following("Restoring"));
    // The result can be saved even if it then proves too large to display.
    result.show(request, answer, before.names);
    foundKernel.describe(answer.report.kernel);
    const after = await previewLike(before, answer.file, { ...reading, format: options.format }, signal);
    signal.throwIfAborted();
    reveal(byId("restore-stage"));
    await stage.showResult(after, request, answer.report, signal);
    if (foundKernel.isShown) {
      task.progress("Drawing the kernel", 1);
      await foundKernel.draw(request, signal);
    }
    return `Restored in ${rounded(answer.report.seconds, 2)} s.`;
  }

  /** The finding's button goes with the old report, so the focus moves to one that stays. */
  function repair(finding) {
    form.adopt(finding);
    byId("restore-run").focus({ preventScroll: true });
    form.node.requestSubmit();
  }

  /** A sample brings its own settings and takes them away again. A user's stay for the next file, but for the mask. */
  function startWith(sample) {
    if (sample || isSample) form.reset();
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
      form.blur.set(source.blur);
      await load(source, signal);
      return restore(signal);
    });
  }

  byId("samples").append(...SAMPLES.map((sample) => sampleButton(sample, () => trySample(sample))));
  byId("reading").addEventListener("change", () => file && read(file));
  onFileChoice(byId("restore-file"), [byId("restore-open"), byId("restore-browse")], open);
  onSubmit(form.node, () => task.run("Uploading", restore));
  return { open };
}

function sampleButton({ id, title, hint, thumbnail }, click) {
  const node = button(thumbnail(), click, { "data-sample": id, "aria-pressed": "false" });
  node.append(element("span", {}, title, element("span", { class: "hint" }, hint)));
  return node;
}

function describe({ image, axes = [], range, channels, rate }) {
  if (channels) {
    const length = rate ? `${rounded(channels[0].length / rate)} s` : counted(channels[0].length, "sample");
    return `${length} · ${counted(channels.length, "channel")}`;
  }
  const planes = axes.length > 0 ? ` · ${axes.reduce((count, { length }) => count * length, 1)} planes` : "";
  return `${image.width} × ${image.height}${planes}${range ? ` · shown from ${rounded(range[0])} to ${rounded(range[1])}` : ""}`;
}
