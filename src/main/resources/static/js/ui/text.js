// Numbers and names as the page words them.

export const METHODS = { shrink: "Packet shrinkage", bm3d: "BM3D", hybrid: "Hybrid", sbi: "Split Bregman" };

export function rounded(value, digits = 3) {
  return String(Number(value.toPrecision(digits)));
}

export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `analysisOrder` becomes "Analysis order". */
export function titled(name) {
  return capitalised(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}

export function fileSize(bytes) {
  if (bytes < 1e3) return counted(bytes, "byte");
  return bytes < 1e6 ? `${rounded(bytes / 1e3)} kB` : `${rounded(bytes / 1e6)} MB`;
}

export function blurText({ type, ...sizes }) {
  return [capitalised(type), ...Object.entries(sizes).map(([name, value]) => `${name} ${rounded(value, 4)}`)].join(
    ", ",
  );
}
