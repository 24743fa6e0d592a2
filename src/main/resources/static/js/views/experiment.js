// The Experiment view: degrades a clean picture, restores it in several ways, and measures each.
import { catalogue, postForFile, postForJson, postWithProgress, Problem } from "../api/client.js";
import { harbour } from "../samples/harbour.js";
import { cleanPicture } from "../samples/samples.js";
import { BlurField } from "../ui/blur-field.js";
import { byId, element, reveal } from "../ui/dom.js";
import { onFileChoice } from "../ui/files.js";
import { onSubmit, readOptions } from "../ui/form.js";
import { Task } from "../ui/task.js";
import { blurText, METHODS } from "../ui/text.js";
import { Viewer } from "../ui/viewer.js";
import { ScoreTable } from "./score-table.js";

const TICKED = ["Packet shrinkage", "BM3D", "Automatic", "T4.0"];

export function createExperiment() {
  const form = byId("experiment-form");
  const task = new Task(byId("experiment-task"));
  const blurField = new BlurField(byId("experiment-blur"), "Blur");
  const viewer = new Viewer("The experiment's picture");
  const table = new ScoreTable(byId("experiment-rows"));
  const contenders = [];
  let clean = null;

  function offer(group, label, name, options) {
    const box = element("input", { type: "checkbox", value: label, checked: TICKED.includes(label) });
    contenders.push({ box, name, options });
    byId(group).append(element("label", {}, box, label));
  }

  async function run(signal) {
    const chosen = contenders.filter(({ box }) => box.checked);
    if (chosen.length === 0)
      throw new Problem({ title: "Nothing to compare", detail: "Tick at least one method or frame." });
    const { noiseSigma, lost, seed, known } = readOptions(form);
    const { blur, kernel } = blurField.value;
    const reference = clean ?? (await cleanPicture());
    const degrade = (output) =>
      postForFile(
        {
          route: "v1/degrade",
          parts: { data: reference, kernel },
          options: { blur, noiseSigma, missingFraction: lost / 100, seed, output },
        },
        signal,
      );
    const measure = (data) => postForJson({ route: "v1/compare", parts: { data, reference } }, signal);
    const data = await degrade("data");
    const mask = lost > 0 ? await degrade("mask") : null;
    const [degraded, original, baseline] = await Promise.all([
      createImageBitmap(data),
      createImageBitmap(reference),
      measure(data),
    ]);

    table.clear();
    table.add("Degraded", baseline, () => viewer.show(degraded, original, ["Degraded", "Original"]));
    byId("experiment-damage").textContent = [
      `Noise σ = ${noiseSigma}`,
      blur && blurText(blur),
      kernel?.name,
      lost > 0 && `${lost}% lost`,
    ]
      .filter(Boolean)
      .join(" · ");
    byId("experiment-results").hidden = false;
    for (const [i, { name, options }] of chosen.entries()) {
      const progress = ({ fraction }) =>
        task.progress(`${name}, ${i + 1} of ${chosen.length}`, (i + fraction) / chosen.length);
      const request = {
        route: "v1/restore",
        parts: { data, mask, kernel },
        options: { ...options, blur, ...(known && { noiseSigma }) },
      };
      try {
        const { file, report } = await postWithProgress(request, signal, progress);
        const [restored, scores] = await Promise.all([createImageBitmap(file), measure(file)]);
        signal.throwIfAborted();
        table.add(name, { ...scores, seconds: report.seconds }, () =>
          viewer.show(degraded, restored, ["Degraded", name]),
        );
      } catch (error) {
        signal.throwIfAborted();
        table.addFailure(name, error);
      }
    }
    table.showBest();
    reveal(byId("experiment-results"));
    return "Finished.";
  }

  function open(file) {
    task.run("Opening", async (signal) => {
      const png = await postForFile(
        { route: "v1/degrade", parts: { data: file }, options: { kind: "image", format: "png", depth: "uint8" } },
        signal,
      );
      viewer.show(await createImageBitmap(png));
      clean = png;
      byId("experiment-name").textContent = file.name;
      byId("experiment-results").hidden = true;
    });
  }

  function show() {
    if (byId("experiment-frames").elements.length > 0) return;
    task.run("Loading the frames", async (signal) => {
      const { presets } = await catalogue(signal);
      signal.throwIfAborted();
      presets.forEach(({ name }) => offer("experiment-frames", name, `${METHODS.sbi}, ${name}`, { frame: name }));
    });
  }

  offer("experiment-methods", "Automatic", "Automatic", {});
  for (const quality of ["fast", "best"])
    offer("experiment-methods", `Automatic, ${quality}`, `Automatic, ${quality}`, { quality });
  for (const [method, title] of Object.entries(METHODS)) offer("experiment-methods", title, title, { method });
  byId("experiment-stage").append(viewer.node);
  viewer.show(harbour());
  onFileChoice(byId("experiment-file"), [byId("experiment-open")], open);
  onSubmit(form, () => task.run("Degrading", run));
  return { open, show };
}
