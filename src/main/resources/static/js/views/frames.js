// The Frames view: describes the chosen frame, and analyzes a picture or a signal in it.
import { catalogue, postForFile, postForJson } from "../api/client.js";
import { cleanPicture } from "../samples/samples.js";
import { chimesFile } from "../samples/signals.js";
import { byId } from "../ui/dom.js";
import { onFileChoice } from "../ui/files.js";
import { onSubmit } from "../ui/form.js";
import { Task } from "../ui/task.js";
import { Viewer } from "../ui/viewer.js";
import { FrameForm } from "./frame-form.js";
import { drawDescription } from "./frame-plots.js";

export function createFrames() {
  const form = byId("frames-form");
  const task = new Task(byId("frames-task"));
  // Smoothing would wipe out the stripes of the highest frequencies.
  const grid = new Viewer("The grid of waveforms", 1);
  const coefficients = new Viewer("The coefficients");
  let frameForm = null;
  let ownFile = null;

  async function draw(signal) {
    if (!frameForm) {
      const known = await catalogue(signal);
      signal.throwIfAborted();
      frameForm = new FrameForm(known);
      frameForm.set({ family: "packets", variant: "directional" });
    }
    const options = { frame: frameForm.value, levels: Number(byId("frame-levels").value) };
    const picture = async (viewer, file) => {
      const image = await createImageBitmap(file);
      signal.throwIfAborted();
      viewer.show(image);
    };

    const description = await postForJson({ route: "v1/frames/describe", options }, signal);
    byId("frame-figures").hidden = false;
    drawDescription(description, form.elements.side.value);
    const takesImages = "image" in description.redundancy;
    task.progress("Drawing the waveforms", 1 / 3);
    // Only some families have a grid. For the others the service falls back on the second type.
    const waveforms = await postForFile(
      { route: "v1/frames/describe", options },
      signal,
      "image/png, application/json;q=0.5",
    );
    byId("frame-grid").hidden = waveforms.type !== "image/png";
    if (!byId("frame-grid").hidden) await picture(grid, waveforms);

    task.progress("Analyzing", 2 / 3);
    const data = ownFile ?? (takesImages ? await cleanPicture() : chimesFile());
    byId("coefficients-name").textContent = data.name;
    try {
      await picture(
        coefficients,
        await postForFile({ route: "v1/analyze", parts: { data }, options }, signal, "image/png"),
      );
    } catch (error) {
      if (!signal.aborted) coefficients.node.hidden = true;
      throw error;
    }
  }

  function update() {
    task.run("Designing the frame", draw);
  }

  function open(file) {
    ownFile = file;
    update();
  }

  byId("frame-grid").append(grid.node);
  byId("frame-coefficients").append(coefficients.node);
  form.addEventListener("change", update);
  onSubmit(form, update);
  onFileChoice(byId("frames-file"), [byId("frames-open")], open);
  return { open, show: () => byId("frame-figures").hidden && update() };
}
