import { postForJson } from "../api/client.js";
import { blank, fromLevels } from "../media/canvas.js";
import { preview } from "../media/preview.js";

const BAR_HEIGHT = 32;

/** The real weights of `{blur}` or `{kernel}`, as `{canvas, size}`. They are what the service makes of an impulse. */
export async function kernelPicture({ blur, kernel }, isSignal, signal) {
  const side = 2 * Math.ceil((kernel ? await reachOfFile(kernel, isSignal, signal) : reachOf(blur)) + 1) + 1;
  const line = (on) => Array.from({ length: side }, (_, i) => (on && i === side >> 1 ? 1 : 0));
  const impulse = new Blob([JSON.stringify(isSignal ? line(true) : line(true).map(line))]);
  const request = {
    route: "v1/degrade",
    parts: { data: impulse, kernel },
    options: { blur, boundary: "zero", format: "json" },
  };
  const weights = (await postForJson(request, signal)).data.flat();
  const peak = weights.reduce((a, b) => Math.max(a, b));
  const span = (axis) =>
    new Set(weights.flatMap((weight, i) => (Math.abs(weight) > 1e-6 * peak ? [axis(i)] : []))).size;
  const columns = span((i) => i % side);
  if (isSignal) return { canvas: bars(weights, peak), size: `${columns} taps` };
  return {
    canvas: fromLevels(side, side, (i) => (255 * weights[i]) / peak),
    size: `${columns} × ${span((i) => Math.floor(i / side))}`,
  };
}

/** How far from its centre a kernel goes. */
function reachOf({ sigma, radius, length, size }) {
  return sigma ? 3 * sigma : (radius ?? (length ?? size) / 2);
}

async function reachOfFile(kernel, isSignal, signal) {
  const { image, channels } = await preview(kernel, {}, signal);
  const longest = image ? Math.max(image.width, image.height) : Math.max(channels.length, channels[0].length);
  // The service refuses a larger kernel and says why, which it should not take a huge impulse to learn.
  return Math.min(longest, isSignal ? Infinity : 1025) / 2;
}

function bars(weights, peak) {
  const context = blank(weights.length, BAR_HEIGHT);
  context.fillStyle = "#fff";
  weights.forEach((weight, i) => context.fillRect(i, BAR_HEIGHT, 1, -Math.round((0.85 * BAR_HEIGHT * weight) / peak)));
  return context.canvas;
}
