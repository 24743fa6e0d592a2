// The samples of the Restore view. `make` gives a file, with the `blur` or the mask's `strokes` that belong to it.
import { postForFile } from "../api/client.js";
import { blank, fromLevels, pixelsOf, toPng } from "../media/canvas.js";
import { drawStroke } from "../ui/mask.js";
import { harbour } from "./harbour.js";
import { seeded } from "./random.js";
import { chimes, chimesFile, readings, readingsFile } from "./signals.js";

const SHAKE = { type: "motion", length: 15, angle: 30 };

export const SAMPLES = [
  {
    id: "noisy",
    title: "Noisy",
    hint: "Heavy grain",
    thumbnail: () => crop(noisy(30)),
    make: async () => ({ file: await toPng(noisy(30), "harbour-noisy.png") }),
  },
  { id: "blurred", title: "Blurred", hint: "Camera shake", thumbnail: () => crop(harbour(), 12), make: blurred },
  {
    id: "scratched",
    title: "Scratched",
    hint: "With its mask",
    thumbnail: () => crop(scratched()),
    make: async () => ({ file: await toPng(scratched(), "harbour-scratched.png"), strokes: scratches(2) }),
  },
  {
    id: "sound",
    title: "Sound",
    hint: "Hiss and clicks",
    thumbnail: () =>
      sparkline(
        chimes().filter((_, i) => i % 41 === 0),
        0,
        60,
      ),
    make: () => ({ file: chimesFile() }),
  },
  {
    id: "table",
    title: "Sensor log",
    hint: "Gaps and spikes",
    thumbnail: () =>
      sparkline(
        readings().map(([value]) => value),
        20,
        4.5,
      ),
    make: () => ({ file: readingsFile() }),
  },
];

export function cleanPicture() {
  return toPng(harbour(), "harbour.png");
}

function noisy(sigma) {
  const { width, height, data } = pixelsOf(harbour().getContext("2d"));
  const random = seeded(1);
  return fromLevels(width, height, (i, channel) => data[4 * i + channel] + sigma * random.gaussian());
}

/** The service blurs, so that the kernel is exactly the one that it will undo. */
async function blurred(signal) {
  const request = {
    route: "v1/degrade",
    parts: { data: await cleanPicture() },
    options: { blur: SHAKE, noiseSigma: 1.5 },
  };
  return { file: new File([await postForFile(request, signal)], "harbour-blurred.png"), blur: SHAKE };
}

function scratches(margin) {
  const random = seeded(8);
  return Array.from({ length: 22 }, () => {
    let [x, y, heading] = [random.between(40, 620), random.between(30, 410), random.between(0, 2 * Math.PI)];
    const points = Array.from({ length: Math.round(random.between(6, 26)) }, () => {
      heading += 0.14 * random.gaussian();
      return [(x += 9 * Math.cos(heading)), (y += 9 * Math.sin(heading))];
    });
    return { points, size: random.between(1.2, 3) + margin };
  });
}

function scratched() {
  const context = blank(harbour().width, harbour().height, { alpha: false });
  context.drawImage(harbour(), 0, 0);
  scratches(0).forEach((stroke) => drawStroke(context, stroke, "#fbf7ec"));
  return context.canvas;
}

/** A detail, averaged over `smear` shifted copies. */
function crop(picture, smear = 1) {
  const context = blank(128, 96);
  for (let copy = 0; copy < smear; copy++) {
    context.globalAlpha = 1 / (copy + 1);
    context.drawImage(picture, 324 + copy, 12 - copy / 2, 160, 120, 0, 0, 128, 96);
  }
  return context.canvas;
}

function sparkline(values, centre, gain) {
  const context = blank(128, 96);
  values.forEach((value, i) =>
    context[Number.isNaN(values[i - 1]) ? "moveTo" : "lineTo"](
      6 + (116 * i) / values.length,
      48 - gain * (value - centre),
    ),
  );
  context.strokeStyle = "#6479ea";
  context.lineJoin = "round";
  context.stroke();
  return context.canvas;
}
