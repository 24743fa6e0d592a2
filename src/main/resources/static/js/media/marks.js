// Where the service found a signal damaged.
import { postForFile } from "../api/client.js";
import { readNpy } from "./npy.js";

/** The kinds of finding that lie in certain samples. The others lie everywhere. */
const LOCAL = ["impulses", "clipping", "dropouts"];

/**
 * Resolves to `{name, runs}`, with a list of `[first, last]` samples for each channel, or to null if the `report` of
 * the `request` has nothing to mark. A mask costs the service a diagnosis, and no restoration.
 */
export async function damageMarks(request, { findings = [], missingFraction }, signal) {
  const outcomes = findings.filter(({ kind }) => LOCAL.includes(kind)).map(({ repaired }) => repaired);
  if (missingFraction > 0) outcomes.push(true);
  if (outcomes.length === 0) return null;
  const options = { ...request.options, output: "mask", format: "npy", depth: "uint8" };
  const mask = await readNpy(await postForFile({ ...request, options }, signal), { "|u1": Uint8Array });
  const [length, count = 1] = mask.shape;
  const runs = Array.from({ length: count }, () => []);
  for (let i = 0; i < length * count; i++) {
    if (!mask.values[i]) continue;
    const [sample, found] = [Math.floor(i / count), runs[i % count]];
    if (found.at(-1)?.[1] === sample - 1) found.at(-1)[1] = sample;
    else found.push([sample, sample]);
  }
  // The mask does not tell the repaired places from those that were left.
  if (outcomes.every(Boolean)) return { name: "Repaired", runs };
  return { name: outcomes.some(Boolean) ? "Repaired or only found" : "Found, not repaired", runs };
}
