// What a restoration took away: the data less the result, and 0 where the data had a gap.
import { postForFile } from "../api/client.js";
import { blank, fromLevels, pixelsOf } from "./canvas.js";
import { readNpy } from "./npy.js";
import { planeOf } from "./stack.js";
import { writeWav } from "./wav.js";

/** Black and white stand for this many times the root mean square, which leaves noise its shape. */
const DEVIATIONS = 3;

/** A result at the level of its original, where the service lowered it by the factor `gain`. */
export function withoutGain(after, gain = 1) {
  return gain === 1 ? after : { ...after, channels: after.channels.map((values) => values.map((v) => v / gain)) };
}

/** A WAV file, of two previews at one level. It is made quieter only if it would clip. */
export function removedSound(before, after) {
  const channels = before.channels.map(({ length }) => new Float32Array(length));
  const peaks = channels.map((removed, i) => subtract(before.channels[i], after.channels[i], removed));
  return writeWav(channels, before.rate, "removed.wav", Math.max(1, ...peaks));
}

/** Gives the largest magnitude in `removed`. */
function subtract(values, kept, removed) {
  let peak = 0;
  for (let i = 0; i < values.length; i++) {
    const change = values[i] - kept[i];
    if (Number.isNaN(change)) continue;
    removed[i] = change;
    if (Math.abs(change) > peak) peak = Math.abs(change);
  }
  return peak;
}

/**
 * Resolves to `{image, limit}`: middle gray is no change, and white is `limit` taken away. Where both previews hold
 * their files' own samples they are subtracted. Other previews are too coarse, so the service repeats the `request`.
 * An enlarged result cannot be subtracted at all, so its request is repeated at the size of the data.
 */
export async function removedPicture(before, after, request, signal) {
  const { scale = 1, ...unscaled } = request.options;
  if (scale === 1 && before.exact && after.exact) return amplified(difference(before.image, after.image));
  const options = { ...unscaled, output: "residual", format: "npy", depth: "float32" };
  return amplified(await readNpy(await postForFile({ ...request, options }, signal)), before.layout);
}

function difference(...images) {
  const { width, height } = images[0];
  const [before, after] = images.map((image) => {
    const context = blank(width, height);
    context.drawImage(image, 0, 0);
    return pixelsOf(context).data;
  });
  const values = new Int16Array(3 * width * height);
  for (let i = 0; i < width * height; i++) {
    if (before[4 * i + 3] === 0) continue;
    for (let channel = 0; channel < 3; channel++)
      values[3 * i + channel] = before[4 * i + channel] - after[4 * i + channel];
  }
  return { shape: [height, width, 3], values };
}

/** A plain picture's bands are gray or colours, and then perhaps alpha. An array has a `layout`, and may have many planes. */
function amplified({ shape: [rows, columns, bands = 1], values }, layout) {
  let [energy, peak] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    energy += values[i] * values[i];
    peak = Math.max(peak, Math.abs(values[i]));
  }
  const limit = Math.min(peak, DEVIATIONS * Math.sqrt(energy / values.length));
  const scale = limit > 0 ? 127 / limit : 0;
  const at = (position) => {
    const plane = layout
      ? planeOf(values, layout, position)
      : { rows, columns, value: (i, colour) => values[i * bands + (bands >= 3 ? colour : 0)] };
    return fromLevels(plane.columns, plane.rows, (i, colour) => 128 + scale * plane.value(i, colour));
  };
  return { image: at(), at, limit };
}
