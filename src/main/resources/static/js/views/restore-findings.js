// The part of a report that is in plain words: what was found, what was done, and the warnings.
import { button, element } from "../ui/dom.js";
import { capitalised } from "../ui/text.js";

const DOUBTS = { thin: "it may belong to the data", faint: "too slight to matter" };

/** `options` are those of the request, and `names` those of the channels. `repair(finding)` runs it again. */
export function findingNodes({ findings = [], steps = [], warnings }, options, names, repair) {
  const item = (finding) => findingItem(finding, names, isUntried(finding, options) ? () => repair(finding) : null);
  // Such a warning says in the API's words what the finding and its button say.
  const repeats = (warning) => findings.some(({ summary }) => warning.includes(`left as it is: ${summary};`));
  return [
    element("h2", {}, "What was found"),
    findings.length > 0
      ? element("ul", { class: "findings" }, ...findings.map(item))
      : element("p", { class: "hint" }, "No noise or other damage was detected."),
    element("h2", {}, "What was done"),
    steps.length > 0
      ? element("ol", { class: "steps" }, ...steps.map((step) => element("li", {}, capitalised(step))))
      : element("p", { class: "hint" }, "Nothing was changed."),
    ...warnings.filter((text) => !repeats(text)).map((text) => element("p", { class: "warning" }, capitalised(text))),
  ];
}

function findingItem({ kind, summary, evidence, repaired, channels }, names, repair) {
  const verdict = repaired ? (repair ? "Partly repaired" : "Repaired") : "Left as it is";
  const doubt = verdict !== "Repaired" && DOUBTS[evidence];
  const where = channels?.map((channel) => names?.[channel] ?? `channel ${channel + 1}`).join(", ");
  const action = repaired ? "Remove more" : "Repair";
  return element(
    "li",
    { "data-kind": kind, class: repaired && "repaired" },
    element(
      "div",
      {},
      capitalised(summary) + (where ? `, in ${where}` : ""),
      element("span", { class: "hint" }, doubt ? `${verdict}: ${doubt}` : verdict),
    ),
    repair && button(action, repair, { "aria-label": `${action}: ${summary}` }),
  );
}

/** Whether something is left to repair, and the finding's options would change the request. */
function isUntried({ kind, evidence, repaired, options: wanted }, sent) {
  if (repaired && !(kind === "noise" && evidence === "thin")) return false;
  const wasSent = ([name, value]) => String(sent[name]).split(",").includes(String(value));
  return sent.strength === 0 || !Object.entries(wanted).every(wasSent);
}
