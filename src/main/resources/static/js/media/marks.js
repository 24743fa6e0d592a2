// Where the service found a signal damaged.
import { postForFile } from "../api/client.js";
import { readNpy } from "./npy.js";

/** The kinds of finding that lie in certain samples. The others lie everywhere. */
const LOCAL = ["impulses", "clipping", "dropouts"];

/**
 * Resolves to a `{name, runs}` for each channel, where a run is `[first, last]` samples, or to null if the `report` of
 * the `request` has nothing to mark. A mask costs the service a diagnosis, and no restoration.
 */
export async function damageMarks(request, { findings = [], missingFraction }, signal) {
  const local = findings.filter(({ kind }) => LOCAL.includes(kind));
  const hasGaps = missingFraction > 0;
  if (local.length === 0 && !hasGaps) return null;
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
  return runs.map((found, channel) => {
    const here = local.filter(({ channels }) => channels?.includes(channel) ?? true);
    return { name: nameOf(here, hasGaps), runs: found };
  });
}

/** The mask does not tell the repaired places from those that were left. */
function nameOf(findings, hasGaps) {
  if (findings.every(({ repaired }) => repaired)) return "Repaired";
  return hasGaps || findings.some(({ repaired }) => repaired) ? "Damaged, not all repaired" : "Found, not repaired";
}
