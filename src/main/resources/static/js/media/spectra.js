// Short-time power spectra. Their cost follows the number of columns, and not the length of the sound.
import { fourierTransform } from "./fft.js";

const FRAME_SECONDS = 0.025;
const MOST_FRAMES_PER_COLUMN = 4;

/**
 * The spectra of `columns` equal stretches between the samples `from` and `to`, as `{bins, power}`. Column `c` starts at
 * `power[c * bins]`, and runs from 0 Hz to half the rate. Power is the mean over the channels and over Hann frames
 * spread evenly through the stretch; a sine of amplitude 1 has 1.
 */
export function spectra({ channels, rate }, from, to, columns) {
  const size = 2 ** Math.min(11, Math.max(6, Math.round(Math.log2(FRAME_SECONDS * rate))));
  const bins = size / 2 + 1;
  const stretch = (to - from) / columns;
  const frames = Math.min(MOST_FRAMES_PER_COLUMN, Math.ceil((2 * stretch) / size));
  const count = frames * channels.length;
  const hann = Float64Array.from({ length: size }, (_, i) => (4 / size) * Math.sin((Math.PI * i) / size) ** 2);
  const transform = fourierTransform(size);
  const [real, imag] = [new Float64Array(size), new Float64Array(size)];
  const power = new Float32Array(columns * bins);

  const cut = (target, column, index) => {
    target.fill(0);
    if (index >= count) return;
    const values = channels[Math.floor(index / frames)];
    const start = Math.round(from + stretch * (column + ((index % frames) + 0.5) / frames) - size / 2);
    const end = Math.min(size, values.length - start);
    for (let i = Math.max(0, -start); i < end; i++) target[i] = hann[i] * values[start + i] || 0;
  };

  for (let column = 0; column < columns; column++) {
    // Two real frames share a transform: for z = a + ib, |A(k)|² + |B(k)|² = (|Z(k)|² + |Z(-k)|²) / 2.
    for (let index = 0; index < count; index += 2) {
      cut(real, column, index);
      cut(imag, column, index + 1);
      transform(real, imag);
      for (let k = 0; k < bins; k++) {
        const m = (size - k) & (size - 1);
        power[column * bins + k] +=
          (real[k] * real[k] + imag[k] * imag[k] + real[m] * real[m] + imag[m] * imag[m]) / (2 * count);
      }
    }
  }
  return { bins, power };
}
