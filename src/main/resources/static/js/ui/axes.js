// What plots and spectrograms share, so that their axes line up.

/** In CSS pixels. The left one grows where the labels need it. */
export const MARGIN = { top: 8, right: 12, bottom: 22, left: 40 };

/** About `count` round numbers. */
export function ticks(low, high, count) {
  const rough = (high - low) / Math.max(3.5, count);
  const step = [1, 2, 5, 10]
    .map((digit) => digit * 10 ** Math.floor(Math.log10(rough)))
    .find((size) => size >= 0.8 * rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** Calls `draw` when the canvas gets a size or the colours change, until it leaves the document. */
export function redrawWhenNeeded(canvas, draw) {
  const scheme = matchMedia("(prefers-color-scheme: dark)");
  const redraw = () => {
    if (canvas.isConnected) return draw();
    observer.disconnect();
    scheme.removeEventListener("change", redraw);
  };
  const observer = new ResizeObserver(redraw);
  observer.observe(canvas);
  scheme.addEventListener("change", redraw);
}
