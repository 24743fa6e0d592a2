// The little of WAV that the page needs.

/** A mono file of 16 bits from samples within ±1. */
export function writeWav(samples, rate, name) {
  const view = new DataView(new ArrayBuffer(44 + 2 * samples.length));
  const text = (at, word) => new Uint8Array(view.buffer).set(new TextEncoder().encode(word), at);
  text(0, "RIFF");
  view.setUint32(4, view.byteLength - 8, true);
  text(8, "WAVEfmt ");
  view.setUint32(16, 16, true);
  view.setUint16(20, 1, true);
  view.setUint16(22, 1, true);
  view.setUint32(24, rate, true);
  view.setUint32(28, 2 * rate, true);
  view.setUint16(32, 2, true);
  view.setUint16(34, 16, true);
  text(36, "data");
  view.setUint32(40, 2 * samples.length, true);
  samples.forEach((sample, i) =>
    view.setInt16(44 + 2 * i, Math.round(32767 * Math.max(-1, Math.min(1, sample))), true),
  );
  return new File([view], name, { type: "audio/wav" });
}

/** The sample rate of a WAV file that the service wrote, which begins with its format. */
export async function sampleRateOf(file) {
  return new DataView(await file.slice(24, 28).arrayBuffer()).getUint32(0, true);
}
