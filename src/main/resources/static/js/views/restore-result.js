// What follows a restoration: the report, the download and the curl command.
import { curlCommand } from "../api/curl.js";
import { hasToken } from "../api/token.js";
import { byId, element, factList } from "../ui/dom.js";
import { ObjectUrls } from "../ui/files.js";
import { blurText, capitalised, fileSize, METHODS, rounded, titled } from "../ui/text.js";
import { findingNodes } from "./restore-findings.js";

const EXTENSIONS = { "image/jpeg": "jpg", "application/x-npy": "npy", "text/tab-separated-values": "tsv" };

/** `repair(finding)` is called when the user wants a finding repaired. */
export function createResult(repair) {
  const urls = new ObjectUrls();
  const setHidden = (hidden) =>
    ["restore-result", "restore-choices", "restore-command"].forEach((id) => (byId(id).hidden = hidden));
  byId("copy-command").addEventListener("click", copyCommand);
  return {
    hide() {
      setHidden(true);
      urls.clear();
    },
    show(request, { file, report }, channelNames) {
      const [type] = file.type.split(";");
      const extension = EXTENSIONS[type] ?? type.split("/")[1];
      const name = `${request.parts.data.name.replace(/\.[^.]*$/, "")}-restored.${extension}`;
      urls.clear();
      byId("findings").replaceChildren(...findingNodes(report, request.options, channelNames, repair));
      byId("report").replaceChildren(factList(facts(report)));
      Object.assign(byId("download"), {
        href: urls.add(file),
        download: name,
        textContent: `Download ${extension.toUpperCase()} · ${fileSize(file.size)}`,
      });
      byId("command").textContent = curlCommand(request, name);
      const inputs = Object.values(request.parts)
        .filter(Boolean)
        .flatMap((part) => [", ", element("a", { href: urls.add(part), download: part.name }, part.name)]);
      byId("command-files").replaceChildren(
        "Run it in the folder that holds ",
        ...inputs.slice(1),
        hasToken() ? ", with FRAMELET_TOKEN set." : ".",
      );
      byId("copy-status").textContent = "";
      setHidden(false);
    },
  };
}

function facts(report) {
  const { method, noise, noiseSigma, blur, missingFraction, frame, levels, iterations, parameters = {} } = report;
  return [
    ["Method", METHODS[method] ?? method],
    ["Noise", noiseSigma > 0 ? `${capitalised(noise)}, σ = ${rounded(noiseSigma)}` : "None"],
    ["Strength", report.strength !== 1 && String(report.strength)],
    ["Blur", blur && blurText(blur)],
    ["Enlarged", report.scale > 1 && `${report.scale} times`],
    ["Filled in", missingFraction && `${rounded(100 * missingFraction)}%`],
    [
      "Frame",
      frame &&
        capitalised([frame.variant, frame.family].filter(Boolean).join(" ")) +
          (frame.order ? `, order ${frame.order}` : ""),
    ],
    ["Levels", levels],
    ["Iterations", iterations],
    ...Object.entries(parameters)
      .filter(([name, value]) => name !== "tiles" || value > 1)
      .map(([name, value]) => [titled(name), value && rounded(value)]),
  ];
}

/** Plain HTTP has no clipboard API, except on localhost. */
async function copyCommand() {
  let copied = true;
  try {
    await navigator.clipboard.writeText(byId("command").textContent);
  } catch {
    getSelection().selectAllChildren(byId("command"));
    copied = document.execCommand("copy");
  }
  byId("copy-status").textContent = copied ? "Copied." : "The command is selected; copy it with the keyboard.";
}
