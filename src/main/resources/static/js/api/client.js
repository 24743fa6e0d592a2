// Requests to the service. Addresses are relative, so they hold behind any path prefix.
// A request is `{route, parts, options}`, where `parts` maps names to files and may hold nulls.
import { readEvents } from "./events.js";
import { askForToken, authorization, hasToken } from "./token.js";

/** A failure to show as it is: the service's own explanation wherever there is one. */
export class Problem extends Error {
  constructor({ title, detail, requestId }) {
    super(detail);
    this.title = title;
    this.requestId = requestId;
  }
}

let knownCatalogue = null;

/** The families and presets of frames. */
export async function catalogue(signal) {
  knownCatalogue ??= await (await send("v1/frames", { signal }, "application/json")).json();
  return knownCatalogue;
}

export async function postForJson(request, signal) {
  return (await post(request, signal, "application/json")).json();
}

export async function postForFile(request, signal, accept = "*/*") {
  return (await post(request, signal, accept)).blob();
}

/** Resolves to `{file, report}`. */
export async function postForAnswer(request, signal, accept = "*/*") {
  const response = await post(request, signal, accept);
  return { file: await response.blob(), report: JSON.parse(response.headers.get("Framelet-Report")) };
}

/** Resolves to `{file, report}`, and calls `onProgress({stage, fraction})` on the way. */
export async function postWithProgress(request, signal, onProgress) {
  const response = await post(request, signal, "text/event-stream");
  let result = null;
  try {
    for await (const { name, data } of readEvents(response.body)) {
      if (name === "progress") {
        onProgress(data);
      } else if (name === "problem") {
        throw new Problem(data);
      } else if (name === "result") {
        result = data;
      }
    }
  } catch (error) {
    // A broken connection is a TypeError, and means the same as a stream that ends early.
    if (!(error instanceof TypeError)) throw error;
  }
  if (!result) {
    throw new Problem({ title: "Connection lost", detail: "the answer ended before the result; try again" });
  }
  const file = result.mediaType
    ? new Blob([fromBase64(result.data)], { type: result.mediaType })
    : new Blob([JSON.stringify(result)], { type: "application/json" });
  return { file, report: result.report };
}

function post({ route, parts = {}, options = {} }, signal, accept) {
  const body = new FormData();
  for (const [name, file] of Object.entries(parts)) {
    if (file) body.append(name, file, name);
  }
  body.append("options", JSON.stringify(options));
  return send(route, { method: "POST", body, signal }, accept);
}

async function send(route, init, accept) {
  for (;;) {
    const response = await fetch(route, { ...init, headers: { Accept: accept, ...authorization() } }).catch(() => {
      init.signal?.throwIfAborted();
      throw new Problem({
        title: "No answer",
        detail: "the service could not be reached, or the file has changed since it was opened",
      });
    });
    if (response.ok) return response;
    const problem = await problemOf(response);
    const reason = hasToken() ? "The service refused that token." : "This service needs a token.";
    if (response.status !== 401 || !(await askForToken(reason))) throw problem;
  }
}

/** A gateway's error page is not a problem document. */
async function problemOf(response) {
  const body = await response.json().catch(() => null);
  return new Problem(
    body?.detail ? body : { title: "Request failed", detail: `the answer had status ${response.status}` },
  );
}

function fromBase64(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
