// Turns a file into something to draw. What a browser cannot read, /v1/degrade converts.
// A picture is `{kind: "image", image, exact?, range?}`, where `exact` says that the image holds the file's own
// samples. With a range come its further `axes`, and `at(position)` for the image of any plane.
// A signal is `{kind: "signal", channels, names, rate, sound}`.
import { postForAnswer } from "../api/client.js";
import { blank, fromLevels, pixelsOf } from "./canvas.js";
import { columnNames } from "./column-names.js";
import { readNpy } from "./npy.js";
import { furtherAxes, layoutOf, planeOf } from "./stack.js";
import { sampleRateOf } from "./wav.js";

const HEAD_BYTES = 1 << 16;

/** Below this level a deep picture, such as 12 bits stored in 16, is stretched for display. */
const DARK = 80;

/** How WAV, AIFF, FLAC and MP3 files begin, and the arrays whose numbers have no white. */
const SOUND = /^(.{8}(WAVE|AIF[FC])|fLaC|ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/s;
const ARRAY = /^(.NUMPY|SIMPLE {2}=)/s;
const TIFF = /^(II|MM)/;

/** A negative value this many times further from the others than they spread, such as -9999, marks cells without data. */
const APART = 2;

/** `reading` holds the options that say how to read the file. */
export async function preview(file, reading, signal) {
  const source = await sourceOf(file, reading, signal);
  const direct = await decodeDirectly(source);
  if (direct) return { kind: "image", image: direct, exact: true };
  const converted = await source.convert({}, "image/png, application/x-npy;q=0.5");
  if (source.stated.axes?.includes("y")) return stretched(await floats(source), source);
  if (converted.type === "image/png") {
    const image = await createImageBitmap(converted);
    const unscaled = ARRAY.test(source.magic) || reading.kind === "image";
    if (unscaled || isDark(image)) return stretched(await floats(source), source);
    const cube = TIFF.test(source.magic) && (await floats(source));
    return cube && cube.values.some((value) => value < 0) ? stretched(cube, source) : { kind: "image", image };
  }
  const array = (await readNpy(converted)) ?? (await floats(source));
  return array.shape.length === 3 ? stretched(array, source) : signalOf(array, source);
}

/** A result, drawn like the preview `original`. In another format it may have other units, and has no dialect. */
export async function previewLike(original, file, { format, ...reading }, signal) {
  const axes = format === "npy" && reading.axes ? { axes: reading.axes } : {};
  const source = await sourceOf(file, format ? { kind: original.kind, ...axes } : reading, signal);
  if (original.kind === "signal") return signalOf(await floats(source), source);
  if (original.range) {
    const array = await floats(source);
    return stretched(array, { ...source, stated: original.stated }, format ? undefined : original.range);
  }
  const direct = await decodeDirectly(source);
  if (direct) return { kind: "image", image: direct, exact: true };
  return { kind: "image", image: await createImageBitmap(await source.convert({ format: "png" })) };
}

async function sourceOf(file, reading, signal) {
  const head = await file.slice(0, HEAD_BYTES).arrayBuffer();
  const source = {
    file,
    head,
    named: Boolean(reading.axes),
    /** The report of the last conversion, which says what the axes are. */
    stated: {},
    magic: new TextDecoder("latin1").decode(head),
    async convert(options, accept) {
      const request = { route: "v1/degrade", parts: { data: file }, options: { ...reading, ...options } };
      const answer = await postForAnswer(request, signal, accept);
      source.stated = answer.report ?? {};
      return answer.file;
    },
  };
  return source;
}

/** Browsers turn a JPEG upright as the service does, but differ on the orientation of a PNG. */
async function decodeDirectly({ file, magic }) {
  const plainPng = magic.startsWith("PNG", 1) && magic.charCodeAt(24) <= 8 && !magic.includes("eXIf");
  return plainPng || magic.startsWith("\xff\xd8") ? createImageBitmap(file).catch(() => null) : null;
}

async function floats(source) {
  const convert = async (depth) => readNpy(await source.convert({ format: "npy", depth }));
  return (await convert()) ?? convert("float64");
}

function isDark(image) {
  const context = blank(128, 128);
  context.drawImage(image, 0, 0, 128, 128);
  return pixelsOf(context).data.every((level, i) => i % 4 === 3 || level < DARK);
}

function stretched({ shape, values }, source, range = rangeOf(values)) {
  const [low, high] = range;
  const layout = layoutOf(shape, source.stated, source.named);
  const at = (position) => {
    const { rows, columns, value } = planeOf(values, layout, position);
    return fromLevels(columns, rows, (i, colour) => (255 * (value(i, colour) - low)) / (high - low));
  };
  return { kind: "image", image: at(), range, at, axes: furtherAxes(layout), layout, stated: source.stated };
}

function rangeOf(values) {
  let [lowest, next, high] = [Infinity, Infinity, -Infinity];
  for (const value of values) {
    if (value < lowest) [lowest, next] = [value, lowest];
    else if (value > lowest && value < next) next = value;
    if (value > high) high = value;
  }
  const low = lowest < 0 && high > next && next - lowest > APART * (high - next) ? next : lowest;
  return high > low ? [low, high] : [low - 1, low + 1];
}

async function signalOf({ shape, values }, source) {
  const channelsFirst = source.stated.axes === "cn";
  const [length, count = 1] = channelsFirst ? shape.toReversed() : shape;
  const channels = Array.from({ length: count }, (_, channel) => {
    const samples = new Float64Array(length);
    for (let i = 0; i < length; i++) samples[i] = values[channelsFirst ? channel * length + i : i * count + channel];
    return samples;
  });
  // Browsers play only some formats, but all of them play this one.
  const sound = SOUND.test(source.magic) ? await source.convert({ format: "wav", depth: "int16" }) : null;
  const rate = sound && (await sampleRateOf(sound));
  return { kind: "signal", channels, rate, sound, names: rate ? null : columnNames(source.head, channels) };
}
