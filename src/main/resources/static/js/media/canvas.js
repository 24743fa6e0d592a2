// Canvases as pictures in memory.

/** The 2D context of a new canvas. */
export function blank(width, height, settings = {}) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return canvas.getContext("2d", { willReadFrequently: true, ...settings });
}

export function pixelsOf(context) {
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

/** An opaque canvas whose pixel `i` has the level `level(i, channel)`, from 0 to 255. */
export function fromLevels(width, height, level) {
  const context = blank(width, height, { alpha: false });
  const image = context.createImageData(width, height);
  for (let i = 0; i < width * height; i++) {
    for (let channel = 0; channel < 3; channel++) image.data[4 * i + channel] = level(i, channel);
    image.data[4 * i + 3] = 255;
  }
  context.putImageData(image, 0, 0);
  return context.canvas;
}

export async function toPng(canvas, name) {
  const blob = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the picture is too large for this browser");
  return new File([blob], name, { type: blob.type });
}

/** Fits a canvas's pixels to its size on screen, and gives a cleared context that draws in CSS pixels. */
export function screenContext(canvas) {
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}
