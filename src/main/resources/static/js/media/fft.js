/** The discrete Fourier transform of `size` points, a power of two, as a function that works in place. */
export function fourierTransform(size) {
  const cosines = Float64Array.from({ length: size / 2 }, (_, k) => Math.cos((2 * Math.PI * k) / size));
  const sines = Float64Array.from({ length: size / 2 }, (_, k) => -Math.sin((2 * Math.PI * k) / size));
  const reversed = new Uint32Array(size);
  for (let i = 1; i < size; i++) reversed[i] = (reversed[i >> 1] >> 1) | (i & 1 ? size >> 1 : 0);

  return (real, imag) => {
    for (let i = 0; i < size; i++) {
      const j = reversed[i];
      if (j <= i) continue;
      const re = real[i];
      const im = imag[i];
      real[i] = real[j];
      imag[i] = imag[j];
      real[j] = re;
      imag[j] = im;
    }
    for (let half = 1, stride = size >> 1; half < size; half <<= 1, stride >>= 1) {
      for (let start = 0; start < size; start += 2 * half) {
        for (let i = start, j = start + half, k = 0; i < start + half; i++, j++, k += stride) {
          const re = real[j] * cosines[k] - imag[j] * sines[k];
          const im = real[j] * sines[k] + imag[j] * cosines[k];
          real[j] = real[i] - re;
          imag[j] = imag[i] - im;
          real[i] += re;
          imag[i] += im;
        }
      }
    }
  };
}
