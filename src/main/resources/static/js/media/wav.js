// The little of WAV that the page needs.

/** A file of 16 bits from channels whose samples lie within ±`peak`. */
export function writeWav(channels, rate, name, peak = 1) {
  const frameBytes = 2 * channels.length;
  const view = new DataView(new ArrayBuffer(44 + frameBytes * channels[0].length));
  const text = (at, word) => new Uint8Array(view.buffer).set(new TextEncoder().encode(word), at);
  text(0, "RIFF");
  view.setUint32(4, view.byteLength - 8, true);
  text(8, "WAVEfmt ");
  view.setUint32(16, 16, true);
  view.setUint16(20, 1, true);
  view.setUint16(22, channels.length, true);
  view.setUint32(24, rate, true);
  view.setUint32(28, frameBytes * rate, true);
  view.setUint16(32, frameBytes, true);
  view.setUint16(34, 16, true);
  text(36, "data");
  view.setUint32(40, view.byteLength - 44, true);
  const pcm = new Int16Array(view.buffer, 44);
  channels.forEach((samples, channel) => quantise(samples, 32767 / peak, pcm.subarray(channel), channels.length));
  return new File([view], name, { type: "audio/wav" });
}

function quantise(samples, scale, pcm, stride) {
  for (let i = 0; i < samples.length; i++) {
    const level = Math.floor(samples[i] * scale + 0.5);
    pcm[i * stride] = level > 32767 ? 32767 : level < -32767 ? -32767 : level;
  }
}

/** The sample rate of a WAV file that the service wrote, which begins with its format. */
export async function sampleRateOf(file) {
  return new DataView(await file.slice(24, 28).arrayBuffer()).getUint32(0, true);
}
