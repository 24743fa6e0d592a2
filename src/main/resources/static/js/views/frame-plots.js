// Draws an answer of /v1/frames/describe.
import { byId, factList } from "../ui/dom.js";
import { Plot, seriesColour } from "../ui/plot.js";
import { counted, rounded } from "../ui/text.js";

/** `side` is "analysis" or "synthesis". */
export function drawDescription(description, side) {
  const { tight, frameBounds, redundancy, packets = [] } = description;
  const filters = description[side];
  const waveforms = filters.map(
    ({ waveform, vanishingMoments, symmetry }, i) =>
      new Plot({
        title: i === 0 ? "Scaling function" : `Channel ${i}`,
        note: [
          i === 0 ? "Low-pass" : counted(vanishingMoments, "vanishing moment"),
          symmetry === "none" ? "no symmetry" : symmetry,
        ].join(", "),
        series: [{ ...waveform, colour: seriesColour(i) }],
        window: support([waveform]),
      }),
  );
  const responses = [magnitudes("Filters", filters, (i) => `Channel ${i}`)];
  if (packets.length > 0) {
    waveforms.push(
      ...[1, packets.length >> 1]
        .filter((index, i) => i === 0 || index > 1)
        .map((index) => packetPlot(packets[index], index)),
    );
    responses.push(magnitudes(`The ${packets.length} packets of the last level`, packets, () => null));
  }
  byId("frame-waveforms").replaceChildren(...waveforms.map((plot) => plot.node));
  byId("frame-responses").replaceChildren(...responses.map((plot) => plot.node));
  byId("frame-facts").replaceChildren(
    factList([
      ["Tight", tight ? "Yes" : "No"],
      ["Frame bounds", `${rounded(frameBounds.lower)} and ${rounded(frameBounds.upper)}`],
      ["Channels", filters.length],
      ...Object.entries(redundancy).map(([kind, value]) => [`Redundancy, ${kind}`, rounded(value)]),
    ]),
  );
}

function magnitudes(title, filters, name) {
  const series = filters.map(({ magnitude }, i) => ({ ...magnitude, colour: seriesColour(i), name: name(i) }));
  return new Plot({ title: `${title}: magnitude by cycles per sample`, series });
}

function packetPlot({ real, imag }, index) {
  const curves = imag ? [real, imag] : [real];
  return new Plot({
    title: `Packet ${index}`,
    note: imag ? "Real and imaginary parts" : "Of the last level",
    series: curves.map((curve, i) => ({ ...curve, colour: seriesColour(2 + i) })),
    window: support(curves),
  });
}

/** Where the curves can be told from zero, with a little room on each side. */
function support(curves) {
  const ends = curves.flatMap(({ start, step, values }) => {
    const floor = 0.004 * values.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
    const shows = (value) => Math.abs(value) >= floor;
    return [values.findIndex(shows) - 4, values.findLastIndex(shows) + 4].map((i) => start + i * step);
  });
  return [Math.min(...ends), Math.max(...ends)];
}
